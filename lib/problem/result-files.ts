// The names of a result's files, by which we know our own.

export const SUMMARY = 'summary.json';
export const PICTURE = 'reading.html';
export const CHECKS = 'checks.csv';
export const GROUPING = 'grouping.json';
export const CHANGES_PDF = 'changes.pdf';
export const BOOKS = 'pages/';
export const SHEETS = 'sheets/';
export const SUMMARIES = 'summaries/';
/** In a result that is no edition, the pages of the last one that is, and its summary under a name of its own. */
export const LAST_EDITION = 'last-edition/';
export const EDITION_SUMMARY = 'edition.json';
/** Where replaced editions and edited files go, in an output folder. */
export const KEPT = 'kept/';
/** While one result replaces another, and there is no summary, this names the files of both. */
export const SWAPPING = 'unfinished-swap.json';

/** Matches a path from the result's folder. */
export const RESULT_FILE =
  /^(last-edition\/(edition\.json|grouping\.json|pages\/[a-z0-9-]+\.json)|summary\.json|(grouping|gpa)\.(json|csv)|(report|reading)\.html|(rejected|checks)\.csv|(sheets|summaries)\/[a-z0-9-]+\.(pdf|xlsx)|changes\.(json|pdf)|pages\/[a-z0-9-]+\.json)$/;

export const PICTURE_TITLE = 'How Broadsheet read your files';
export const REPORT_TITLE = 'Broadsheet report';

/** The part of a summary that names files. */
export interface FileList {
  files: string[];
  cohorts?: { id: string; files?: string[]; book?: string }[];
  digests?: Record<string, string>;
}

/** The files that a summary names. One from disk or from a bucket is not trusted to stay in its folder. */
export function filesOf({ files, cohorts = [], digests = {} }: FileList): string[] {
  const own = cohorts.flatMap((cohort) => [...(cohort.files ?? []), cohort.book ?? '']);
  return [...new Set([...files, ...own, ...Object.keys(digests)])].filter((file) => RESULT_FILE.test(file));
}
