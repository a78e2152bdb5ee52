// What printing tells the page.
import type { Settings } from '../../pipeline/settings.ts';
import type { Changes } from '../../problem/book.ts';
import type { Cohort } from '../../problem/cohort.ts';
import type { CohortGrades } from '../../problem/grades.ts';
import { CHANGES_PDF, SHEETS, SUMMARIES } from '../../problem/result-files.ts';
import type { Summary } from '../../publish/summary.ts';
import type { HeldFile } from '../folder/folder.ts';

/** Where the page saves its results, in her folder. */
export const RESULTS = 'results/';

const TYPES: Record<string, string> = {
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
};

export function typeOf(file: string): string {
  return TYPES[file.replace(/.*\./, '')];
}

/** Only grouping counts, in cohorts. */
export interface Progress {
  stage: 'reading' | 'grouping' | 'finishing';
  done: number;
  total: number;
}

/** Where a student is printed. */
export interface Place {
  id: string;
  name: string;
  /** The cohort's id. */
  cohort: string;
  /** Both as printed, such as `4a`. */
  group: string;
  page: string;
  /** The page's position in the cohort's PDF, from 1. */
  position: number;
}

export interface Result {
  summary: Summary;
  /** All of the result's folder, by path, such as `sheets/law-2.pdf`. Each has its type. */
  files: Map<string, Blob>;
  /** Empty unless it is a revision. */
  changes: Changes[];
  places: Place[];
  /** By each cohort's id, for `cohortOf`. A result that was opened from her files has none. */
  cohorts: Map<string, Blob>;
}

/** A cohort's students and marks, and with a scale their results. */
export async function cohortOf({ cohorts }: Result, id: string): Promise<{ cohort: Cohort; grades?: CohortGrades }> {
  return JSON.parse(await (cohorts.get(id) as Blob).text());
}

export interface Merged {
  pdf: Blob;
  pages: number;
}

/** An edition that a job may follow. */
export interface Edition {
  number: number;
  job: string;
  /** Every setting that it was made with, its date among them. */
  settings: Settings;
  /** The folder that holds it among her files, such as `results/`. Not there if it was made in this tab. */
  folder?: string;
  /** Of the result that is this edition or carries it, each named from that result's folder. */
  files: HeldFile[];
}

/** The files in a folder, named from it. */
export function filesUnder(files: HeldFile[], folder: string): HeldFile[] {
  return files
    .filter(({ name }) => name.startsWith(folder))
    .map((file) => ({ ...file, name: file.name.slice(folder.length) }));
}

/** A result's PDFs in the order of printing. Of a revision's `changes`, only what has to be swapped. */
export function printingOrder({ summary, changes }: Result, what: 'whole' | 'changes'): string[] {
  const changed = changes.filter(({ reprint, withdrawn }) => reprint.length + withdrawn.length > 0).map(({ id }) => id);
  const solved = summary.cohorts.filter((cohort) => cohort.status === 'solved');
  const pdfsIn = (folder: string, files: string[]): string[] =>
    files.filter((file) => file.startsWith(folder) && file.endsWith('.pdf'));
  if (what === 'whole') return solved.flatMap(({ files }) => [...pdfsIn(SUMMARIES, files), ...pdfsIn(SHEETS, files)]);
  const summaries = solved.flatMap(({ id, files }) => (changed.includes(id) ? pdfsIn(SUMMARIES, files) : []));
  return [...summary.files.filter((file) => file === CHANGES_PDF), ...summaries];
}
