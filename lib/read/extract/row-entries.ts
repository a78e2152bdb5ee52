// The registrations in one row, by the layout alone.
import { ADVICE } from '#advice';
import { cellName } from '../../problem/address.ts';
import type { Row } from '../formats/grid.ts';
import { isOneOf, type LayoutColumn, LIST_USES } from '../layout/layout.ts';
import { splitList } from '../list-cell.ts';
import { cleanMark, cleanText, saysNotRegistered, splitMark } from '../values.ts';
import type { Slot } from './slots.ts';
import { type EntryValues, RESIT_COLUMN } from './table.ts';

export interface RowEntry {
  values: EntryValues;
  /** The column of its mark, or else of its course. */
  cell: number;
  /** Its mark waits for the answer to a question. */
  unread?: boolean;
  fault?: string;
}

/** What a row holds, where a student has several. */
export type RowHolds = 'marks' | 'grades' | 'resits' | 'parts';

export interface RowRules {
  holds: RowHolds;
  addParts: boolean;
  onNotRegistered(): void;
}

const NOT_TICKED = /^(0|n|no|false)$/i;
const CODE_THEN_TITLE = /^(\p{L}{2,5}[ -]?\d{3,4}\p{L}?)[ :–(-]+(.*?)\)?$/u;

export function entriesInSlot({ cells, line }: Row, slot: Slot, rules: RowRules): RowEntry[] {
  const { columns, courseColumn } = slot;
  const textIn = (column: number | undefined): string => {
    const text = column === undefined ? '' : (cells[column] ?? '').trim();
    if (text === '' || slot.always || !saysNotRegistered(text)) return text;
    rules.onNotRegistered();
    return '';
  };
  const filled = slot.marks.filter(
    (column) => textIn(column) !== '' && !(columns.tick?.includes(column) && NOT_TICKED.test(textIn(column))),
  );
  const written = slot.code ?? textIn(courseColumn);
  if (!slot.always && filled.length === 0 && (slot.code !== undefined || written === '')) return [];

  const [, course = written, title] = (slot.codeHasTitle && CODE_THEN_TITLE.exec(cleanText(written))) || [];
  const base = {
    course,
    units: textIn(columns.units?.[0]) || slot.units,
    title: textIn(columns.title?.[0]) || title || slot.title,
    maximum: textIn(columns.maximum?.[0]),
  };
  const cell =
    columns.score?.[0] ??
    columns['score and grade']?.[0] ??
    columns.grade?.[0] ??
    filled[0] ??
    courseColumn ??
    slot.marks[0] ??
    -1;
  const entry = (score: string, grade: string, at = cell, attempt?: string): RowEntry => ({
    values: { ...base, score, grade, attempt },
    cell: at,
  });
  if (columns.unsure) return [{ ...entry('', '', columns.unsure[0]), unread: true }];
  if (rules.holds === 'parts') return [entry('', '')];

  const marks = (scores: number[] = [], grades: number[] = [], attempt?: string): RowEntry[] =>
    Array.from({ length: Math.max(scores.length, grades.length) }, (_, index) => {
      const [score, grade] = [textIn(scores[index]), textIn(grades[index])];
      const at = score !== '' ? scores[index] : (grades[index] ?? scores[index]);
      if (rules.holds === 'grades') return entry('', grade || score, at, attempt);
      const split = attempt || columns['score and grade']?.includes(at) ? splitAnyMark(cleanText(score)) : undefined;
      return entry(split?.[0] ?? score, grade || (split?.[1] ?? ''), at, attempt);
    }).filter(({ values }) => values.score !== '' || values.grade !== '');
  const scores = [...(columns.score ?? []), ...(columns['score and grade'] ?? [])];
  const entries = marks(scores, columns.grade, rules.holds === 'resits' ? RESIT_COLUMN : undefined);
  if (rules.addParts && scores.length === 0 && columns.part) {
    const parts = columns.part.map(textIn).map(cleanMark);
    const { score, isSum } = sumOf(parts);
    const held = isSum ? [] : columns.part.map((column, at) => `${cellName(column, line)} is ${parts[at] || 'empty'}`);
    const fault = isSum
      ? undefined
      : `The parts of this mark cannot be added up: ${held.join(', ')}. Fill in each, or add a "Total" column.`;
    entries[0] = { ...entry(score, entries[0]?.values.grade ?? '', columns.part[0]), fault };
  }
  for (const column of columns['grade and points']?.filter(textIn) ?? [])
    entries.push(entry('', splitMark(cleanText(textIn(column)))?.[1] ?? textIn(column), column));
  entries.push(...marks(columns.resit, columns['resit grade'], RESIT_COLUMN));
  const [finalScore, finalGrade] = [columns['final score']?.find(textIn), columns['final grade']?.findLast(textIn)];
  if (finalScore !== undefined || finalGrade !== undefined) {
    const last = entries.pop() ?? entry('', '', finalGrade);
    const { score = '', grade = '' } = last.values;
    const replaced = entry(
      textIn(finalScore) || score,
      textIn(finalGrade) || grade,
      finalScore ?? last.cell,
      last.values.attempt,
    );
    const isStale = finalGrade === undefined && grade !== '' && textIn(finalScore) !== score;
    const fault = isStale
      ? `${cellName(replaced.cell, line)} replaces the score, and nothing replaces the grade. ${ADVICE.addFinalGrade}`
      : finalScore === undefined
        ? last.fault
        : undefined;
    entries.push({ ...replaced, fault });
  }
  return entries.length > 0 ? entries : [entry('', '')];
}

