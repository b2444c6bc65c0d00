import { CinephiliaError } from '../error.js';

export const MAX_MOVIES = 1_000_000;
/** Memory for the rows, with the record that an itinerary is rebuilt from. */
export const MAX_BYTES = 2 ** 30;
/** Cells that dense rows may compute. */
export const MAX_CELLS = 2e10;
/** Pairs that frontiers may compute, where dense rows are past their limits. */
export const MAX_PAIRS = 2e8;

export function tooLarge(message: string, line?: number): CinephiliaError {
  return new CinephiliaError(message, { code: 'too-large', line });
}
