import { type Kernel, plainKernel, simdKernel, type Width } from './kernel.js';
import type { Recurrence, Table } from './recurrence.js';

/** What dense rows would take. The rows lie side by side; when traced, a bit per cell follows them. */
export interface Layout {
  width: Width;
  /** Bytes from one slot to the next. */
  stride: number;
  /** The address of row k's bits. */
  bits: Float64Array | undefined;
  bytes: number;
  /** Cells to compute. */
  cells: number;
}

/** O(n). */
export function layOut({ timeline: { size, score, ended }, reach, slots, traced }: Recurrence): Layout {
  // No cell exceeds the best score of someone who never tires.
  const tireless = new Float64Array(size + 1);
  for (let k = 1; k <= size; k++) tireless[k] = Math.max(tireless[k - 1], tireless[ended[k]] + score[k]);
  const width = tireless[size] < 2 ** 32 ? 4 : 8;

  // Reach never grows with k, so row 0 is the longest. Rows start on cache lines.
  const stride = 64 * Math.ceil(((reach[0] + 1) * width) / 64);
  const bits = traced ? new Float64Array(size + 1) : undefined;
  let bytes = slots * stride;
  let cells = 0;
  for (let k = 1; k <= size; k++) {
    cells += reach[k] + 1;
    if (!bits) continue;
    bits[k] = bytes;
    bytes += Math.ceil((reach[k] + 1) / 8);
  }
  return { width, stride, bits, bytes, cells };
}

/** Solves the recurrence cell by cell, in one pass over memory per movie. O(n · A). */
export function solveByDenseRows(
  { timeline, reach, slot }: Recurrence,
  { width, stride, bits, bytes }: Layout,
  { cells, merge, differ }: Kernel = simdKernel(bytes, width) ?? plainKernel(bytes, width),
): Table {
  const { size, full, cost, score, ended, rested } = timeline;
  const best = new Float64Array(size + 1);
  for (let k = 1; k <= size; k++) {
    const row = slot[k] * stride;
    const skipping = slot[k - 1] * stride;
    const affordable = Math.min(reach[k], full - cost[k]) + 1;
    merge(row, skipping, slot[ended[k]] * stride + cost[k] * width, affordable, best[rested[k]], score[k]);
    if (row !== skipping) {
      cells.copyWithin(row / width + affordable, skipping / width + affordable, skipping / width + reach[k] + 1);
    }
    if (bits) differ(bits[k], row, skipping, reach[k] + 1);
    best[k] = cells[row / width];
  }
  const octets = new Uint8Array(cells.buffer);
  return {
    timeline,
    best,
    watches: (k, x) => bits !== undefined && (octets[bits[k] + (x >> 3)] & (1 << (x & 7))) !== 0,
  };
}
