// The contest solver against baseline.cpp, and its growth past the statement's limits. Needs g++.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { familyNames, taskText } from './families.mjs';
import { command, median, printTable, timed } from './measure.mjs';

const RUNS = 21;

// A process for each family, so that none profits from code warmed up by another.
const TIMER = `
  import { readFileSync } from 'node:fs';
  import { bestScore, parseTask } from 'cinephilia';
  const text = readFileSync(0, 'utf8');
  console.log(JSON.stringify(Array.from({ length: ${RUNS} }, () => {
    const task = parseTask(text);
    const start = performance.now();
    return { score: bestScore(task), ms: performance.now() - start };
  })));`;

function compareWithNative(scratch) {
  const [baseline, empty] = [join(scratch, 'baseline'), join(scratch, 'empty.mjs')];
  timed('g++', ['-O3', '-march=native', 'bench/baseline.cpp', '-o', baseline]);
  writeFileSync(empty, '');
  const ratios = [];
  const rows = familyNames.map((family) => {
    const input = taskText(family);
    const node = (...args) => timed(process.execPath, args, input);
    const native = timed(baseline, [String(RUNS)], input);
    const runs = JSON.parse(node('--input-type=module', '-e', TIMER).stdout);
    for (const { score } of runs) assert.equal(score, Number(native.stdout), family);
    const [ours, theirs] = [median(runs.map((run) => run.ms)), Number(native.stderr)];
    const cold = median([1, 2, 3, 4, 5].map(() => node('dist/cli.js').ms / timed(process.execPath, [empty]).ms));
    ratios.push(ours / theirs);
    return {
      family,
      'bestScore, ms': ours.toFixed(1),
      'C++, ms': theirs.toFixed(1),
      ratio: (ours / theirs).toFixed(2),
      'command ÷ empty script': cold.toFixed(1),
      'MB with --explain': command(['solve', '--explain'], input).megabytes,
    };
  });
  printTable('M = 5000, A = 10000', rows);
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  console.log(`\nGeometric mean of the ratios: ${mean.toFixed(2)}`);
}

function growth() {
  const cost = (family, M) => {
    const { ms, megabytes } = command(['solve'], taskText(family, { M }));
    return `${Math.round(ms)} ms, ${megabytes} MB`;
  };
  const rows = familyNames.map((family) => ({ family, 'M = 5000': cost(family, 5e3), 'M = 50000': cost(family, 5e4) }));
  printTable('The whole command', rows);
  console.log(`\nfestival, M = 1000000: ${cost('festival', 1e6)}`);
}

export function run() {
  const scratch = mkdtempSync(join(tmpdir(), 'cinephilia-bench-'));
  try {
    compareWithNative(scratch);
    growth();
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
