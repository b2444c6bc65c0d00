import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bestScore, CinephiliaError, parseTask, solve } from '../../src/index.ts';
import { replay } from '../../src/task/replay.ts';
import { bruteForceScore } from '../oracles/task.js';
import { tinyTasks } from './arbitraries.js';
import { STATEMENT_EXAMPLES } from './statement-examples.js';

const movie = (start, end, score, attention) => ({ start, end, score, attention });

test.each(STATEMENT_EXAMPLES)("the statement's example that answers $score", ({ text, score }) => {
  expect(bestScore(parseTask(text))).toBe(score);
  expect(solve(parseTask(text)).score).toBe(score);
});

test('a rest that ends exactly at a start is in time', () => {
  const movies = [movie(0, 10, 1, 5), movie(15, 20, 1, 5)];
  expect(solve({ attention: 5, rest: 5, movies }).steps).toEqual([
    { kind: 'watch', movie: 0, start: 0, end: 10, attentionLeft: 0, total: 1 },
    { kind: 'rest', start: 10, end: 15, attentionLeft: 5, total: 1 },
    { kind: 'watch', movie: 1, start: 15, end: 20, attentionLeft: 0, total: 2 },
  ]);
  expect(bestScore({ attention: 5, rest: 6, movies })).toBe(1);
});

test('no movies, no steps', () => {
  expect(solve({ attention: 1, rest: 1, movies: [] })).toEqual({ score: 0, steps: [] });
});

test('every rest is needed', () => {
  const property = fc.property(tinyTasks, (task) => {
    const stretches = [0];
    for (const step of solve(task).steps) {
      if (step.kind === 'rest') stretches.push(0);
      if (step.kind === 'watch') stretches[stretches.length - 1] += task.movies[step.movie].attention;
    }
    return stretches.slice(1).every((used, i) => stretches[i] + used > task.attention);
  });
  fc.assert(property);
});

test('the input is left untouched', () => {
  const property = fc.property(tinyTasks, (task) => {
    const frozen = Object.freeze({ ...task, movies: Object.freeze(task.movies.map(Object.freeze)) });
    return bestScore(frozen) === solve(frozen).score;
  });
  fc.assert(property);
});

test('times and attention near 2^53 are exact', () => {
  const [late, unit] = [Number.MAX_SAFE_INTEGER - 100, 2 ** 49];
  const property = fc.property(tinyTasks, ({ attention, rest, movies }) => {
    const task = {
      attention: attention * unit + 3,
      rest,
      movies: movies.map((m, i) => movie(m.start + late, m.end + late, m.score, m.attention * unit + (i % 3))),
    };
    return solve(task).score === bruteForceScore(task);
  });
  fc.assert(property);
});

describe('refusals', () => {
  const valid = { attention: 5, rest: 1, movies: [] };
  test.each([
    [undefined, /a task is/],
    [{ ...valid, attention: -1 }, /task.attention is -1/],
    [{ ...valid, rest: '3' }, /task.rest is "3"/],
    [{ ...valid, movies: [null] }, /movies\[0\].start is undefined/],
    [{ ...valid, movies: [movie(0, 1, 1.5, 1)] }, /movies\[0\].score is 1.5/],
    [{ ...valid, movies: [movie(2, 2, 1, 1)] }, /movies\[0\] ends at 2/],
    [{ ...valid, movies: [movie(0, 1, 2 ** 52, 1), movie(1, 2, 2 ** 52, 1)] }, /too large to be exact/],
  ])('%j', (task, message) => {
    for (const call of [bestScore, solve]) {
      expect(() => call(task)).toThrow(CinephiliaError);
      expect(() => call(task)).toThrow(message);
    }
  });

  test('a subset sum with 2^45 different totals', () => {
    const movies = Array.from({ length: 46 }, (_, i) => movie(i, i + 1, 2 ** 47 + 2 ** i, 2 ** 47 + 2 ** i));
    const task = { attention: 23.6 * 2 ** 47 - ((23.6 * 2 ** 47) % 1), rest: 100, movies };
    expect(() => bestScore(task)).toThrow(expect.objectContaining({ code: 'too-large' }));
  });
});

describe('the checker', () => {
  const task = { attention: 5, rest: 5, movies: [movie(0, 10, 1, 5), movie(15, 20, 1, 5)] };
  test.each([
    [{ start: 9 }, /does not go on/],
    [{ end: 14 }, /not as long as a rest/],
    [{ kind: 'watch', movie: 1 }, /not at its movie's time/],
    [{ kind: 'wait', attentionLeft: 0 }, /needs more attention/],
    [{ total: 2 }, /misstates/],
  ])('catches a rest changed by %j', (change, fault) => {
    const { score, steps } = solve(task);
    expect(replay(task, { score, steps: steps.with(1, { ...steps[1], ...change }) })).toMatch(fault);
  });

  test('catches a wrong score', () => {
    expect(replay(task, { ...solve(task), score: 3 })).toMatch(/score 2, not 3/);
  });
});
