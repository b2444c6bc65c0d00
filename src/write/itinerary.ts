import type { Solution, Step, Task } from '../task/types.js';

const HEADINGS = ['from', 'to', 'step', 'attention', 'score'];
const STEP_COLUMN = 2;

function describe(step: Step, task: Task): string {
  if (step.kind === 'watch') return `watch movie ${step.movie + 1} (+${task.movies[step.movie].score})`;
  return step.kind === 'rest' ? 'rest at home' : 'wait';
}

/** A table of the steps for a person, who counts movies from 1. */
export function itineraryText(task: Task, { score, steps }: Solution): string {
  if (steps.length === 0) return 'No movie is worth watching.\n\nBest score: 0\n';
  const rows = steps.map((step) =>
    [step.start, step.end, describe(step, task), `${step.attentionLeft}/${task.attention}`, step.total].map(String),
  );
  const widths = HEADINGS.map((heading, i) =>
    rows.reduce((most, row) => Math.max(most, row[i].length), heading.length),
  );
  const lines = [HEADINGS, ...rows].map((row) =>
    row.map((cell, i) => (i === STEP_COLUMN ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join('  '),
  );
  return `${lines.join('\n')}\n\nBest score: ${score}\n`;
}