/** Where a column is known to hold both, the score may be a code, as in `ABS(F)`, and a star is the score's. */
function splitAnyMark(text: string): [string, string] | undefined {
  const [, score, grade, star] = /^([\p{L}\d.]{1,6}) ?\((\p{L}{1,2}[+-]?)\)(\*?)$/u.exec(text) ?? [];
  return splitMark(text) ?? (score ? [score + star, grade] : undefined);
}

/** A blank or a code among the parts is not 0, so there is no sum. Where all have the same, that is the mark. */
export function sumOf(parts: string[]): { score: string; isSum: boolean } {
  if (parts.every((part) => /^\d+(\.\d{1,6})?$/.test(part)))
    return { score: String(parts.reduce((sum, part) => sum + Math.round(Number(part) * 1e6), 0) / 1e6), isSum: true };
  const isSum = parts.every((part) => part === parts[0]);
  return { score: isSum ? parts[0] : '', isSum };
}

export function entriesInList({ cells, line }: Row, { index, use }: LayoutColumn): RowEntry[] {
  const text = cleanText(cells[index] ?? '');
  if (/^(no)?$/i.test(text) || saysNotRegistered(text) || !isOneOf(use, LIST_USES)) return [];
  const order = use.match(/units|scores/g) ?? ([] as string[]);
  const { items, stray } = splitList(text);
  return items.map(({ code, numbers, grade }) => {
    const numberOf = (what: string): string => numbers[order.indexOf(what)] ?? '';
    const isCode = /^(ABS|INC|ABSENT)$/i.test(grade) && order.includes('scores');
    // With one number of two, nothing says which is missing, unless a code such as ABS stands for the score.
    const isWhole =
      numbers.length === order.length || numbers.length === 0 || (isCode && numbers.length === order.length - 1);
    if (stray !== '' || !isWhole || (order.includes('scores') && !/\d/.test(code))) {
      const fault = `Cell ${cellName(index, line)} holds "${text.slice(0, 80)}", which is unlike the column's other ${use}. Write it as they are.`;
      return { values: { course: /\d/.test(code) ? code : '', score: '', grade: '' }, cell: index, fault };
    }
    const [score, units] =
      isCode && numbers.length < order.length ? [grade, numbers[0]] : [numberOf('scores'), numberOf('units')];
    return { values: { course: code, score, grade: score === grade ? '' : grade, units }, cell: index };
  });
}

/** The fault of a row in which one cell is merged across the marks of several courses. */
export function mergedAcrossCourses({ spans, cells, line }: Row, slots: Slot[]): Map<Slot, string> {
  const faults = new Map<Slot, string>();
  for (const [from, to] of spans ?? []) {
    const covered = slots.filter(({ marks }) => marks.some((column) => column >= from && column <= to));
    if (covered.length < 2 || saysNotRegistered(cells[from].trim())) continue;
    const fault = `"${cells[from].slice(0, 60)}" in ${cellName(from, line)} is merged across ${covered.length} courses. Unmerge it, and put it under each course that it is for.`;
    for (const slot of covered) faults.set(slot, fault);
  }
  return faults;
}
