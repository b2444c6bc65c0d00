// The flags and the steps that `plan` and `inspect` share.
import { CinephiliaError, flagFor, quote, reworded } from '../error.js';
import { inspect } from '../read/programme.js';
import type { Inspection, ReadOptions } from '../read/types.js';
import { type Flags, oneOf, VALUE, VALUES } from './arguments.js';
import { placed, readBytes, stdinIsTerminal, tell } from './io.js';
import { minutes, number } from './values.js';

export const READING_FLAGS = {
  ratings: VALUE,
  'default-score': VALUE,
  timezone: VALUE,
  columns: VALUES,
  'date-order': VALUE,
  year: VALUE,
  runtime: VALUE,
  'late-shows-until': VALUE,
  only: VALUES,
  except: VALUES,
  encoding: VALUE,
};

export const READING_HELP = `Reading:
  --ratings FILE            your scores: title,score,attention, a list of titles, or a
                            Letterboxd or IMDb export
  --default-score N         for the other films (0 with --ratings, else 1)
  --timezone NAME           the festival's, such as Europe/Brussels (this machine's)
  --columns title=Film,start=7   name columns by header, or by position from 1
  --date-order dmy|mdy      where dates such as 05/07 can be read both ways
  --year YEAR               for dates without one
  --runtime TIME            for rows without an end or a runtime
  --late-shows-until 04:00  earlier shows are listed under the evening before
  --only FIELD=VALUE        keep only such rows; repeatable
  --except FIELD=VALUE      leave out such rows; repeatable
  --encoding NAME           such as windows-1252 or gbk (detected)`;

/** A comma only separates pairs where a field's name follows it, so a header may hold one. */
function columnsOf(texts: string[]): ReadOptions['columns'] {
  const pairs = texts.flatMap((text) => text.split(/,(?=[\w\s-]+=)/));
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, field, column] = /^\s*([\w\s-]+?)\s*=\s*(.*?)\s*$/s.exec(pair) ?? [];
      if (!field) throw new CinephiliaError(`--columns has ${quote(pair)}; write it as title=Film,start=7`);
      return [field, /^\d+$/.test(column) ? Number(column) : column];
    }),
  );
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`warning: ${warning}`);
}

/** Reads a file, and puts its name before any error. */
export async function fromFile<T>(path: string, read: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    return await read(readBytes(path));
  } catch (error) {
    throw placed(error, path);
  }
}

/** The programme in a file or on standard input, with its warnings in the command's words. */
export async function programmeIn(file: string, flags: Flags<typeof READING_FLAGS>): Promise<Inspection> {
  if (file === '-' && stdinIsTerminal()) {
    throw new CinephiliaError('no programme was given; name its file, or pipe it in');
  }
  const options: ReadOptions = {
    timezone: flags.timezone,
    encoding: flags.encoding,
    columns: flags.columns && columnsOf(flags.columns),
    dateOrder:
      flags['date-order'] === undefined ? undefined : oneOf('--date-order', flags['date-order'], ['dmy', 'mdy']),
    year: number('--year', flags.year),
    runtime: minutes('--runtime', flags.runtime),
    lateShowsUntil: flags['late-shows-until'],
    only: flags.only,
    except: flags.except,
    ratings: flags.ratings === undefined ? undefined : await fromFile(flags.ratings, (bytes) => bytes),
    defaultScore: number('--default-score', flags['default-score']),
  };
  const bytes = await fromFile(file, (content) => content);
  const wordsFor = (option: string): string => (option === 'ratings' ? (flags.ratings ?? '') : flagFor(option));
  try {
    const inspection = await inspect(bytes, options);
    return { ...inspection, warnings: inspection.warnings.map((warning) => reworded(warning, wordsFor)) };
  } catch (error) {
    if (!(error instanceof CinephiliaError)) throw error;
    const namesItsPlace = error.message.startsWith('`');
    error.message = reworded(error.message, wordsFor);
    throw namesItsPlace ? error : placed(error, file);
  }
}
