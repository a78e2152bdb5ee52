// What the reader tells the page of the one grid that she is looking at.
import type { ColumnPicture, CourseMarks } from '../../problem/picture.ts';
import type { Question } from '../../problem/question.ts';
import type { Layout } from '../../read/layout/layout.ts';
import type { Description } from '../../read/layout/step.ts';
import type { TableLine } from './overview.ts';

/** What a table gives, before it is joined to any other. */
export interface Yield {
  courses: CourseMarks[];
  /** Its first few students, with a mark for each of `courses`, or null where they are not registered. */
  students: { id: string; name: string; marks: (string | null)[] }[];
}

export interface TableView extends TableLine {
  layout: Layout;
  described?: Description;
  columns: ColumnPicture[];
  /** The lines of its rows, as ranges. */
  runs: [number, number][];
  /** Where only the mark is at fault, the student is still registered. */
  rejected: { line: number; reason: string; isOfMark: boolean }[];
  gives: Yield;
}

export interface GridView {
  tables: TableView[];
  /** About rows that are in no table. */
  questions: Question[];
  /** A first look stops at this line. */
  readUntil?: number;
}

/** How large a grid is, once it has been turned or split as her settings say. */
export interface GridShape {
  lines: number;
  /** For each column, about how many characters its cells need. */
  widths: number[];
}

/** The table that a cell is in or above, or else the last. A first look cannot tell beyond where it stopped. */
export function tableAt(
  { tables, readUntil = Infinity }: GridView,
  cell: { line: number; column: number },
): TableView | undefined {
  const across = tables.filter(({ between: [from, to] = [0, Infinity] }) => from <= cell.column && cell.column < to);
  if (cell.line > readUntil) return undefined;
  return across.find(({ runs }) => cell.line <= runs[runs.length - 1][1]) ?? across.at(-1);
}
