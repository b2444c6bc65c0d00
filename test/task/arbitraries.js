import fc from 'fast-check';

const upTo = (max, min = 0) => fc.integer({ min, max });

/** Unsorted tasks with ties, zeros and unaffordable movies. Large scores take totals past 32 bits. */
export function tasks({ movies, horizon, attention, cost = attention + 1 }) {
  const movie = fc.tuple(upTo(horizon), upTo(6, 1), upTo(20), upTo(cost));
  return fc
    .record({
      attention: upTo(attention),
      rest: fc.oneof(upTo(8), upTo(horizon)),
      drawn: fc.array(movie, { maxLength: movies, size: 'max' }),
      scale: fc.constantFrom(1, 1, 1009, 2 ** 28 + 1, 2 ** 40 + 1),
    })
    .map(({ attention, rest, drawn, scale }) => ({
      attention,
      rest,
      movies: drawn.map(([start, length, score, attention]) => ({
        start,
        end: start + length,
        score: score * scale,
        attention,
      })),
    }));
}

export const tinyTasks = tasks({ movies: 10, horizon: 30, attention: 12, cost: 7 });
/** Rows long enough for every loop of the SIMD kernel. */
export const longRowTasks = tasks({ movies: 60, horizon: 150, attention: 150, cost: 40 });
