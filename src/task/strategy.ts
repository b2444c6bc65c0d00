import { ceilings } from './ceilings.js';
import { layOut, solveByDenseRows } from './dense.js';
import { solveByFrontier } from './frontier.js';
import { MAX_BYTES, MAX_CELLS, MAX_PAIRS, tooLarge } from './limits.js';
import { answer, type Recurrence, recurrenceOf, type Table } from './recurrence.js';
import { narrowed, type Timeline } from './timeline.js';

/** Dense rows compute about this many cells in the time that a frontier takes over one pair. */
const CELLS_PER_PAIR = 50;
/** The mean length up to which frontiers are faster than looking for movies to rule out. */
const SHORT_FRONTIER = 32;
/** Pairs that take as long as setting up anything else. */
const SET_UP = 2000;

/** Frontiers for as long as they keep pace with dense rows; if they fall behind, dense rows from the start. */
function fasterOfBoth(recurrence: Recurrence): Table {
  const layout = layOut(recurrence);
  if (layout.bytes <= MAX_BYTES && layout.cells <= MAX_CELLS) {
    const pace = layout.cells / CELLS_PER_PAIR / recurrence.size;
    return solveByFrontier(recurrence, (k) => pace * k + SET_UP) ?? solveByDenseRows(recurrence, layout);
  }
  const table = solveByFrontier(recurrence, () => MAX_PAIRS);
  if (table) return table;
  throw tooLarge(
    `this task is too large to solve exactly within the limits of ${MAX_BYTES / 2 ** 20} MiB and ` +
      `${MAX_CELLS / 1e9} billion cells; use fewer movies, or count attention in coarser units`,
  );
}

/** The ceiling that admits the movies tied for the highest, and a quarter as many again. */
function coreThreshold(ceiling: Float64Array): number {
  const sorted = ceiling.slice().sort();
  const tied = sorted.length - sorted.indexOf(sorted[sorted.length - 1]);
  return sorted[Math.max(0, sorted.length - Math.ceil(1.25 * tied) - Math.ceil(Math.sqrt(sorted.length)))];
}

/**
 * Solves for the most promising movies first. A better plan than theirs can only hold movies whose ceiling is
 * higher than their score, and usually no other movie's is.
 */
export function solveByCore(whole: Recurrence): Table {
  const ceiling = ceilings(whole);
  const solvePart = (part: Timeline): Table => fasterOfBoth(recurrenceOf(part, whole.traced));
  const threshold = coreThreshold(ceiling);
  const core = narrowed(whole, ceiling, threshold);
  if (core.size > whole.size / 3) return fasterOfBoth(whole);
  const table = solvePart(core);
  const better = answer(table) + 1;
  return better >= threshold ? table : solvePart(narrowed(whole, ceiling, answer(table)));
}

export function tabulate(timeline: Timeline, traced: boolean): Table {
  const whole = recurrenceOf(timeline, traced);
  const table = solveByFrontier(whole, (k) => SHORT_FRONTIER * k + SET_UP) ?? solveByCore(whole);
  // Sums only grow towards the answer, so if it is safe then none of them was rounded.
  if (answer(table) <= Number.MAX_SAFE_INTEGER) return table;
  throw tooLarge('the best score is too large to be exact; the limit is 2^53 - 1, so scale the scores down');
}
