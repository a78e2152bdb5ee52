import { join } from 'node:path';
import { SIZES } from '../infra/sizes.ts';
import { LIMITS } from '../lib/read/limits.ts';
import { Random } from '../lib/solve/random.ts';
import { type Bench, writeScratch } from './data.ts';
import { measureRun, measureSuccess } from './measure.ts';
import { cohortLines, HEADER, university } from './synthetic.ts';
import { type Cell, printTable } from './table.ts';

const FUNCTION_OF: Record<string, keyof typeof SIZES> = {
  split: 'splitter',
  solve: 'solver',
  fill: 'solver',
  aggregate: 'aggregator',
};

export async function scale(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const students of [5000, 50_000]) {
    const { seconds, megabytes, summary } = measureRun(
      bench,
      await writeScratch(bench, 'university.csv', university(students)),
    );
    const { registrations, cohorts, groups, baseline, provenOptimal } = summary.totals;
    rows.push([students, registrations, cohorts, `${groups} (${baseline.groups})`, provenOptimal, seconds, megabytes]);
  }
  printTable(
    'A synthetic university, on the defaults with every format',
    ['Students', 'Rows', 'Cohorts', 'Groups (baseline)', 'Proven', 'Seconds', 'MB'],
    rows,
  );
}

/** Each stage in a process of its own, with the heap flags that Lambda gives Node, but over a folder. */
export async function stages(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  const stage = (store: string, args: string[], label?: string): void => {
    const { megabytes: memory, seconds: timeout } = SIZES[FUNCTION_OF[args[0]]];
    const young = Math.round(memory / 20);
    const heap = [`--max-semi-space-size=${young}`, `--max-old-space-size=${memory - 2 * young}`];
    const { seconds, megabytes } = measureSuccess([...heap, 'bench/stage.ts', join(bench.scratch, store), ...args]);
    // Lambda's megabyte is 2^20 bytes.
    if (label) rows.push([label, seconds, Math.round(megabytes / 1.048576), `${timeout} s, ${memory} MiB`]);
  };
  // Each student has 10 rows, and the header is a row too.
  const file = (rows: number): Promise<string> => writeScratch(bench, 'rows.csv', university(rows / 10 - 1));
  stage('graded', ['split', await file(LIMITS.gradedMarks), 'graded'], 'Splitter: a graded job at its limit');
  stage('store', ['split', await file(LIMITS.rows)], 'Splitter: a job at the limit of rows');
  stage('store', ['solve'], "Solver: that job's largest cohort");
  stage('store', ['fill']);
  stage('store', ['aggregate'], 'Aggregator: that job');
  const largest = {
    programme: 'ALL',
    level: 4,
    students: LIMITS.cohortStudents,
    load: 10,
    core: 7,
    electives: 8,
    strugglers: 0.45,
  };
  stage('limit', ['split', await writeScratch(bench, 'one.csv', [HEADER, ...cohortLines(largest, new Random(1))])]);
  stage('limit', ['solve'], 'Solver: one cohort of 25,000 students');
  printTable('Stages', ['Stage', 'Seconds', 'MiB', 'The function has'], rows);
}
