import { CinephiliaError } from '../error.js';
import { nameKey } from '../plan/names.js';
import { PROGRAMME_HEADERS } from './headers.js';
import { limitTable, MAX_JSON_DEPTH, tooLarge } from './limits.js';
import { type NamedRow, sheetOf } from './records.js';
import type { ReadOptions, Source } from './types.js';
import { vocabulary } from './vocabulary.js';

const meaningsOf = vocabulary(PROGRAMME_HEADERS);
const SCREENINGS = /^(screenings|showings|shows|showtimes|sessions|performances|times|dates|schedule|s[ée]ances)$/i;

const isNested = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Also takes one value per line. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.trim().split('\n');
    try {
      if (lines.length > 1) return lines.filter((line) => line.trim()).map((line) => JSON.parse(line));
    } catch {
      // The first error is the one to report.
    }
    const [, cause, position] = /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec((error as Error).message) ?? [];
    const place = position ? `line ${text.slice(0, Number(position)).split('\n').length}: ` : '';
    throw new CinephiliaError(
      `${place}the JSON is not valid (${cause.replace(/\s+/g, ' ').slice(0, 100)}); correct it, or export it again`,
    );
  }
}

function limitDepth(value: unknown, depth = 1): void {
  if (!isNested(value)) return;
  if (depth > MAX_JSON_DEPTH) throw tooLarge(`the JSON is nested more than ${MAX_JSON_DEPTH} levels deep`);
  for (const child of Object.values(value)) limitDepth(child, depth + 1);
}

/** An object's plain values. Those of an inner object get its name in front, as in `venue.name`. */
function valuesOf(object: object, prefix = '', values = new Map<string, string>()): Map<string, string> {
  for (const [key, value] of Object.entries(object)) {
    if (value === null || value === '') continue;
    if (!isNested(value)) values.set(prefix + key, String(value));
    else if (!Array.isArray(value)) valuesOf(value, `${prefix}${key}.`, values);
    else if (!value.some(isNested)) values.set(prefix + key, value.join(', '));
  }
  return values;
}

/** Finds the screenings wherever they are: the innermost objects with a time. They inherit the values around them. */
class Walk {
  private readonly fields = new Map<string, string | undefined>();
  private found = 0;

  constructor(private readonly columns: NonNullable<ReadOptions['columns']> = {}) {}

  fieldOf(name: string): string | undefined {
    if (!this.fields.has(name)) {
      const named = Object.keys(this.columns).find((field) => nameKey(String(this.columns[field])) === nameKey(name));
      this.fields.set(name, named ?? meaningsOf(name)[0]?.field);
    }
    return this.fields.get(name);
  }

  has(values: NamedRow['values'], ...fields: string[]): boolean {
    return [...values.keys()].some((name) => fields.includes(this.fieldOf(name) ?? ''));
  }

  inList(list: unknown[], path: string, key: string): NamedRow[] {
    const groups = list.map((item, at) => {
      const place = `${path}[${at}]`;
      if (Array.isArray(item)) return this.inList(item, place, key);
      if (isNested(item)) return this.inObject(item, place, key);
      return SCREENINGS.test(key)
        ? [this.row(place, new Map([[/^dates$/i.test(key) ? 'date' : 'start', String(item)]]))]
        : [];
    });
    if (groups.every((rows) => rows.length === 0)) return [];
    // The odd one without a time becomes a row too, so that it is reported.
    return groups.flatMap((rows, at) =>
      rows.length > 0 ? rows : this.row(`${path}[${at}]`, valuesOf(isNested(list[at]) ? list[at] : {})),
    );
  }

  inObject(object: Record<string, unknown>, path: string, key: string): NamedRow[] {
    const isRoot = path === '';
    const isTimed = !isRoot && this.has(valuesOf(object), 'start', 'time');
    const own: Record<string, unknown> = Object.create(null);
    const inner = Object.entries(object).flatMap(([name, value]) => {
      const place = isRoot ? name : `${path}.${name}`;
      let rows: NamedRow[] = [];
      if (isNested(value) && (!isTimed || SCREENINGS.test(name))) {
        rows = Array.isArray(value) ? this.inList(value, place, name) : this.inObject(value, place, name);
      }
      // A name says nothing until it says whose it is.
      if (rows.length === 0)
        own[name === 'name' && this.fieldOf(key.replace(/s$/, '')) === 'venue' ? 'venue' : name] = value;
      return rows;
    });
    // The top level describes the festival, unless it is all there is to name the film.
    if (isRoot && inner.some(({ values }) => this.has(values, 'title'))) return inner;
    const values = valuesOf(own);
    if (inner.length === 0) return this.has(values, 'start', 'time') ? [this.row(path || 'the top level', values)] : [];

    const id = this.has(values, 'title') && !this.has(inner[0].values, 'title') && values.get('id');
    if (id) values.set('film id', id);
    const inherited = [...values].filter(([name]) => !['start', 'end'].includes(this.fieldOf(name) ?? ''));
    limitTable(inner.length, inherited.length);
    return inner.map(({ place, values }) => ({ place, values: new Map([...inherited, ...values]) }));
  }

  private row(place: string, values: NamedRow['values']): NamedRow {
    limitTable(++this.found, 1);
    return { place, values };
  }
}

export function readJson(text: string, columns: ReadOptions['columns']): Source {
  const root = parseJson(text);
  limitDepth(root);
  const object = isNested(root) ? root : {};
  const list =
    [root, ...Object.values(object)].find(
      (value): value is unknown[] => Array.isArray(value) && value.some(isNested),
    ) ?? [];
  const walk = new Walk(columns);
  let rows = Array.isArray(root) ? walk.inList(root, '', '') : walk.inObject(object, '', '');
  if (rows.length === 0 && list.length > 0 && list.every(Array.isArray)) {
    limitTable(list.length, list[0].length);
    const table = list.map((cells, at) => ({
      place: `[${at}]`,
      cells: cells.map((cell) => String(cell ?? '').trim()),
    }));
    return { format: 'JSON', sheets: [{ name: '', rows: table }] };
  }
  // Without any time it is a list of ratings, or its fields need naming.
  if (rows.length === 0)
    rows = list.map((item, at) => ({ place: `[${at}]`, values: valuesOf(isNested(item) ? item : {}) }));
  const timezone = [object.timezone, object.timeZone, object.time_zone].find((value) => typeof value === 'string');
  return { format: 'JSON', sheets: [sheetOf(rows)], timezone };
}
