import type { Notices } from '../../problem/notices.ts';
import type { Catalogue } from '../catalogue.ts';
import { yearInCode } from '../values.ts';
import { type Entry, groupBy } from './entry.ts';
import { byVotes } from './votes.ts';

/** Finds the year of each entry that lacks one: in the course's other rows, the catalogue, or the code. */
export function findYears(all: Entry[], catalogue: Catalogue, warnings: Notices): Entry[] {
  if (all.every(({ year }) => year !== undefined)) return all;
  for (const [code, entries] of groupBy(all, ({ course }) => course)) {
    const listed = byVotes(entries, ({ year }) => year)[0] ?? catalogue.get(code)?.year;
    const year = listed ?? yearInCode(code);
    for (const entry of entries) entry.year ??= year;
    if (year === undefined) {
      const message =
        'Courses with no known year are printed among the new ones. A catalogue (--courses) can give their years.';
      warnings.add('no-year', message, code);
    } else if (listed === undefined) {
      const message =
        "A course's year was taken from the first digit of its code. A catalogue (--courses) overrides that.";
      warnings.add('year-from-code', message, `${code}: year ${year}`);
    }
  }
  return all;
}
