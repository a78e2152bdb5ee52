import { type Bench, checkoutsOf, loadSet } from './data.ts';
import { measureRun } from './measure.ts';
import { type Cell, printTable, sum } from './table.ts';

const TRIALS = [
  ['pagination', '--time-limit 0.25 --runs 1 --threads 1'],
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
  for (const [set, flags] of TRIALS) {
    const { name, files, ruleOf } = await loadSet(bench, set);
    for (const [version, checkout] of checkoutsOf(bench)) {
      const runs = files.map((file) => {
        const { columns, maxColumns } = ruleOf(file);
        const rule = columns ? `--columns ${columns} --max-columns ${maxColumns}` : '';
        return measureRun(bench, file, `--formats json ${rule} ${flags}`, checkout);
      });
      const cohorts = runs.flatMap(({ summary }) => summary.cohorts.filter((cohort) => cohort.status === 'solved'));
      const proven = cohorts.filter(({ provenOptimal }) => provenOptimal);
      const named =
        cohorts.length < 5 && proven.length > 0 ? ` (${proven.map(({ programme }) => programme).join(', ')})` : '';
      rows.push([
        name,
        flags ? `\`${flags}\`` : 'none',
        version,
        sum(cohorts.map(({ groups }) => groups)),
        sum(cohorts.map(({ lowerBound }) => lowerBound)),
        `${proven.length} of ${cohorts.length}${named}`,
        Math.round(10 * sum(runs.map(({ seconds }) => seconds))) / 10,
      ]);
      console.error(rows.at(-1)?.join('  '));
    }
  }
  printTable('Proofs against time', ['Data', 'Flags', 'Version', 'Groups', 'Bound', 'Proven', 'Seconds'], rows);
}
