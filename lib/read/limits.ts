import { InputError } from '../problem/input-error.ts';

/** Far above real use. They keep a wrong or damaged file from exhausting memory. */
export const LIMITS = {
  /** Rows in a job; in a wide layout, filled course cells. */
  rows: 6_000_000,
  /** Grading holds more for each mark, and must fit the splitter's memory too. */
  gradedMarks: 3_000_000,
  csvBytes: 600e6,
  xlsxBytes: 150e6,
  xlsxUnpackedBytes: 500e6,
  workbookParts: 200_000,
  /** XLS, ODS and the like are held in memory whole. */
  otherWorkbookBytes: 60e6,
  otherWorkbookCells: 3_000_000,
  /** A worksheet's own limit. */
  columns: 16_384,
  /** Of a web page, the elements that are held at once, and how deeply they nest. */
  pageElements: 500_000,
  pageDepth: 2_000,
  /** A folder or a ZIP, with those inside it. */
  files: 20_000,
  zipBytes: 500e6,
  zipUnpackedBytes: 2000e6,
  /** ZIPs within ZIPs, the outermost included. */
  zipDepth: 3,
  /** The most that a spreadsheet cell holds. */
  fieldLength: 32_767,
  /** A grid that is turned on its side is held whole. */
  turnedCells: 5_000_000,
  rejectedRows: 100_000,
  cohortStudents: 25_000,
  cohortCourses: 4_000,
  /** Ids, codes and marks are printed whole, so they must fit a sheet. */
  printedLength: 100,
} as const;

export const SAVE_AS = 'Save it as XLSX or CSV.';

export function overLimit(
  place: string,
  limit: number,
  unit: string,
  advice = 'Split it into smaller exports.',
): InputError {
  const amount = unit.startsWith('MB') ? limit / 1e6 : limit;
  return new InputError(`${place} is over the limit of ${amount.toLocaleString('en')} ${unit}. ${advice}`);
}

export function tooWide(place: string): InputError {
  return overLimit(place, LIMITS.columns, 'columns', 'Copy the table alone into a new workbook.');
}

export function fieldTooLong(place: string): InputError {
  return overLimit(place, LIMITS.fieldLength, 'characters in a field', 'Shorten it, or look for a stray quote (").');
}
