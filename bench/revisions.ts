import { isDeepStrictEqual } from 'node:util';
import { ThreadPool } from '../lib/adapters/thread-pool.ts';
import { group } from '../lib/pipeline/group.ts';
import { parseSettings } from '../lib/pipeline/settings.ts';
import type { Book } from '../lib/problem/book.ts';
import type { Cohort } from '../lib/problem/cohort.ts';
import type { Solution } from '../lib/problem/solution.ts';
import { changesBetween } from '../lib/publish/changes.ts';
import { drawCohort } from '../lib/publish/draw-cohort.ts';
import { Random } from '../lib/solve/random.ts';
import { type Bench, loadSet } from './data.ts';
import { changeLate, LATE_CHANGES } from './late-changes.ts';
import { type Cell, printTable } from './table.ts';

const CHANGES = 20;
const DRAWS = 100;
const settings = parseSettings({ formats: ['json'] });

/** A chain of late changes to each cohort, with an edition after each. */
export async function revisions(bench: Bench): Promise<void> {
  const { name, cases } = await loadSet(bench, 'paper-shaped');
  const runner = new ThreadPool(2);
  const edition = async (cohort: Cohort, previous?: Book): Promise<{ solution: Solution; book: Book }> => {
    const revision = previous && { edition: previous.edition + 1, previous };
    const { solution, book: plan } = await group({ cohort, settings, revision }, { runner });
    const { book } = await drawCohort({ cohort, groups: solution.groups, options: settings, book: plan });
    return { solution, book };
  };
  const tallies = LATE_CHANGES.map(() => ({ count: 0, pages: 0, most: 0 }));
  const totals = Array.from({ length: CHANGES }, () => ({ reprinted: 0, groups: 0, fresh: 0 }));
  for (const [seed, first] of cases.entries()) {
    const random = new Random(seed);
    let { cohort } = first;
    let { book } = await edition(cohort);
    for (const [step, total] of totals.entries()) {
      const kind = step % LATE_CHANGES.length;
      // A draw may change nothing, and where all sit the same courses no late registration can.
      const before = cohort;
      for (let draw = 0; draw < DRAWS && isDeepStrictEqual(cohort, before); draw++)
        cohort = changeLate(before, LATE_CHANGES[kind], random);
      const { solution, book: next } = await edition(cohort, book);
      const pages = changesBetween(cohort, book, next).reprint.length;
      book = next;
      const { count, pages: sum, most } = tallies[kind];
      if (!isDeepStrictEqual(cohort, before))
        tallies[kind] = { count: count + 1, pages: sum + pages, most: Math.max(most, pages) };
      total.reprinted += pages;
      total.groups += solution.groups.length;
      total.fresh += solution.freshGroups ?? solution.groups.length;
    }
  }
  await runner.close();
  printTable(
    `Pages reprinted for one late change: ${name}`,
    ['Change', 'Editions', 'Pages, mean', 'Pages, most'],
    tallies.map(({ count, pages, most }, kind): Cell[] => [
      LATE_CHANGES[kind],
      count,
      (pages / count).toFixed(2),
      most,
    ]),
  );
  printTable(
    `Groups lost by revising, over ${cases.length} cohorts`,
    ['Changes to each cohort', 'Pages reprinted so far', 'Groups', 'Groups of a fresh run'],
    [5, 10, CHANGES].map((count): Cell[] => [
      count,
      totals.slice(0, count).reduce((sum, { reprinted }) => sum + reprinted, 0),
      totals[count - 1].groups,
      totals[count - 1].fresh,
    ]),
  );
}
