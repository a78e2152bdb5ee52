import type { SolvedCohort } from '../lib/publish/summary.ts';
import { type Bench, checkoutsOf, type DataSet, loadSet } from './data.ts';
import { measureRun } from './measure.ts';
import { bySeed, type Cell, printTable, sum } from './table.ts';

const TRIALS = [
  ['pagination', '--time-limit 3 --runs 1 --threads 1'],
  ['paper-shaped', ''],
  ['paper-shaped', '--time-limit 10'],
  ['paper-shaped', '--time-limit 60'],
  ['toronto', ''],
  ['toronto', '--time-limit 60'],
  ['college', ''],
] as const;

/** What more time buys in bounds and proofs. */
export async function proofs(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const [name, flags] of TRIALS) {
    const set = await loadSet(bench, name);
    for (const [version, checkout] of checkoutsOf(bench)) {
      const { cohorts, seconds } = solveSet(bench, set, flags, checkout);
      const proven = cohorts.filter(({ provenOptimal }) => provenOptimal);
      const names = cohorts.length < 5 && proven.length > 0 && proven.map(({ programme }) => programme).join(', ');
      rows.push([
        set.name,
        flags ? `\`${flags}\`` : 'none',
        version,
        sum(cohorts.map(({ groups }) => groups)),
        sum(cohorts.map(({ lowerBound }) => lowerBound)),
        `${proven.length} of ${cohorts.length}${names ? ` (${names})` : ''}`,
        Math.round(10 * seconds) / 10,
      ]);
      console.error(rows.at(-1)?.join('  '));
    }
  }
  printTable('Proofs against time', ['Data', 'Flags', 'Version', 'Groups', 'Bound', 'Proven', 'Seconds'], rows);
}

/** A time this short is noisy, so it has every seed, and the versions take turns. */
export async function hurried(bench: Bench): Promise<void> {
  const set = await loadSet(bench, 'pagination');
  const checkouts = checkoutsOf(bench);
  const totals = bench.seeds.map((seed) =>
    checkouts.map(([, checkout]) => {
      const { cohorts } = solveSet(bench, set, `--time-limit 0.25 --runs 1 --threads 1 --seed ${seed}`, checkout);
      return sum(cohorts.map(({ groups }) => groups));
    }),
  );
  const rows = checkouts.map(([version], at) => [version, bySeed(totals.map((ofSeed) => ofSeed[at]))]);
  printTable(`${set.name} at 0.25 s`, ['Version', 'Groups'], rows);
}

function solveSet(
  bench: Bench,
  { files, ruleOf }: DataSet,
  flags: string,
  checkout: string,
): { cohorts: SolvedCohort[]; seconds: number } {
  const runs = files.map((file) => {
    const { columns, maxColumns } = ruleOf(file);
    const rule = columns ? `--columns ${columns} --max-columns ${maxColumns}` : '';
    return measureRun(bench, file, `--formats json ${rule} ${flags}`, checkout);
  });
  return {
    cohorts: runs.flatMap(({ summary }) => summary.cohorts.filter((cohort) => cohort.status === 'solved')),
    seconds: sum(runs.map(({ seconds }) => seconds)),
  };
}
