import { DAY, wallDate } from '../time/wall.js';

/** A date as it is written. Where `open`, the month and the day are in the order of the file, which may be wrong. */
export interface WrittenDate {
  year: number | undefined;
  month: number;
  day: number;
  open?: boolean;
}

const LANGUAGES = ['en', 'fr', 'nl', 'de', 'es'];
const FILLERS = ['st', 'nd', 'rd', 'th', 'er', 'de', 'del', 'of', 'the', 'le', 'el', 'den', 'am', 'op'];

const unaccented = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** The names of the months or the weekdays in each language, in order. */
function namesOf(unit: 'month' | 'weekday', count: number): string[][] {
  const dates = Array.from({ length: count }, (_, at) =>
    unit === 'month' ? Date.UTC(2024, at) : Date.UTC(2024, 0, at + 1),
  );
  return LANGUAGES.map((language) => {
    const format = new Intl.DateTimeFormat(language, { [unit]: 'long', timeZone: 'UTC' });
    return dates.map((date) => unaccented(format.format(date)));
  });
}

let names: { months: string[][]; weekdays: string[] } | undefined;

/** A month's number, 0 for a word that says nothing about the date, or NaN. */
function meaningOf(word: string): number {
  names ??= {
    months: [...namesOf('month', 12), ['', '', 'mrt'], ['', '', 'mrz']],
    weekdays: namesOf('weekday', 7).flat(),
  };
  const months = new Set(
    names.months.flatMap((year) => year.flatMap((name, at) => (name.startsWith(word) ? at + 1 : []))),
  );
  if (word.length >= 3 && months.size === 1) return [...months][0];
  return FILLERS.includes(word) || (word.length >= 2 && names.weekdays.some((name) => name.startsWith(word)))
    ? 0
    : Number.NaN;
}

const fullYear = (digits: string | undefined): number | undefined =>
  digits === undefined
    ? undefined
    : digits.length === 2
      ? 2000 + Number(digits)
      : digits.length === 4
        ? Number(digits)
        : Number.NaN;

/** A spreadsheet's count of days, as a date. */
export function serialDate(days: number): WrittenDate {
  const date = new Date(Date.UTC(1899, 11, 30 + days));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function candidate(text: string): WrittenDate | undefined {
  if (/^[3-6]\d{4}$/.test(text)) return serialDate(Number(text));
  const plain = unaccented(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').replace(/(星期|周|週)./g, ''));
  if (/[^a-z\d\s.,/()'’年月日号-]/.test(plain)) return undefined;
  const numbers = plain.match(/\d+/g) ?? [];
  const meanings = (plain.match(/[a-z]+/g) ?? []).map(meaningOf);
  // In "mar. 8 sept." the first word is a weekday.
  const month = meanings.findLast((meaning) => meaning > 0);
  const isRange = meanings.filter((meaning) => meaning > 0).length > (plain.startsWith('mar') ? 2 : 1);
  if (meanings.some(Number.isNaN) || isRange || numbers.length > (month ? 2 : 3)) return undefined;

  const yearFirst = numbers[0]?.length === 4 || /年/.test(plain);
  const year = yearFirst ? numbers.shift() : undefined;
  if (month && !(plain.startsWith('mar') && /\d[/.-]\d/.test(plain))) {
    // "11-12 Sep" is two days, not a day and a year.
    if (/\d\s*[-/]\s*\d/.test(plain)) return undefined;
    return { year: fullYear(year ?? numbers[1]), month, day: Number(numbers[0]) };
  }
  const [first, second] = numbers.map(Number);
  return { year: fullYear(year ?? numbers[2]), month: first, day: second, open: !yearFirst && !/月/.test(plain) };
}

/** The wall time at which the date begins, if it exists. */
export function dateIn(order: 'dmy' | 'mdy', { month, day, open }: WrittenDate, year: number): number | undefined {
  const wall = open && order === 'dmy' ? wallDate(year, day, month) : wallDate(year, month, day);
  return wall !== undefined && wall > -70 * 366 * DAY ? wall : undefined;
}

/** Reads `2026-09-11`, `11/09/26`, `11.09`, `Fri, Sep 11th`, `11 de septiembre de 2026`, `9月11日` and the like. */
export function writtenDate(text: string): WrittenDate | undefined {
  const date = candidate(text.trim());
  const LEAP_YEAR = 2024;
  const exists = (order: 'dmy' | 'mdy'): boolean =>
    date !== undefined && dateIn(order, date, date.year ?? LEAP_YEAR) !== undefined;
  return exists('dmy') || exists('mdy') ? date : undefined;
}
