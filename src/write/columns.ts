import stringWidth from 'string-width';
import { printable } from './printable.js';

const graphemes = new Intl.Segmenter();

function shortened(text: string, width: number): string {
  let kept = '';
  for (const { segment } of graphemes.segment(text)) {
    if (stringWidth(kept + segment) >= width) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** A column is not cut below this many places. */
const NARROWEST = 14;

/**
 * Makes cells printable and pads them to line up, by their width on a terminal. If a row would be wider than
 * `room`, with two spaces between cells, the widest columns are cut.
 */
export function aligned(rows: readonly (readonly string[])[], room = Infinity): string[][] {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, stringWidth(row[column])), 0),
  );
  let excess = widths.reduce((sum, width) => sum + width + 2, -2) - room;
  for (; excess > 0 && Math.max(...widths) > NARROWEST; excess--) widths[widths.indexOf(Math.max(...widths))]--;
  return cells.map((row) =>
    row.map((cell, column) => {
      const text = stringWidth(cell) > widths[column] ? shortened(cell, widths[column]) : cell;
      return text + ' '.repeat(widths[column] - stringWidth(text));
    }),
  );
}

/** Indented lines of aligned cells. */
export const table = (rows: readonly (readonly string[])[], room?: number): string[] =>
  aligned(rows, room && room - 2).map((row) => `  ${row.join('  ')}`.trimEnd());
