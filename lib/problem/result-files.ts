// The names of a result's files, by which we know our own.

export const SUMMARY = 'summary.json';
export const PICTURE = 'reading.html';
export const CHECKS = 'checks.csv';
export const GROUPING = 'grouping.json';
export const CHANGES_PDF = 'changes.pdf';
export const BOOKS = 'pages/';
export const SHEETS = 'sheets/';
export const SUMMARIES = 'summaries/';

/** Matches a path from the result's folder. */
export const RESULT_FILE =
  /^(summary\.json|(grouping|gpa)\.(json|csv)|(report|reading)\.html|(rejected|checks)\.csv|(sheets|summaries)\/[a-z0-9-]+\.(pdf|xlsx)|changes\.(json|pdf)|pages\/[a-z0-9-]+\.json)$/;

export const PICTURE_TITLE = 'How Broadsheet read your files';
export const REPORT_TITLE = 'Broadsheet report';
