// What the reader tells the page of a whole job.

import type { LayoutReport, Verdict } from '../../problem/certainty.ts';
import type { Check } from '../../problem/checks.ts';
import type { Notice } from '../../problem/notices.ts';
import type { TablePicture, Understood } from '../../problem/picture.ts';
import type { Question, TableSetting } from '../../problem/question.ts';
import type { Row } from '../../read/formats/grid.ts';

/** A CSV file, or one worksheet. */
export interface GridName {
  file: string;
  worksheet?: string;
}

export interface TablePlace extends GridName {
  /** Its first row of students and its column of ids. Rows that are in no table have neither. */
  start?: { line: number; column: number };
  /** The columns that are its own, where other tables share its rows. */
  between?: [number, number];
  /** No other table is in its grid. */
  isAlone: boolean;
}

export interface TableLine extends TablePlace, Verdict, Pick<TablePicture, 'outcome' | 'summary' | 'rejectedCount'> {
  questions: Question[];
  /** The entry of the settings that describes it. */
  entry?: TableSetting;
}

export interface LayoutLine extends LayoutReport {
  /** Those that need her first. */
  members: TableLine[];
  /** The rows that head the first of them. */
  header: Row[];
  /** The entries of her settings that describe its tables and no others, if they describe them all. */
  descriptions: TableSetting[];
}

export interface FileLine {
  name: string;
  /** Those that have any cells. */
  grids: GridName[];
  /** Why it gave nothing, where that is a fault. */
  failure?: string;
}

export interface Overview {
  /** Not there if no registration could be read. */
  understood?: Understood;
  /** How many layouts are guessed, and how many questions are open. Either bars a final edition. */
  toConfirm: number;
  questions: number;
  /** How many results the scale leaves incomplete. */
  incomplete: number;
  /** With the grader's, where there is a scale. In order of course. */
  checks: Check[];
  warnings: Notice[];
  /** Any of these makes the job partial. */
  errors: Notice[];
  layouts: LayoutLine[];
  files: FileLine[];
  /** The grids that have cells, and nothing like a table. */
  tableless: GridName[];
  /** Her decisions that no longer fit any table. */
  unused: TableSetting[];
}

export function isSameGrid(a: GridName, b: GridName): boolean {
  return a.file === b.file && a.worksheet === b.worksheet;
}

export function nameGrid({ file, worksheet }: GridName): string {
  return worksheet === undefined ? file : `${file} › ${worksheet}`;
}

export function needsHer({ certainty, members }: LayoutLine): boolean {
  return certainty === 'guessed' || members.some(({ rejectedCount }) => rejectedCount > 0);
}

/** Those that could not even be opened. One that opens and gives nothing is seen to in Reading. */
export function unreadFiles({ files }: Overview): FileLine[] {
  return files.filter(({ failure, grids }) => failure && grids.length === 0);
}
