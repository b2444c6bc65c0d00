/** Returns a function that draws an integer from [low, high], both rounded down and high >= low. */
export function seeded(seed) {
  let state = seed >>> 0;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(state ^ (state >>> 15), 2246822519) >>> 0;
    const from = low > 0 ? Math.max(1, Math.floor(low)) : 0;
    return from + Math.floor((mixed / 2 ** 32) * (Math.max(from, Math.floor(high)) - from + 1));
  };
}
