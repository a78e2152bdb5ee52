// Tells a described table's students from the titles, notes and statistics among them, where no entry lists its rows.
import { isBlank, type Row } from '../formats/grid.ts';
import { columnsFor, type Layout, LIST_USES, MARK_USES, type Use } from '../layout/layout.ts';
import { hasStatisticLabel, lineOf } from '../sniff/tables/lines.ts';
import { textAt } from './texts.ts';

/** A `header` is a row of words that is not the table's own. A `stranger` has an id unlike those before a title. */
export type Verdict = 'row' | 'odd id' | 'statistics' | 'note' | 'header' | 'stranger';

type Kind = 'marks' | 'courses' | 'names' | 'serials';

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
    const isFirst = this.#shapes.size === 0;
    const isKnown = this.#shapes.has(shapeOf(id)) && /\d/.test(id);
    if (isKnown) return 'row';
    // A header's cell may be merged over the row below it.
    if (id !== '' && id === this.#keyHeader) return 'note';
    if (hasStatisticLabel(lineOf(row))) return 'statistics';
    const has = (kind: Kind): boolean => this.#columns[kind].some((column) => !isBlank(row.cells[column] ?? ''));
    const hasMarks = has('marks') || has('courses');
    const isAlone = row.cells.filter((cell) => !isBlank(cell)).length === 1 && this.#layout.columns.length > 1;
    if (this.#isId(id)) {
      if (isFirst) return isAlone && id.includes(' ') ? 'note' : 'row';
      return !isAfterTitle && !(isAlone && id.includes(' ')) ? 'row' : isAlone ? 'note' : 'stranger';
    }
    if (isAlone) return 'note';
    if (id === '' && hasMarks && this.#goesOn() && !isFirst && !isAfterTitle) return 'row';
    const isNumbered = this.#columns.serials.some((column) => /^\s*\d/.test(row.cells[column] ?? ''));
    if (
      id !== '' &&
      (isFirst || this.#hasWordsForIds) &&
      (hasMarks || has('names')) &&
      !(isAfterTitle && !isFirst && isWordy(row))
    )
      return 'row';
    if (!isFirst && !isNumbered && isWordy(row) && !hasGrades(row, this.#columns.marks)) return 'header';
    if (id !== '') return isNumbered || has('courses') ? 'row' : hasMarks && !isAfterTitle ? 'odd id' : 'note';
    // A student who lacks an id must be rejected aloud.
    if (this.#columns.serials.length > 0) return isNumbered && (hasMarks || has('names')) ? 'row' : 'note';
    const isPerson = this.#columns.names.length > 0 ? has('names') : !isFirst;
    return hasMarks && isPerson && !isAfterTitle ? 'row' : 'note';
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

function isWordy({ cells }: Row): boolean {
  return !cells.some((cell) => /^\s*-?\d[\d.,]*\s*$/.test(cell));
}

function hasGrades({ cells }: Row, marks: number[]): boolean {
  const filled = marks.map((column) => (cells[column] ?? '').trim()).filter(Boolean);
  return filled.length > 0 && filled.every((text) => /^(\d+ ?\(?)?([A-F][+-]?|ABS)\)?$/i.test(text));
}
