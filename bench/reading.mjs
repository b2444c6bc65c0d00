// How the time to read a programme grows with its rows, in each format.
import assert from 'node:assert/strict';
import writeWorkbook from 'write-excel-file/node';
import { command, printTable } from './measure.mjs';
import { festivalCsv } from './programmes.mjs';

const event = ([title, start, end, venue], at) => {
  const [from, to] = [start, end].map((time) => `${time.replace(/[-:]/g, '')}00`);
  return `BEGIN:VEVENT\nUID:${at}\nSUMMARY:${title}\nDTSTART:${from}\nDTEND:${to}\nLOCATION:${venue}\nEND:VEVENT\n`;
};
const dateCell = (time) => ({ value: new Date(`${time}Z`), format: 'yyyy-mm-dd hh:mm' });
const HEADER = ['title', 'start', 'end', 'venue'];

const FORMATS = {
  CSV: (rows) => [HEADER, ...rows].join('\n'),
  JSON: (rows) => JSON.stringify(rows.map(([title, start, end, venue]) => ({ title, start, end, venue }))),
  iCalendar: (rows) => `BEGIN:VCALENDAR\n${rows.map(event).join('')}END:VCALENDAR\n`,
  XLSX: (rows) =>
    writeWorkbook([
      HEADER,
      ...rows.map(([title, start, end, venue]) => [title, dateCell(start), dateCell(end), venue]),
    ]).toBuffer(),
};

export async function run() {
  const lines = festivalCsv({ days: 600, venues: 50 }).split('\n').slice(1);
  const table = [];
  for (const [format, write] of Object.entries(FORMATS)) {
    const row = { format };
    for (const count of [25_000, 50_000, 100_000]) {
      const content = await write(lines.slice(0, count).map((line) => line.split(',').slice(0, 4)));
      const { stdout, ms, megabytes } = command(['inspect', '--timezone', 'Europe/Brussels'], content);
      assert.match(stdout, new RegExp(` ${count} screenings`));
      row[`${count} rows`] = `${(ms / 1000).toFixed(1)} s, ${megabytes} MB`;
    }
    table.push(row);
  }
  printTable('The whole inspect command', table);
}
