import type { Book } from '../problem/book.ts';
import type { CertaintyDigest } from '../problem/certainty.ts';
import type { CourseChecks } from '../problem/checks.ts';
import type { CohortName } from '../problem/cohort.ts';
import { type Notice, plural } from '../problem/notices.ts';
import { noRows, type RowCounts } from '../problem/rows.ts';
import type { Solution } from '../problem/solution.ts';

export const SCHEMA_VERSION = 1;

export interface SolvedCohort extends CohortName, Omit<Solution, 'groups'> {
  status: 'solved';
  students: number;
  registrations: number;
  groups: number;
  pages: number;
  /** The students who alone exceed the rule. */
  overflowStudents?: string[];
  /** Its sheets, relative to the summary. */
  files: string[];
  /** What its pages hold, for a revision to start from. Version 1 kept none. */
  book?: string;
}

export interface SettingChange {
  setting: string;
  was: string;
  now: string;
}

export interface Revision {
  /** Of a result that cannot be signed, the number that the next edition is due. */
  edition: number;
  revises: { edition: number; job: string };
  /** Counts of pages. */
  reprint: number;
  withdrawn: number;
  /** How many fewer groups a fresh run would have. */
  freshSaves: number;
  /** Only where some differ from the edition's. */
  settings?: SettingChange[];
  /** Only where it would withdraw courses that the officer has not agreed to. */
  missingCourses?: string[];
}

export interface FailedCohort extends CohortName {
  status: 'failed';
  students: number;
  registrations: number;
}

/** `summary.json`. That of a failed job, or of version 1 or 2, says nothing of certainty. */
export interface Summary extends Partial<CertaintyDigest> {
  schemaVersion: typeof SCHEMA_VERSION;
  status: 'complete' | 'partial' | 'failed';
  job: string;
  /** The hash of its files and settings alone, where its id has more in it. */
  input?: string;
  /** Whether it is an edition: complete, and no draft. Versions 1 and 2 did not say; `isSignable` tells for all. */
  signable?: boolean;
  /** Only where it is signable. */
  edition?: number;
  /** In the bucket, which of the books under its export's name it is of. */
  book?: string;
  /** The book's last edition before it, and in the bucket that one's prefix. */
  follows?: { edition: number; job: string; results?: string };
  revision?: Revision;
  /** The emptied books of the cohorts that have gone, by id. */
  retired?: Record<string, Book>;
  /** The name of the catalogue that was given, if one was. */
  catalogue?: string;
  exports: string[];
  /** Every setting used. These are the ones that a summary's readers need. A refused job may have none. */
  settings: { algorithm?: string; objective?: string; rowsPerPage?: number; draft?: boolean; strict?: boolean };
  warnings: Notice[];
  errors: Notice[];
  /** Only where there are some. */
  checks?: CourseChecks[];
  rows: RowCounts;
  /** Of the solved cohorts. */
  totals: Totals;
  /** Every other file of the result, relative to the summary. */
  files: string[];
  cohorts: (SolvedCohort | FailedCohort)[];
  /** In an output folder, a hash of each file as it was written. */
  digests?: Record<string, string>;
}

export function isDraft({ settings }: Pick<Summary, 'settings'>): boolean {
  return settings.draft === true;
}

export function isSignable(summary: Pick<Summary, 'status' | 'settings'>): boolean {
  return summary.status === 'complete' && !isDraft(summary);
}

/** Such a job is partial, though nothing may have been left out. */
export function awaitsConfirming({ settings, toConfirm, errors }: Summary): boolean {
  return settings.strict === true && Boolean(toConfirm) && errors.every(({ kind }) => kind === 'question');
}

export function editionOf({ edition, revision }: Summary): number {
  return edition ?? revision?.edition ?? 1;
}

export function failedSummary(
  { job, exports, settings }: Pick<Summary, 'job' | 'exports' | 'settings'>,
  kind: Notice['kind'],
  message: string,
): Summary {
  return {
    schemaVersion: SCHEMA_VERSION,
    status: 'failed',
    job,
    signable: false,
    exports,
    settings,
    warnings: [],
    errors: [{ kind, message, count: 1, examples: [] }],
    rows: noRows(),
    totals: totalsOf([]),
    files: [],
    cohorts: [],
  };
}

export interface Totals {
  cohorts: number;
  students: number;
  registrations: number;
  groups: number;
  pages: number;
  lowerBound: number;
  provenOptimal: number;
  baseline: { groups: number; pages: number };
}

export function totalsOf(cohorts: Summary['cohorts'], people = Infinity): Totals {
  const solved = cohorts.filter((cohort) => cohort.status === 'solved');
  const sum = (part: (cohort: SolvedCohort) => number): number =>
    solved.reduce((total, cohort) => total + part(cohort), 0);
  return {
    cohorts: solved.length,
    students: Math.min(
      people,
      sum(({ students }) => students),
    ),
    registrations: sum(({ registrations }) => registrations),
    groups: sum(({ groups }) => groups),
    pages: sum(({ pages }) => pages),
    lowerBound: sum(({ lowerBound }) => lowerBound),
    provenOptimal: sum(({ provenOptimal }) => Number(provenOptimal)),
    baseline: { groups: sum(({ baseline }) => baseline.groups), pages: sum(({ baseline }) => baseline.pages) },
  };
}

/** A wide gap beside the default search speaks of the proof, not of the grouping. Beside a weaker algorithm it may be either. */
export function isTooLargeToProve(
  cohort: Summary['cohorts'][number],
  { settings }: Pick<Summary, 'settings'>,
): boolean {
  if (cohort.status !== 'solved' || settings.algorithm !== 'aco-tabu') return false;
  const { students, lowerBound, groups, freshGroups = groups } = cohort;
  return students >= 100 && freshGroups - lowerBound > Math.max(3, freshGroups / 5);
}

/** The outcome in a sentence. It holds counts only, so it may go anywhere. */
export function describeOutcome(summary: Summary): string {
  const { status, totals } = summary;
  if (status === 'failed') return 'The job failed, and there is nothing to print.';
  const { students, cohorts, groups, pages, lowerBound, provenOptimal } = totals;
  const proof =
    provenOptimal === cohorts
      ? 'no grouping has fewer groups'
      : `${provenOptimal} of ${cohorts} are proven optimal, and no grouping has fewer than ${plural(lowerBound, 'group')}`;
  const large = summary.cohorts.filter((cohort) => isTooLargeToProve(cohort, summary)).length;
  const caveat = ` ${plural(large, 'cohort')} ${large === 1 ? 'is' : 'are'} too large to prove, so that gap is no sign of a poor grouping.`;
  const outcome = `${plural(students, 'student')} in ${plural(cohorts, 'cohort')}: ${plural(groups, 'group')} on ${plural(pages, 'page')}; ${proof}.${large > 0 ? caveat : ''}`;
  if (status !== 'partial') return outcome;
  return `${outcome} ${awaitsConfirming(summary) ? 'It cannot be signed yet.' : 'Some marks, rows, files or cohorts were left out.'}`;
}
