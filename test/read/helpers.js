import { readProgramme } from '../../src/index.js';

// Every programme in these tests is invented.

export const read = (content, options) => readProgramme(content, { timezone: 'Europe/Brussels', ...options });

const short = (time) => time.slice(0, 16).replace('T', ' ');

/** Each screening as `title|start|end|venue`, in local time. */
export const linesOf = ({ screenings }) =>
  screenings.map(({ title, start, end, venue }) => [title, short(start), short(end), venue].join('|'));

export const lines = async (content, options) => linesOf(await read(content, options));

/** Rows under the header of the clean form. */
export const clean = (...rows) => ['title,start,end,venue', ...rows].join('\n');

export const FOG = 'Fog|2026-09-13 20:30|2026-09-13 22:00|Aurora';
export const FOG_ROW = FOG.replaceAll('|', ',');
