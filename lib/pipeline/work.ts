// What the stages store for each other.

import type { Book, Changes, Page } from '../problem/book.ts';
import type { CertaintyDigest } from '../problem/certainty.ts';
import type { CourseChecks } from '../problem/checks.ts';
import type { Cohort, CohortName } from '../problem/cohort.ts';
import type { CohortGrades } from '../problem/grades.ts';
import type { Notice } from '../problem/notices.ts';
import { BOOKS, SHEETS, SUMMARIES } from '../problem/result-files.ts';
import type { RowCounts } from '../problem/rows.ts';
import type { Solution } from '../problem/solution.ts';
import type { Revision, Summary } from '../publish/summary.ts';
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
  /** Each cohort has a file under `pages/`. */
  hasBooks?: boolean;
  input?: string;
  /** That of the last event to ask for it. */
  attempt?: string;
  /** What it becomes if it can be signed. Versions 1 and 2 had none. */
  edition?: { number: number } & Pick<Summary, 'book' | 'follows' | 'retired' | 'catalogue'>;
  /** With what became of the cohorts that only the earlier result has. */
  revision?: Pick<Revision, 'edition' | 'revises' | 'settings' | 'missingCourses'> & { gone: Changes[] };
  /** Versions 1 and 2 had none. */
  reading?: CertaintyDigest;
  /** Each student once, in however many semesters. Version 2 did not count them. */
  people?: number;
  cohorts: (CohortName & { students: number; registrations: number })[];
}

export interface CohortWork extends Job {
  schemaVersion: 1;
  cohort: Cohort;
  /** Only with grading. It takes the whole job, so the splitter works it out. */
  grades?: CohortGrades;
  /** The number for its pages, and whether the job is already known to be partial. Versions 1 and 2 had neither. */
  edition?: number;
  isPartial?: boolean;
  /** Only in a fresh run that replaces an edition: the cohort's pages there. */
  replaced?: Page[];
  /** Only in a revision. A cohort that is new has no previous book. */
  revision?: { edition: number; previous?: Book; reprintsAll?: boolean };
}

export interface StoredGrouping {
  schemaVersion: 1;
  solution: Solution;
  /** Who is on which page. Once bound, this is also the cohort's file under `pages/`, which never expires. */
  book?: Book;
}

export interface CohortResult extends Omit<StoredGrouping, 'book'> {
  /** For each page, the students whose row begins on it. */
  pages: string[][];
  /** As printed. Version 1 counted both from 1. */
  labels?: { pages: string[]; groups: string[] };
  changes?: Changes;
  warnings: Notice[];
}

export function bookFile({ id }: CohortName): string {
  return `${BOOKS}${id}.json`;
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
export async function findSolved(store: Store, manifest: Manifest): Promise<boolean[]> {
  const { job, results, settings, cohorts, hasBooks } = manifest;
  // Results are listed first because they are written last.
  const stored = new Set(await store.list(workKey.results(job)));
  for (const folder of [SHEETS, BOOKS, ...(settings.grading ? [SUMMARIES] : [])])
    for (const key of await store.list(results + folder)) stored.add(key);
  return cohorts.map(
    (cohort, index) =>
      stored.has(workKey.result(job, index)) &&
      (!hasBooks || stored.has(results + bookFile(cohort))) &&
      sheetFiles(settings, cohort).every(({ file }) => stored.has(results + file)),
  );
}
