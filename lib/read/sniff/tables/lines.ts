// What a row looks like, by itself.
import type { Row } from '../../formats/grid.ts';
import { cleanId, cleanLabel } from '../../values.ts';
import { isGrade, isKey, isMarkLike, isNoMark, isStatistic, isWords, numberIn } from '../words/cell-kinds.ts';
import { fieldHinted, fieldNamed, namesField, withoutGradebookNotes } from '../words/header-words.ts';
import { OUTCOME } from '../words/value-words.ts';

/** A row with its cells cleaned. */
export interface Line {
  line: number;
  cells: string[];
  /** The columns that are not blank. */
  filled: number[];
  spans?: [number, number][];
}

const cleaned = new WeakMap<Row, Line>();

export function lineOf(row: Row): Line {
  let line = cleaned.get(row);
  if (!line) {
    line = lineFrom(
      row,
      row.cells.map((cell) => cell && withoutGradebookNotes(cleanId(cleanLabel(cell)))),
    );
    cleaned.set(row, line);
  }
  return line;
}

export function lineFrom({ line, spans }: Pick<Row, 'line' | 'spans'>, cells: string[]): Line {
  const filled: number[] = [];
  for (let column = 0; column < cells.length; column++) if (cells[column]) filled.push(column);
  return { line, cells, filled, spans };
}

/** The line with every cell outside some columns blanked. */
export function cut(line: Line, [from, to]: [number, number]): Line {
  return lineFrom(
    line,
    line.cells.slice(0, to).map((cell, column) => (column < from ? '' : cell)),
  );
}

export function textsOf({ cells, filled }: Line): string[] {
  return filled.map((column) => cells[column]);
}

export function textOf(line: Line): string {
  return textsOf(line).join(', ');
}

export function isPhrase(line: Line): boolean {
  const texts = textsOf(line);
  return texts.length === 1 || (texts.length > 2 && texts[0].length > 20 && texts.every((text) => text === texts[0]));
}

const SO_MANY_UNITS =
  /^\(?(\d\d?(\.\d\d?)? ?(units?|credits?|cu|cr|[cer])|(units?|credits?|cu|cr)( hours?)?[ .:=]+\d\d?(\.\d\d?)?)\)?$/i;

/** The number in `3 units` or `Credit: 3`. */
export function unitsIn(text: string): string | undefined {
  return SO_MANY_UNITS.test(text) ? /[\d.]*\d/.exec(text.replace(/^\D+/, ''))?.[0] : undefined;
}

/** `Cursus, BMW21005`: a word for a course in any language, and a code. */
export function labelsCode(label: string, value: string): boolean {
  return /^\p{L}+$/u.test(label) && fieldHinted(label) === 'course' && isKey(value) && /\p{L}/u.test(value);
}

/** `Course:, CSC401, Units: 3`, or without colons `Course Code, CSC401, Level, 400`. */
export function isLabelled(line: Line): boolean {
  const texts = textsOf(line);
  const labels = texts.filter((text) => /^\p{L}[^\d:]*: ?-?$/u.test(text));
  // A header may end each of its cells with a colon.
  if (labels.length === texts.length && texts.some((text) => fieldNamed(text)?.field === 'student')) return false;
  // A label stands before its value, and a header's cell before another header.
  const isHeader = (text = ''): boolean => !text.includes(':') && fieldNamed(text) !== undefined;
  const isOverColumn = (label: string): boolean => texts.length > 3 && isHeader(texts[texts.indexOf(label) + 1]);
  if (!labels.every(isOverColumn) || texts[1]?.startsWith(':')) return true;
  const pairs = texts.filter((text) => /^(?!unnamed)\p{L}[^\d:]{1,30}: \S/iu.test(text));
  // `Credit: 3` again and again stands over each course of a header.
  if (pairs.length > 1 && pairs.every(unitsIn)) return false;
  if (pairs.length * 2 >= texts.length) return true;
  if (texts.length === 2 && labelsCode(texts[0], texts[1])) return true;
  const isLabel = (text: string): boolean => !/\d/.test(text) && fieldNamed(text) !== undefined;
  const isCourseFirst = texts.length % 2 === 0 && isLabel(texts[0]) && fieldNamed(texts[0])?.field !== 'student';
  return (
    isCourseFirst &&
    !namesField(texts[0], 'name', 'units', 'score', 'grade') &&
    texts.every((text, index) => (index % 2 === 0 ? !/\d/.test(text) : !fieldHinted(text) || /\d/.test(text))) &&
    texts.some((text) => /\d/.test(text)) &&
    texts.length <= 8
  );
}

/** A title, a note or a row of labels with their values. It may speak of a table, and never heads a column. */
export function isLetterhead(line: Line): boolean {
  return isPhrase(line) || isLabelled(line);
}

/** Whether the row's first word labels figures, as `Average` does, with no id before it. */
export function hasStatisticLabel(line: Line): boolean {
  const first = textsOf(line).find((text) => Number.isNaN(numberIn(text)) || isKey(text));
  if (first === undefined || !isStatistic(first)) return false;
  // A student's row may start with a result or a status.
  return !(OUTCOME.test(first) && textsOf(line).some(isKey));
}

/** Words, and no quantity: what a header has, and a student's row of marks does not. */
export function isWordy(line: Line): boolean {
  const texts = textsOf(line);
  if (texts.length > 2 && isKey(texts[0]) && texts.slice(1).every(isMarkLike) && texts.some(isGrade)) return false;
  const marks = texts.filter((text) => isMarkLike(text) && !/^(CR|EX|credit|[A-Z]\d?)$/i.test(text));
  return texts.length > 1 && marks.length * 4 < texts.length && !texts.some((text) => /^\d{1,2}([.,]\d+)?$/.test(text));
}

export function signatureOf({ cells, filled }: Line, reach = Infinity): string {
  return filled
    .filter((column) => column < reach)
    .map((column) => `${column}:${cells[column].toLowerCase()}`)
    .join('\n');
}

/** A row of grades may have the student's name under the id. */
export function holdsNameAndGrades({ cells, filled }: Line, key: number): boolean {
  const rest = filled.slice(1).map((column) => cells[column]);
  return (
    filled[0] === key &&
    isWords(cells[key]) &&
    rest.some(isGrade) &&
    rest.every((text) => isGrade(text) || isNoMark(text))
  );
}
