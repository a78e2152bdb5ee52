/** One CSV file or worksheet. */
export interface Grid {
  file: string;
  worksheet?: string;
  /** The names of all the workbook's worksheets. */
  worksheets?: string[];
  hidden?: boolean;
  /** The file's name, with the worksheet's if it has one. */
  label: string;
  format: string;
  /** In text a stray separator can shift a row's cells; in a worksheet nothing can. */
  delimited: boolean;
  /** Its rows are the file's columns. */
  transposed?: boolean;
}

export interface Row {
  line: number;
  cells: string[];
  /** The first and last column of each cell that is merged across columns. Its text is in the first. */
  spans?: [number, number][];
  /** A last row with no line end, which may have been cut short. */
  unfinished?: boolean;
}

/** The rows and columns that a worksheet hides, as ranges in order. */
export interface Hidden {
  lines: [number, number][];
  columns: [number, number][];
}

/** Receives a grid's rows in order. */
export interface RowSink {
  row(row: Row): void;
  end(hidden?: Hidden): void;
}

export type OpenGrid = (grid: Grid) => RowSink;

/** The text of a cell whose formula has no stored result. */
export const UNCALCULATED = '#UNCALCULATED!';

/** Follows the text of a date that shows as a number, as 2 May does as `2.5`. */
export const IS_A_DATE = ' (a date)';

export function worksheetGrid(
  file: string,
  format: string,
  worksheet: string,
  worksheets: string[],
  hidden: boolean,
): Grid {
  const label = `${file}, ${hidden ? 'hidden ' : ''}sheet ${worksheet}`;
  return { file, worksheet, worksheets, hidden, label, format, delimited: false };
}

export function isBlank(cell: string): boolean {
  return cell === '' || !/[^\s\p{Cc}\ufeff]/u.test(cell);
}
