import { type CohortName, nameOf } from '../problem/cohort.ts';
import type { Group } from '../problem/grouping.ts';
import { SCHEMA_VERSION } from './summary.ts';

/** A cohort's part of `grouping.json`, with a line for each group. */
export function groupingEntry(cohort: CohortName, groups: Group[]): string {
  const lines = groups.map(({ students, newCourses, oldCourses, overflow }) =>
    JSON.stringify({ students, newCourses, oldCourses, overflow }),
  );
  return `${JSON.stringify(nameOf(cohort)).slice(0, -1)},"groups":[\n    ${lines.join(',\n    ')}\n  ]}`;
}

/** `grouping.json`, or another file with an entry for each cohort. */
export function cohortsJson(entries: string[]): string {
  return `{"schemaVersion":${SCHEMA_VERSION},"cohorts":[\n  ${entries.join(',\n  ')}\n]}\n`;
}
