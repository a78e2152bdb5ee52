// Tells a described table's students from the titles, notes and statistics among them, where no entry lists its rows.
import { isBlank, type Row } from '../formats/grid.ts';
import { columnsFor, type Layout, LIST_USES, MARK_USES, type Use } from '../layout/layout.ts';
import { hasStatisticLabel, lineOf } from '../sniff/tables/lines.ts';
import { textAt } from './texts.ts';

/** A `header` is a row of words that is not the table's own. A `stranger` has an id unlike those before a title. */
export type Verdict = 'row' | 'odd id' | 'statistics' | 'note' | 'header' | 'stranger';

type Kind = 'marks' | 'courses' | 'names' | 'serials';

interface Looks {
  /** No student has come yet. */
  isFirst: boolean;
  isAfterTitle: boolean;
  isNumbered: boolean;
  /** Only one of its cells is filled. */
  isAlone: boolean;
  /** It has words and no marks. */
  isHeader: boolean;
  hasMarks: boolean;
  hasCourse: boolean;
  hasName: boolean;
}

function shapeOf(id: string): string {
  return id.replace(/\p{L}+/gu, 'A').replace(/\d/g, '9');
}

export class RowRule {
  readonly #layout: Layout;
  readonly #columns: Record<Kind, number[]>;
  readonly #keyHeader: string | undefined;
  readonly #shapes = new Set<string>();
  /** Its first id had no digit, as where students are known by their names. */
  #hasWordsForIds = false;

  constructor(layout: Layout) {
    const indexesOf = (...uses: Use[]): number[] => columnsFor(layout, ...uses).map(({ index }) => index);
    this.#layout = layout;
    this.#keyHeader = layout.columns.find(({ index }) => index === layout.key)?.header;
    this.#columns = {
      marks: indexesOf(...MARK_USES, ...LIST_USES, 'part', 'tick'),
      courses: indexesOf('course', 'course and title').filter((index) => index !== layout.key),
      names: indexesOf('name', 'title'),
      serials: indexesOf('serial'),
    };
  }

  learn(row: Row): void {
    const id = textAt(row, this.#layout.key);
    if (this.#shapes.size === 0) this.#hasWordsForIds = !this.#isId(id);
    if (id !== '') this.#shapes.add(shapeOf(id));
  }

  /** `isAfterTitle` is whether a row that is no student's has come since the last that was. */
  judge(row: Row, isAfterTitle: boolean): Verdict {
    const id = textAt(row, this.#layout.key);
    if (/\d/.test(id) && this.#shapes.has(shapeOf(id))) return 'row';
    // A header's cell may be merged over the row below it.
    if (this.#shapes.size === 0 && id !== '' && id === this.#keyHeader) return 'note';
    if (hasStatisticLabel(lineOf(row))) return 'statistics';
    // The code in `Course:, GEO201` may stand in the column of ids.
    if (/^\D*:$/.test(textAt(row, this.#layout.key - 1))) return 'note';
    const has = (kind: Kind): boolean => this.#columns[kind].some((column) => !isBlank(row.cells[column] ?? ''));
    const isFirst = this.#shapes.size === 0;
    const isNumbered = this.#columns.serials.some((column) => /^\s*\d/.test(row.cells[column] ?? ''));
    const isAlone = row.cells.filter((cell) => !isBlank(cell)).length === 1 && this.#layout.columns.length > 1;
    const looks: Looks = {
      isFirst,
      isAfterTitle: isAfterTitle && !isFirst,
      isNumbered,
      isAlone,
      isHeader: !isFirst && !isAlone && !isNumbered && isWordy(row) && !hasGrades(row, this.#columns.marks),
      hasMarks: has('marks') || has('courses'),
      hasCourse: has('courses'),
      hasName: has('names'),
    };
    if (id === '') return this.#withNoId(looks);
    if (/^\D*:/.test(id)) return 'note';
    return this.#isId(id) ? withNewId(id, looks) : this.#withWords(looks);
  }

  /** A student who lacks an id is taken, so that the row is rejected aloud. */
  #withNoId({ isFirst, isAfterTitle, isNumbered, isHeader, hasMarks, hasName }: Looks): Verdict {
    if (hasMarks && this.#goesOn() && !isFirst && !isAfterTitle) return 'row';
    if (isHeader) return 'header';
    if (this.#columns.serials.length > 0) return isNumbered && (hasMarks || hasName) ? 'row' : 'note';
    const isPerson = this.#columns.names.length > 0 ? hasName : !isFirst;
    return hasMarks && isPerson && !isAfterTitle ? 'row' : 'note';
  }

  #withWords({ isFirst, isAfterTitle, isNumbered, isAlone, isHeader, hasMarks, hasCourse, hasName }: Looks): Verdict {
    if (isAlone) return 'note';
    const mayBeId = (isFirst || this.#hasWordsForIds) && !(isAfterTitle && isHeader);
    if (mayBeId && (hasMarks || hasName)) return 'row';
    if (isHeader && (isAfterTitle || !hasCourse)) return 'header';
    if (isAfterTitle) return 'stranger';
    if (isNumbered || hasCourse) return 'row';
    return hasMarks ? 'odd id' : 'note';
  }

  #isId(text: string): boolean {
    return /[\d@]/.test(text) && !text.includes(':') && (this.#layout.nameInId || !/\p{L}{3} \S*\p{L}{3}/u.test(text));
  }

  /** Whether a row with no id may go on from the one above. */
  #goesOn(): boolean {
    const { fillDown, gradesBelow, pointsBelow, underCodes } = this.#layout;
    return fillDown.length + underCodes.length > 0 || gradesBelow || pointsBelow;
  }
}

function withNewId(id: string, { isAlone, isAfterTitle }: Looks): Verdict {
  if (isAlone && (isAfterTitle || id.includes(' '))) return 'note';
  return isAfterTitle ? 'stranger' : 'row';
}

function isWordy({ cells }: Row): boolean {
  return !cells.some((cell) => /^\s*-?\d[\d.,]*\s*$/.test(cell));
}

function hasGrades({ cells }: Row, marks: number[]): boolean {
  const filled = marks.map((column) => (cells[column] ?? '').trim()).filter(Boolean);
  return filled.length > 0 && filled.every((text) => /^(\d+ ?\(?)?([A-F][+-]?|ABS)\)?$/i.test(text));
}
