import type { Verdict } from '../problem/certainty.ts';
import type { KeptRow } from '../problem/picture.ts';
import type { Question } from '../problem/question.ts';
import type { Census } from './audit/census.ts';
import type { Totals } from './audit/totals.ts';
import type { UnusedCells } from './audit/unused-cells.ts';
import type { Trace } from './describe/trace.ts';
import type { Table } from './extract/table.ts';
import type { Grid, Hidden } from './formats/grid.ts';
import type { Description } from './layout/step.ts';

/** A table as it was found, read or not. Tables that lie side by side have one each, and share their rows. */
export interface Section {
  table: Table;
  /** The rows of a list of students or of courses, which gives no registration itself. */
  list?: Table;
  /** What the job took that list for, if anything. */
  joinedAs?: 'roster' | 'catalogue';
  described?: Description;
  unused: UnusedCells;
  totals: Totals;
  census: Census;
  /** Its grid's, which its other tables share. */
  trace: Trace;
  questions: Question[];
  /** The columns that the audit asked about. */
  doubted: number[];
  /** The lines of its rows, as ranges. */
  runs: [number, number][];
  /** Its top and bottom, and other rows worth showing. */
  excerpt: KeptRow[];
}

/** All that came of one grid. */
export interface GridContents {
  grid: Grid;
  sections: Section[];
  rowsRead: number;
  hidden?: Hidden;
  /** About rows that are in no table. */
  questions: Question[];
  /** Its first rows, if it has no table. */
  excerpt: KeptRow[];
  /** A header that no row follows. */
  hasEmptyHeader: boolean;
}

/** How sure it is that a table was read rightly; or, with no section, that a grid's rows in no table hold no marks. */
export interface Judged {
  contents: GridContents;
  section?: Section;
  verdict: Verdict;
}
