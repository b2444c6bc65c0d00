import type { Solution, Task } from './types.js';

/** Lives through an itinerary by the statement's rules alone, and returns the first fault, if any. O(steps). */
export function replay(task: Task, { score, steps }: Solution): string | undefined {
  let [now, left, total] = [0, task.attention, 0];
  for (const [at, step] of steps.entries()) {
    if (step.start !== now || step.end < now) return `step ${at} does not go on from time ${now}`;
    if (step.kind === 'rest') {
      if (step.end - step.start !== task.rest) return `step ${at} is not as long as a rest`;
      left = task.attention;
    }
    if (step.kind === 'watch') {
      const movie = task.movies[step.movie];
      if (movie?.start !== step.start || movie.end !== step.end) return `step ${at} is not at its movie's time`;
      if (movie.attention > left) return `step ${at} needs more attention than is left`;
      left -= movie.attention;
      total += movie.score;
    }
    if (step.attentionLeft !== left || step.total !== total) return `step ${at} misstates the attention or the total`;
    now = step.end;
  }
  return total === score ? undefined : `the steps score ${total}, not ${score}`;
}
