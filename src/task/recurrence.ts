import type { Timeline } from './timeline.js';

/**
 * Row k at x is the best score from the first k movies that leaves at least x attention. Row 0 is all zero, the
 * answer is the last row at 0, and for x + cost[k] ≤ full:
 *
 *     row[k][x] = max(row[k-1][x], score[k] + max(row[ended[k]][x + cost[k]], row[rested[k]][0]))
 *
 * This is everything about that recurrence that is known before a row is computed.
 */
export interface Recurrence {
  timeline: Timeline;
  /** Whether to record what an itinerary is rebuilt from. */
  traced: boolean;
  /** The largest x at which the answer depends on row k. */
  reach: Float64Array;
  /** Where row k is kept. A slot is reused once nothing more reads its row. */
  slot: Int32Array;
  slots: number;
}

/** A solved recurrence. */
export interface Table {
  timeline: Timeline;
  /** `best[k]` is row k at 0. */
  best: Float64Array;
  /** Whether row k at x is reached by watching movie k. Only a traced table knows. */
  watches(k: number, x: number): boolean;
}

export const answer = ({ timeline, best }: Table): number => best[timeline.size];

/** Register allocation for rows. In place, row k may overwrite row k - 1. Returns how many slots it used. O(n). */
function assignSlots(ended: Int32Array, inPlace: boolean, slot: Int32Array): number {
  const lastReader = new Int32Array(ended.length);
  for (let k = 1; k < ended.length; k++) lastReader[k - 1] = lastReader[ended[k]] = k;

  const free: number[] = [];
  let slots = 1;
  for (let k = 1; k < ended.length; k++) {
    const previousDies = lastReader[k - 1] === k;
    slot[k] = inPlace && previousDies ? slot[k - 1] : (free.pop() ?? slots++);
    if (!inPlace && previousDies) free.push(slot[k - 1]);
    if (ended[k] < k - 1 && lastReader[ended[k]] === k) free.push(slot[ended[k]]);
  }
  return slots;
}

function reachOf({ size, full, cost, ended }: Timeline): Float64Array {
  const reach = new Float64Array(size + 1);
  for (let k = size; k > 0; k--) {
    reach[k - 1] = Math.max(reach[k - 1], reach[k]);
    reach[ended[k]] = Math.max(reach[ended[k]], Math.min(full, reach[k] + cost[k]));
  }
  return reach;
}

/** Tracing compares each row with the one before, so it keeps the two apart. O(n). */
export function recurrenceOf(timeline: Timeline, traced: boolean): Recurrence {
  const slot = new Int32Array(timeline.size + 1);
  const slots = assignSlots(timeline.ended, !traced, slot);
  return { timeline, traced, reach: reachOf(timeline), slot, slots };
}
