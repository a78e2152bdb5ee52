// What the stages store for each other.

import type { CourseChecks } from '../problem/checks.ts';
import type { Cohort, CohortName } from '../problem/cohort.ts';
import type { CohortGrades } from '../problem/grades.ts';
import type { Notice } from '../problem/notices.ts';
import { SHEETS, SUMMARIES } from '../problem/result-files.ts';
import type { RowCounts } from '../problem/rows.ts';
import type { Solution } from '../problem/solution.ts';
import { workKey } from './keys.ts';
import type { Store } from './ports.ts';
import type { Settings } from './settings.ts';

/** Storage calls in flight at once. */
export const CONCURRENCY = 16;

export interface Job {
  job: string;
  /** The prefix of its published files. */
  results: string;
  settings: Settings;
}

export interface Manifest extends Job {
  schemaVersion: 1;
  exports: string[];
  rows: RowCounts;
  warnings: Notice[];
  errors: Notice[];
  /** Version 1 had neither of these. */
  checks?: CourseChecks[];
  /** What the splitter has published already. */
  files?: string[];
  cohorts: (CohortName & { students: number; registrations: number })[];
}

export interface CohortWork extends Job {
  schemaVersion: 1;
  cohort: Cohort;
  /** Only with grading. It takes the whole job, so the splitter works it out. */
  grades?: CohortGrades;
}

export interface StoredGrouping {
  schemaVersion: 1;
  solution: Solution;
}

export interface CohortResult extends StoredGrouping {
  /** For each page, the students whose row begins on it. */
  pages: string[][];
  warnings: Notice[];
}

/** A cohort's sheets, relative to the job's results. */
export function sheetFiles(
  { formats, grading }: Settings,
  { id }: CohortName,
): { format: 'pdf' | 'xlsx' | 'summary'; file: string }[] {
  const sheets = (['pdf', 'xlsx'] as const)
    .filter((format) => formats.includes(format))
    .map((format) => ({ format, file: `${SHEETS}${id}.${format}` }));
  return grading && formats.includes('pdf')
    ? [...sheets, { format: 'summary', file: `${SUMMARIES}${id}.pdf` }]
    : sheets;
}

/** For each cohort, whether its result and its sheets are all stored. */
export async function findSolved(store: Store, { job, results, settings, cohorts }: Manifest): Promise<boolean[]> {
  // Results are listed first because they are written last.
  const stored = new Set(await store.list(workKey.results(job)));
  for (const folder of settings.grading ? [SHEETS, SUMMARIES] : [SHEETS])
    for (const key of await store.list(results + folder)) stored.add(key);
  return cohorts.map(
    (cohort, index) =>
      stored.has(workKey.result(job, index)) &&
      sheetFiles(settings, cohort).every(({ file }) => stored.has(results + file)),
  );
}
