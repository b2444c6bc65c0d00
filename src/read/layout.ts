import { CinephiliaError, quote } from '../error.js';
import { groupBy } from '../plan/films.js';
import { looseKey } from '../plan/names.js';
import { PROGRAMME_HEADERS } from './headers.js';
import type { ReadOptions, Row, Sheet } from './types.js';
import { vocabulary } from './vocabulary.js';
import { openQuestion } from './warnings.js';

export type Field = keyof typeof PROGRAMME_HEADERS;
/** The column of each field, from 0. */
export type Columns = Partial<Record<Field, number>>;

export interface Layout {
  /** Undefined if the table has none. */
  header: Row | undefined;
  above: Row[];
  body: Row[];
  /** One for each screening that a row can hold: more than one with `Date 1, Time 1, Date 2, …`. */
  groups: Columns[];
}

export const FIELDS = Object.keys(PROGRAMME_HEADERS) as Field[];
export const TIMING: readonly Field[] = ['date', 'start', 'time'];
/** The header is among this many rows at the top. */
export const HEADER_ROWS = 50;

export const meaningsOf = vocabulary(PROGRAMME_HEADERS);
export const fieldCalled = (name: string): Field | undefined =>
  FIELDS.find((field) => looseKey(field) === looseKey(name));
export const filledRows = ({ rows }: Sheet): Row[] => rows.filter(({ cells }) => cells.some(Boolean));

/** The surest columns for each field and number. A header that occurs again counts on, as if it were numbered. */
function recognise(headers: string[]): Map<number, Columns> {
  const found = headers.flatMap((header, column) => meaningsOf(header).map((meaning) => ({ ...meaning, column })));
  const numbered = new Map<number, Columns>([[0, {}]]);
  for (const rivals of groupBy(found, ({ field, number }) => `${field} ${number}`).values()) {
    const surest = Math.min(...rivals.map(({ rank }) => rank));
    for (const [repeat, { field, number = 0, column }] of rivals.filter(({ rank }) => rank === surest).entries()) {
      numbered.set(number + 100 * repeat, { ...numbered.get(number + 100 * repeat), [field]: column });
    }
  }
  return numbered;
}

/** The columns that the option names. Undefined if one of its headers is not in this row. */
function chosenIn(headers: string[], columns: NonNullable<ReadOptions['columns']>): Columns | undefined {
  const chosen: Columns = {};
  for (const [name, column] of Object.entries(columns)) {
    const field = fieldCalled(name);
    if (!field)
      throw new CinephiliaError(`\`columns\` names the field ${quote(name)}; choose from ${FIELDS.join(', ')}`, {
        option: 'columns',
      });
    if (column === '') chosen[field] = undefined;
    else if (typeof column === 'number') chosen[field] = column - 1;
    else
      chosen[field] = headers.includes(column)
        ? headers.indexOf(column)
        : headers.map(looseKey).indexOf(looseKey(column));
    if (chosen[field] === -1) return undefined;
  }
  return chosen;
}

function groupsOf(numbered: Map<number, Columns>, chosen: Columns): Columns[] {
  const taken = Object.values(chosen);
  const free = (columns: Columns = {}): Columns =>
    Object.fromEntries(Object.entries(columns).filter(([, column]) => !taken.includes(column)));
  const timing = (columns: Columns): Field[] => TIMING.filter((field) => field in columns && !(field in chosen));
  const shared = free(numbered.get(0));
  const own = [...numbered]
    .filter(([number]) => number > 0)
    .map(([, columns]) => free(columns))
    .filter((columns) => timing(columns).length > 0);
  // In "Date, Time, Date 2, Time 2" the plain columns are a screening; in "Date, Time 1, Time 2" they are not.
  const plainIsOne = own.every((columns) => timing(columns).every((field) => field in shared));
  return [...(plainIsOne ? [{}] : []), ...own].map((columns) => ({ ...shared, ...columns, ...chosen }));
}

function lacking([first]: Columns[]): string[] {
  const hasTime = TIMING.some((field) => first[field] !== undefined);
  return [...(first.title === undefined ? ['title'] : []), ...(hasTime ? [] : ['start'])];
}

function refuseTwins({ place, cells }: Row, numbered: Map<number, Columns>, chosen: Columns): void {
  const twins = numbered.get(100) ?? {};
  const field = (Object.keys(twins) as Field[]).find((each) => !(each in chosen));
  if (!field || TIMING.some((each) => each in twins)) return;
  const [first, second] = [numbered.get(0)?.[field] ?? 0, twins[field] ?? 0];
  const cause = `${place}: columns ${first + 1} and ${second + 1} are both called ${quote(cells[first])}`;
  throw openQuestion('columns', `${cause}; choose one with \`columns\`, as in ${field}=${first + 1}`, cells);
}

/** Finds the header, and what each column holds. */
export function layoutOf(sheet: Sheet, columns: ReadOptions['columns'] = {}): Layout {
  const rows = filledRows(sheet);
  if (rows.length === 0) throw new CinephiliaError('there are no rows; give a file with a row for each screening');
  const names = Object.values(columns).filter((column) => typeof column === 'string' && column !== '');
  const candidates = rows.slice(0, HEADER_ROWS).map((row, at) => {
    const numbered = recognise(row.cells);
    const chosen = chosenIn(row.cells, columns);
    const groups = groupsOf(numbered, chosen ?? {});
    const known = new Set([...numbered.values()].flatMap(Object.values)).size + (chosen ? names.length : 0);
    return { row, at, numbered, chosen, groups, known, fits: chosen !== undefined && lacking(groups).length === 0 };
  });
  const best = candidates.reduce((a, b) => ((Number(b.fits) - Number(a.fits) || b.known - a.known) > 0 ? b : a));

  const widest = candidates.reduce((a, b) =>
    b.row.cells.filter(Boolean).length > a.row.cells.filter(Boolean).length ? b : a,
  );
  const { place, cells } = (best.known > 1 ? best : widest).row;
  const ask = (cause: string): CinephiliaError =>
    openQuestion(
      'columns',
      `${place}: ${cause}. The cells there are ${cells.slice(0, 20).map(quote).join(', ')}`,
      cells,
    );
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const beyond = Object.values(columns).find((column) => typeof column === 'number' && column > width);
  if (beyond) throw ask(`\`columns\` names column ${beyond}, but there are only ${width}`);

  if (best.fits && best.known > Math.min(1, 1 - names.length)) {
    refuseTwins(best.row, best.numbered, best.chosen ?? {});
    return { header: best.row, above: rows.slice(0, best.at), body: rows.slice(best.at + 1), groups: best.groups };
  }
  const byPosition = [chosenIn([], columns) ?? {}];
  if (lacking(byPosition).length === 0) return { header: undefined, above: [], body: rows, groups: byPosition };
  const absent = names.find((name) => !cells.map(looseKey).includes(looseKey(String(name))));
  if (absent) throw ask(`\`columns\` names the header ${quote(absent)}, which is not in the file`);
  const fields = lacking(best.known > 1 ? best.groups : byPosition).join(' or the ');
  throw ask(
    `no column was recognised as the ${fields}; name it with \`columns\`, by header or position, as in title=Film,start=3`,
  );
}
