export { CinephiliaError } from './error.js';
export { parseTask } from './task/parse.js';
export { bestScore, solve } from './task/solve.js';
export type { Movie, Solution, Step, Task } from './task/types.js';
