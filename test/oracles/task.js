/** Tries every choice of next movie, with and without a rest before it. Exponential. */
export function bruteForceScore({ attention, rest, movies }) {
  const onwards = (now, left) => {
    let best = 0;
    for (const movie of movies) {
      const watch = (before) =>
        before < movie.attention ? 0 : movie.score + onwards(movie.end, before - movie.attention);
      if (movie.start >= now) best = Math.max(best, watch(left));
      if (movie.start >= now + rest) best = Math.max(best, watch(attention));
    }
    return best;
  };
  return onwards(0, attention);
}

/** The textbook O(M² · A) table over (last movie, attention left), for tasks too large to try everything. */
export function tableScore({ attention, rest, movies }) {
  const done = [];
  for (const movie of movies.toSorted((a, b) => a.start - b.start)) {
    const scores = new Array(attention + 1).fill(-Infinity);
    const enter = (left, score) => {
      if (left >= movie.attention) {
        scores[left - movie.attention] = Math.max(scores[left - movie.attention], score + movie.score);
      }
    };
    enter(attention, 0);
    for (const earlier of done) {
      if (earlier.end + rest <= movie.start) enter(attention, earlier.best);
      else if (earlier.end <= movie.start) for (const [left, score] of earlier.scores.entries()) enter(left, score);
    }
    done.push({ end: movie.end, scores, best: Math.max(...scores) });
  }
  return Math.max(0, ...done.map(({ best }) => best));
}
