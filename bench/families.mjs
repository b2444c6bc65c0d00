// Seeded instances in the contest format.
import { seeded } from './random.mjs';

/** Each family maps (random, { i, M, A }) to one movie [b, e, s, a]; `rest` is its T. */
const families = {
  // No overlap and no time to rest: 0/1 knapsack, from easy to hostile to pruning.
  knapsack: { rest: 1e8, movie: (r, { i, A }) => [i * 100, i * 100 + 100, r(1, 1e5), r(1, A / 100)] },
  'knapsack-correlated': {
    rest: 1e8,
    movie: (r, { i, A }) => {
      const a = r(1, A / 100);
      return [i * 100, i * 100 + 100, Math.min(1e5, a * 90 + 900), a];
    },
  },
  'subset-sum': {
    rest: 1e8,
    movie: (r, { i, A }) => {
      const a = Math.min(A, 3 * r(1, A / 300));
      return [i * 100, i * 100 + 100, Math.min(1e5, a * 10), a];
    },
  },
  // Everything drawn evenly from the statement's ranges.
  uniform: {
    rest: 1e6,
    movie: (r, { A }) => {
      const b = r(0, 999e6);
      return [b, b + r(1, 1e6), r(1, 1e5), r(1, A)];
    },
  },
  // Overlap, attention and resting all matter, over a few long stretches.
  'few-rests': {
    rest: 2e7,
    movie: (r, { A }) => {
      const b = r(0, 998e6);
      const a = r(1, A / 100);
      return [b, b + r(1, 1e6), Math.min(1e5, a * 500 + r(1, 2e4)), a];
    },
  },
  // Thousands of screenings run at once: the worst case for memory.
  crowded: {
    rest: 1e8,
    movie: (r, { i, M, A }) => {
      const a = r(1, A / 100);
      const s = Math.min(1e5, a * 90 + r(1, 900));
      if (i % 2 === 0) return [i * 10, i * 10 + 20, s, a];
      const b = r(0, M * 5);
      return [b, b + M * 4 + r(1, M), r(5e4, 1e5), a];
    },
  },
  // Twelve screens, five shows a day, a night's sleep to recover.
  festival: {
    rest: 480,
    movie: (r, { i, A }) => {
      const b = Math.floor(i / 60) * 1440 + 600 + (i % 5) * 165 + 5 * r(0, 8);
      return [b, b + r(75, 160), r(1, 1e5), r(A / 10, A / 2)];
    },
  },
  // Subtask B: attention never runs out.
  tireless: {
    rest: 1000,
    movie: (r, { M, A }) => {
      const b = r(0, 998e6);
      return [b, b + r(1, 1e6), r(1, 1e5), r(1, A / M)];
    },
  },
};

export const familyNames = Object.keys(families);

export function taskText(name, { seed = 1, M = 5000, A = 10000 } = {}) {
  const random = seeded(seed);
  const movies = Array.from({ length: M }, (_, i) => families[name].movie(random, { i, M, A }).map(Math.floor));
  movies.sort((x, y) => x[0] - y[0]);
  return `${M} ${A} ${families[name].rest}\n${movies.map((movie) => movie.join(' ')).join('\n')}\n`;
}
