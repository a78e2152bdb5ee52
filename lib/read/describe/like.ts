// Finds the texts of a `like` in a row.
import type { TableSetting } from '../../problem/question.ts';
import type { Row } from '../formats/grid.ts';
import { ANY_COLUMNS, IN_CODE, IN_HEADING, parsePattern } from '../layout/description.ts';
import { cleanCourseCode } from '../values.ts';
import { codeIn, differInCode, fold, textAt } from './texts.ts';

/** For each text of a `like`, the first and last column that it stands for. */
export type Spans = [number, number][];

/** A row's cells, as they are compared. */
export interface Folded {
  row: Row;
  texts: string[];
}

export function folded(row: Row): Folded {
  return { row, texts: row.cells.map((cell) => cell && fold(cell)) };
}

export class Like {
  readonly #written: string[];
  readonly #texts: string[];
  /** Where the entry takes a course from the text, another code may stand in its place. */
  readonly #mayVary: boolean[];
  readonly #first: number;

  constructor({ like = [], columns = {} }: TableSetting) {
    const courses = Object.values(columns).flatMap(
      (use) => parsePattern(use)?.flatMap((one) => one.course ?? []) ?? [],
    );
    const named = new Set(courses.map(cleanCourseCode));
    const takesAny = courses.includes(IN_CODE) || courses.includes(IN_HEADING);
    this.#written = like;
    this.#texts = like.map((text) => (text === ANY_COLUMNS ? text : fold(text)));
    this.#mayVary = like.map((text) => takesAny || named.has(cleanCourseCode(codeIn(text) ?? '')));
    this.#first = this.#texts.findIndex((text) => text !== '');
  }

  /** Each place where it stands in the row, from the left. */
  allIn(row: Folded): Spans[] {
    const all: Spans[] = [];
    for (let spans = this.#find(row, 0); spans; spans = this.#find(row, spans[spans.length - 1][1] + 1))
      all.push(spans);
    return all;
  }

  /** Other columns may stand between two texts. A blank is the very next column, which must have no header. */
  #find(row: Folded, from: number): Spans | undefined {
    const spans: Spans = [];
    let next = from;
    for (const [at, text] of this.#texts.entries()) {
      const isOwnPlace = text === '' || text === ANY_COLUMNS;
      const column = isOwnPlace ? next : this.#search(row, at, next);
      if (column < 0 || (text === '' && at > this.#first && row.texts[column])) return undefined;
      if (this.#texts[at - 1] === ANY_COLUMNS) spans[at - 1][1] = column - 1;
      if (at === this.#first) for (const [before, span] of spans.entries()) span.fill(column - at + before);
      spans.push([column, text === ANY_COLUMNS ? Infinity : column]);
      next = column + 1;
    }
    return spans;
  }

  #search({ row, texts }: Folded, at: number, from: number): number {
    for (let column = from; column < texts.length; column++) {
      if (texts[column] === this.#texts[at]) return column;
      if (this.#mayVary[at] && texts[column] && differInCode(this.#written[at], textAt(row, column))) return column;
    }
    return -1;
  }
}
