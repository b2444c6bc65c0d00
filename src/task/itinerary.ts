import type { Table } from './recurrence.js';
import type { Step, Task } from './types.js';

/** Follows the recurrence back from the answer. Returns indices into `Task.movies`, in time order. */
export function watchedMovies(table: Table): number[] {
  const { size, cost, score, movie, ended, rested } = table.timeline;
  const watched: number[] = [];
  let x = 0;
  // Invariant: `remaining` is row k at x.
  for (let k = size, remaining = table.best[size]; k > 0 && remaining > 0; ) {
    while (k > 0 && !table.watches(k, x)) k--;
    watched.push(movie[k]);
    remaining -= score[k];
    const afterRest = remaining === table.best[rested[k]];
    x = afterRest ? 0 : x + cost[k];
    k = afterRest ? rested[k] : ended[k];
  }
  return watched.reverse();
}

/**
 * The positions in `watched` to rest before. Resting only when attention would run out, in the latest gap that
 * is long enough, takes the fewest rests: no other choice leaves more attention. O(n).
 */
function fewestRests({ attention, rest, movies }: Task, watched: readonly number[]): Set<number> {
  const rests = new Set<number>();
  let left = attention;
  let latestGap = 0;
  let leftIfRested = attention;
  watched.forEach((index, at) => {
    const movie = movies[index];
    if (at > 0 && movie.start - movies[watched[at - 1]].end >= rest) [latestGap, leftIfRested] = [at, attention];
    left -= movie.attention;
    leftIfRested -= movie.attention;
    if (left >= 0) return;
    rests.add(latestGap);
    left = leftIfRested;
  });
  return rests;
}

/** Fills the time around the watched movies with rests and waits. O(n). */
export function itinerary(task: Task, watched: readonly number[]): Step[] {
  const rests = fewestRests(task, watched);
  const steps: Step[] = [];
  let [now, attentionLeft, total] = [0, task.attention, 0];
  watched.forEach((movie, at) => {
    const { start, end, score, attention } = task.movies[movie];
    if (rests.has(at)) {
      attentionLeft = task.attention;
      steps.push({ kind: 'rest', start: now, end: now + task.rest, attentionLeft, total });
      now += task.rest;
    }
    if (now < start) steps.push({ kind: 'wait', start: now, end: start, attentionLeft, total });
    attentionLeft -= attention;
    total += score;
    steps.push({ kind: 'watch', movie, start, end, attentionLeft, total });
    now = end;
  });
  return steps;
}
