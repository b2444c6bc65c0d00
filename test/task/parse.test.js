import { expect, test } from 'vitest';
import { parseTask } from '../../src/index.ts';

const CLEAN = '2 5 7\n0 60 10 2\n60 100 11 3\n';

test.each([
  CLEAN,
  CLEAN.replaceAll('\n', '\r\n'),
  CLEAN.replaceAll('\n', '\r'),
  CLEAN.replaceAll(' ', '\t'),
  CLEAN.replaceAll(' ', '\u00a0'),
  CLEAN.replaceAll('\n', '  \n\n'),
  CLEAN.trim(),
  `\ufeff${CLEAN}`,
])('reads %j', (text) => {
  expect(parseTask(text)).toEqual({
    attention: 5,
    rest: 7,
    movies: [
      { start: 0, end: 60, score: 10, attention: 2 },
      { start: 60, end: 100, score: 11, attention: 3 },
    ],
  });
});

test.each([
  ['', 1, /empty/],
  ['1 5\n', 1, /expected the 3 numbers/],
  ['2 5 7\n0 1 1 1\n', 2, /too few movies/],
  ['1 5 7\n0 1 1 1\n\n1 2 1 1\n', 4, /too many movies/],
  ['1 5 7\r\n0 1 1\r\n', 2, /expected the 4 numbers .* found 3/],
  ['1 5 7\n0 1 1 1 1\n', 2, /found 5/],
  ['1 5 7\n0 ten 1 1\n', 2, /"ten" is not a whole number/],
  ['1 5 7\n0 1.5 1 1\n', 2, /"1.5" is not a whole number/],
  ['1 5 7\n0 1 -1 1\n', 2, /-1 is negative/],
  ['1 5 7\n3 3 1 1\n', 2, /must be after its start/],
  ['1 9007199254740992 7\n', 1, /too large/],
  ['1000001 5 7\n', 1, /the limit is 1000000/],
])('refuses %j', (text, line, message) => {
  expect(() => parseTask(text)).toThrow(expect.objectContaining({ line, message: expect.stringMatching(message) }));
});
