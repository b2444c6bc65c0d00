import { groupBy } from '../plan/films.js';
import { MINUTE_MS, midnightOf, momentOf, wallText } from '../time/wall.js';

// Times here are ISO 8601 in the festival's zone, as plans and programmes give them.

/** A show that starts before this many minutes past midnight belongs to the evening before. */
const DAWN = 5 * 60;

export const wallOf = (time: string): number => momentOf(time)?.wall ?? Number.NaN;
export const clockPart = (time: string): string => time.slice(11, 16);
export const minutesBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / MINUTE_MS;

/** The date of the festival day, such as `2026-09-11`. */
export const dayOf = (time: string): string => wallText(midnightOf(wallOf(time) - DAWN)).slice(0, 10);

export const byDay = <T extends { start: string }>(screenings: readonly T[]): Map<string, T[]> =>
  groupBy(screenings, ({ start }) => dayOf(start));

const [LONG, SHORT] = (['long', 'short'] as const).map(
  (style) => new Intl.DateTimeFormat('en-GB', { weekday: style, day: 'numeric', month: style, timeZone: 'UTC' }),
);

function dateText(format: Intl.DateTimeFormat, date: string): string {
  const parts = format.formatToParts(new Date(date.slice(0, 10))).filter(({ type }) => type !== 'literal');
  return parts.map(({ value }) => value.replace(/^Sept$/, 'Sep')).join(' ');
}

/** `Friday 11 September` */
export const dayText = (date: string): string => dateText(LONG, date);
/** `Fri 11 Sep` */
export const shortDayText = (date: string): string => dateText(SHORT, date);
/** `Fri 11 Sep 15:00`, by the calendar's date. */
export const timeText = (time: string): string => `${shortDayText(time)} ${clockPart(time)}`;
