import { CinephiliaError, quote } from '../error.js';
import { MAX_MOVIES, tooLarge } from './limits.js';
import type { Task } from './types.js';

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

function demandCounts<T>(owner: T, place: string, fields: readonly (keyof T & string)[]): void {
  for (const field of fields) {
    const value = owner?.[field] as number;
    if (isCount(value)) continue;
    throw new CinephiliaError(`${place}.${field} is ${quote(value)}; give a whole number from 0 to 2^53 - 1`);
  }
}

/** Throws unless `task` is what its type promises: callers in plain JavaScript can pass anything. O(M). */
export function validateTask(task: Task): void {
  if (!Array.isArray(task?.movies)) {
    throw new CinephiliaError('a task is { attention, rest, movies: [...] }; parseTask makes one from text');
  }
  demandCounts(task, 'task', ['attention', 'rest']);
  const { movies }: Task = task;
  if (movies.length > MAX_MOVIES) throw tooLarge(`${movies.length} movies are too many; the limit is ${MAX_MOVIES}`);
  for (let i = 0; i < movies.length; i++) {
    const movie = movies[i];
    const counts = movie && isCount(movie.start) && isCount(movie.end) && isCount(movie.score);
    if (counts && isCount(movie.attention) && movie.start < movie.end) continue;
    demandCounts(movie, `movies[${i}]`, ['start', 'end', 'score', 'attention']);
    throw new CinephiliaError(`movies[${i}] ends at ${movie.end}; give an end after its start, ${movie.start}`);
  }
}
