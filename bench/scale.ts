import { join } from 'node:path';
import { SIZES } from '../infra/sizes.ts';
import { LIMITS } from '../lib/read/limits.ts';
import { Random } from '../lib/solve/random.ts';
import { type Bench, writeScratch } from './data.ts';
import { measureRun, measureSuccess } from './measure.ts';
import { cohortLines, HEADER, university } from './synthetic.ts';
import { type Cell, printTable } from './table.ts';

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

/** Each stage in a process of its own, with about the heap that Lambda gives it, but over a folder. */
export async function stages(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  const stage = (store: string, args: string[], label?: string): void => {
    const { megabytes: memory } = args[0] === 'aggregate' ? SIZES.aggregator : SIZES.splitter;
    const heap = `--max-old-space-size=${Math.round(0.9 * memory)}`;
    const { seconds, megabytes } = measureSuccess([heap, 'bench/stage.ts', join(bench.scratch, store), ...args]);
    if (label) rows.push([label, seconds, megabytes]);
  };
  stage(
    'store',
    ['split', await writeScratch(bench, 'rows.csv', university(500_000))],
    'Splitter: 500,000 students, 5 million rows',
  );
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
  printTable('Stages', ['Stage', 'Seconds', 'MB'], rows);
}
