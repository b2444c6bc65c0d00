import { quote } from '../error.js';
import type { Filters } from './filters.js';
import { type Columns, type Field, type Layout, TIMING } from './layout.js';
import { limitTable } from './limits.js';
import type { Row } from './types.js';
import { Defect, type Warnings } from './warnings.js';

/** The text of one screening. A field is undefined where the table has no column for it. */
export type Listing = Partial<Record<Field, string>> & { place: string };

const IN_HOURS = /\b(h|hrs?|hours?|heures|uren|stunden|horas)\W*$/i;

/** The fields of each screening in a table, after the filters. */
export function listingsOf(layout: Layout, delimited: boolean, filters: Filters, warnings: Warnings): Listing[] {
  const { header, above, body, groups } = layout;
  const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
  for (const row of above) {
    if (filled(row).length > 2)
      warnings.leaveOut(row.place, new Defect('it is above the header', quote(filled(row).join(', '))));
  }
  limitTable(body.length, groups.length);
  const readers = groups.map((columns) => ({
    fields: Object.entries(columns).filter(([, column]) => column !== undefined) as [Field, number][],
    passes: filters.testFor(layout, columns),
    // Those that tell whether the row has this screening at all.
    own: TIMING.flatMap((field) =>
      groups.every((other: Columns) => other[field] === columns[field]) ? [] : (columns[field] ?? []),
    ),
    inHours: IN_HOURS.test(header?.cells[columns.runtime ?? -1] ?? ''),
  }));

  const listings: Listing[] = [];
  for (const { place, cells } of body) {
    if (header?.cells.every((cell, at) => cell === (cells[at] ?? ''))) continue;
    if (header && delimited && cells.slice(header.cells.length).some(Boolean)) {
      const cause = 'it has more cells than the header, so a cell with a separator in it needs quotation marks';
      warnings.leaveOut(place, new Defect(cause, quote(cells.join(', '))));
      continue;
    }
    const used = readers.filter(({ own }) => own.some((column) => cells[column]));
    for (const { fields, passes, inHours } of used.length > 0 ? used : readers.slice(0, 1)) {
      if (!passes(cells)) continue;
      const listing: Listing = { place };
      for (const [field, column] of fields) listing[field] = cells[column] ?? '';
      if (inHours && /^[\d.,]+$/.test(listing.runtime ?? '')) listing.runtime += 'h';
      limitTable(listings.push(listing), 1);
    }
  }
  return listings;
}
