import { quote } from '../error.js';
import { dateIn, type WrittenDate } from './dates.js';
import type { ReadOptions } from './types.js';
import { openQuestion, type Warnings } from './warnings.js';

export interface DateSeen {
  place: string;
  text: string;
  date: WrittenDate;
}

const cite = ({ place, text }: DateSeen): string => `${place}: the date ${quote(text)}`;

function orderOf(dates: DateSeen[]): 'dmy' | 'mdy' {
  const open = dates.filter(({ date }) => date.open && date.month !== date.day);
  const dayFirst = open.find(({ date }) => date.month > 12);
  const monthFirst = open.find(({ date }) => date.day > 12);
  const remedy = 'set `dateOrder` to dmy or mdy';
  if (dayFirst && monthFirst) {
    throw openQuestion(
      'dateOrder',
      `${cite(dayFirst)} has the day first, but ${cite(monthFirst)} has the month first; correct one, or ${remedy}`,
    );
  }
  if (open.length > 0 && !dayFirst && !monthFirst) {
    throw openQuestion(
      'dateOrder',
      `${cite(open[0])} can have the day or the month first, and no other date tells; ${remedy}`,
    );
  }
  return dayFirst ? 'dmy' : 'mdy';
}

/** Settles the day-month order and the year from all the dates together, and makes the function that applies them. */
export function calendarFor(
  dates: DateSeen[],
  options: ReadOptions,
  warnings: Warnings,
): (date: WrittenDate) => number | undefined {
  const yearless = dates.filter(({ date }) => date.year === undefined);
  const { year = 0 } = options;
  if (yearless.length > 0 && !year) throw openQuestion('year', `${cite(yearless[0])} has no year; set \`year\``);
  const order = options.dateOrder ?? orderOf(dates);

  const monthOf = ({ open, month, day }: WrittenDate): number => (open && order === 'dmy' ? day : month);
  const months = [...new Set(yearless.map(({ date }) => monthOf(date)))];
  const spansNewYear = months.includes(12) && months.includes(1) && months.every((month) => month <= 3 || month >= 10);
  if (spansNewYear)
    warnings.add(`the dates run past New Year, so December was put in ${year} and January in ${year + 1}`);

  const years = new Set(dates.flatMap(({ date }) => (date.open && date.year) || []));
  if (years.size > 2)
    warnings.add(
      `the dates fall in ${years.size} different years; if their year comes first, write it with four digits`,
    );
  return (date) => dateIn(order, date, date.year ?? year + Number(spansNewYear && monthOf(date) <= 3));
}
