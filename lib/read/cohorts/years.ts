import { ADVICE } from '#advice';
import type { Notices } from '../../problem/notices.ts';
import type { Catalogue } from '../catalogue.ts';
import { yearInCode } from '../values.ts';
import { type Entry, groupBy } from './entry.ts';
import { byVotes } from './votes.ts';

/** Gives the entries that lack a year the one that their course has in the others. */
export function shareYears(all: Entry[]): void {
  if (all.every(({ year }) => year === undefined) || all.every(({ year }) => year !== undefined)) return;
  for (const entries of groupBy(all, ({ course }) => course).values()) {
    const [usual] = byVotes(entries, ({ year }) => year);
    for (const entry of entries) entry.year ??= usual;
  }
}

/** Finds the year of each entry that lacks one: in its programme's other rows, the catalogue, or the code. */
export function findYears(all: Entry[], catalogue: Catalogue, warnings: Notices): void {
  if (all.some(({ year }) => year !== undefined))
    for (const entries of groupBy(all, ({ programme }) => programme).values()) shareYears(entries);
  const lacking = all.filter(({ year }) => year === undefined);
  for (const [code, entries] of groupBy(lacking, ({ course }) => course)) {
    const listed = catalogue.get(code)?.year;
    const year = listed ?? yearInCode(code);
    for (const entry of entries) entry.year = year;
    if (year === undefined) {
      const message = `Courses with no known year are printed among the new ones. ${ADVICE.aCatalogue} can give their years.`;
      warnings.add('no-year', message, code);
    } else if (listed === undefined) {
      const message = `A course's year was taken from the first digit of its code. ${ADVICE.aCatalogue} overrides that.`;
      warnings.add('year-from-code', message, `${code}: year ${year}`);
    }
  }
}
