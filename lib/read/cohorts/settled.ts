// What the settings say of courses and terms, beside the files.
import type { Cohort } from '../../problem/cohort.ts';
import type { Table } from '../extract/table.ts';
import type { ReadOptions } from '../options.ts';
import { cleanCourseCode } from '../values.ts';
import { type Entry, groupBy } from './entry.ts';

export type Term = Pick<ReadOptions, 'session' | 'semester'>;

/** Finds the units that the settings of an entry's own file give its course. They are blank where there are none. */
export function unitsFinder(parts: { table: Table; file: { options: ReadOptions } }[]): (entry: Entry) => string {
  const ofTable = new Map<Table, Map<string, string>>();
  for (const [units, own] of groupBy(parts, ({ file }) => file.options.units)) {
    const byCode = new Map<string, string>();
    for (const [code, value] of Object.entries(units ?? {}))
      for (const spelling of [code, cleanCourseCode(code)]) byCode.set(spelling, String(value));
    for (const { table } of own) ofTable.set(table, byCode);
  }
  return ({ table, course }) => ofTable.get(table)?.get(course) ?? '';
}

/**
 * Names the term of the cohorts that have none. No mark changes its cohort. One whose class or students are in another
 * term too stays unnamed, since the name would then decide which came first.
 */
export function nameTerms(cohorts: Cohort[], term: Term): void {
  const classOf = ({ programme, level }: Cohort): string => `${programme}\n${level}`;
  for (const field of ['session', 'semester'] as const) {
    if (term[field] === undefined) continue;
    const named = new Set(cohorts.filter((cohort) => cohort[field]).map(classOf));
    const places = cohorts.flatMap((cohort) => cohort.students.map(({ id }) => ({ id: id.toUpperCase(), cohort })));
    const inDoubt = new Set<Cohort>();
    for (const own of groupBy(places, ({ id, cohort }) => `${cohort.programme}\n${id}`).values())
      if (own.some(({ cohort }) => cohort.level !== own[0].cohort.level))
        for (const { cohort } of own) inDoubt.add(cohort);
    for (const cohort of cohorts) if (!named.has(classOf(cohort)) && !inDoubt.has(cohort)) cohort[field] = term[field];
  }
}
