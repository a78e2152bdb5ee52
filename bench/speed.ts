import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../lib/index.ts';
import { type Bench, checkoutsOf, writeScratch } from './data.ts';
import { measureRun } from './measure.ts';
import { randomChoices, university } from './synthetic.ts';
import { type Cell, median, printTable } from './table.ts';

/** A whole job, three times over and in turn with the earlier commit, so that a busy moment favours neither. */
export async function speed(bench: Bench): Promise<void> {
  const file = await writeScratch(bench, 'university.csv', university(10_000));
  const checkouts = checkoutsOf(bench);
  const rounds = [1, 2, 3].map(() => checkouts.map(([, checkout]) => measureRun(bench, file, '', checkout)));
  const rows = checkouts.map(([version], at): Cell[] => {
    const { groups, provenOptimal, cohorts } = rounds[0][at].summary.totals;
    const figures = (['seconds', 'megabytes'] as const).map((one) => median(rounds.map((round) => round[at][one])));
    return [version, groups, `${provenOptimal} of ${cohorts}`, ...figures];
  });
  printTable('10,000 synthetic students, with every format', ['Version', 'Groups', 'Proven', 'Seconds', 'MB'], rows);
  await worksheets(bench);
}

async function worksheets(bench: Bench): Promise<void> {
  const sizes = [500, 1000, 2000, 4000];
  const rows: Cell[][] = [];
  for (const [version, checkout] of checkoutsOf(bench)) {
    const library: typeof Library = await import(pathToFileURL(resolve(checkout, 'dist/index.js')).href);
    const row: Cell[] = [version];
    for (const size of sizes) {
      const file = await writeScratch(bench, 'one.csv', randomChoices([size], 200, 6));
      const [cohort] = (await library.readExport(file)).cohorts;
      const groups = cohort.students.map(({ id, registrations }) => ({
        students: [id],
        newCourses: registrations.map(({ course }) => course),
        oldCourses: [],
        overflow: false,
      }));
      const started = performance.now();
      await library.drawSheets(cohort, groups, { formats: ['xlsx'] });
      row.push(Math.round((performance.now() - started) / 10) / 100);
    }
    rows.push(row);
  }
  printTable(
    'Seconds to write a workbook',
    ['Version', ...sizes.map((size) => `${size.toLocaleString('en')} worksheets`)],
    rows,
  );
}
