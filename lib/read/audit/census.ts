import { isBlank, type Row } from '../formats/grid.ts';
import { columnsFor, type Layout, type Use } from '../layout/layout.ts';
import { scoreIn } from './looks.ts';

/** So many distinct texts show what kind of column it is. */
const MOST_TEXTS = 300;
/** The table itself keeps every text of these columns, so a few examples will do. */
const STORED: Use[] = ['student', 'course', 'score', 'grade', 'units', 'programme', 'level', 'session', 'semester'];
const FEW_TEXTS = 3;
const LONGEST_TEXT = 60;
/** So many rows show whether a column is a sum. */
const ROWS_ADDED = 2000;
/** A lecturer makes a slip now and then, and the checks list those. */
const SUMS_AGREEING = 0.9;

export interface Sum {
  total: number;
  parts: number[];
  /** The rows that have a total, and those of them in which the parts add up to it. */
  tried: number;
  agreed: number;
}

export function addsUp({ tried, agreed }: Sum): boolean {
  return agreed >= tried * SUMS_AGREEING;
}

/** A cell may be a view into a whole chunk of the file, which keeping it would keep too. Joining makes a copy. */
export function copyOf(cell: string, longest = LONGEST_TEXT): string {
  return ` ${cell.slice(0, longest)}`.trim();
}

interface Tally {
  count: number;
  texts: Set<string>;
  most: number;
}

function tallyOf(most: number): Tally {
  return { count: 0, texts: new Set(), most };
}

/** What each column of a table holds, whatever it was taken for. */
export class Census {
  /** One for each score that has parts. */
  readonly sums: Sum[];
  rows = 0;
  readonly #columns: (Tally | undefined)[] = [];
  readonly #between: [number, number];

  constructor(layout: Layout) {
    this.#between = layout.between ?? [0, Infinity];
    for (const { index, course } of columnsFor(layout, ...STORED))
      if (course === undefined) this.#columns[index] = tallyOf(FEW_TEXTS);
    const allParts = columnsFor(layout, 'part');
    this.sums = columnsFor(layout, 'score', 'score and grade').flatMap(({ index, course }) => {
      const parts = allParts.filter((part) => part.course === course).map((part) => part.index);
      return parts.length > 0 ? { total: index, parts, tried: 0, agreed: 0 } : [];
    });
  }

  see({ cells }: Row): void {
    const [from, to] = this.#between;
    for (let column = from; column < to && column < cells.length; column++) {
      const cell = cells[column];
      if (cell === '') continue;
      this.#columns[column] ??= tallyOf(MOST_TEXTS);
      const tally = this.#columns[column] as Tally;
      tally.count++;
      if (tally.texts.size < tally.most && !tally.texts.has(cell) && !isBlank(cell)) tally.texts.add(copyOf(cell));
    }
    if (this.rows++ < ROWS_ADDED) for (const sum of this.sums) add(sum, cells);
  }

  /** The columns that are not blank throughout. */
  get filled(): number[] {
    return this.#columns.flatMap((tally, column) => (tally?.texts.size ? column : []));
  }

  /** How many of a column's cells are not empty. */
  countIn(column: number): number {
    return this.#columns[column]?.count ?? 0;
  }

  /** The first so many distinct texts of a column, in the order met. */
  textsIn(column: number): string[] {
    return [...(this.#columns[column]?.texts ?? [])];
  }
}

function add(sum: Sum, cells: string[]): void {
  const total = scoreIn(cells[sum.total] ?? '');
  if (total === undefined) return;
  const added = sum.parts.reduce((so, column) => so + (scoreIn(cells[column] ?? '') ?? 0), 0);
  sum.tried++;
  if (Math.abs(added - total) <= 0.5) sum.agreed++;
}
