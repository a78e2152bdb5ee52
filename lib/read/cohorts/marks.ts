// What one entry says of its sitting.
import { type Attempt, numberIn, splitSittings, USUAL_MAXIMUM } from '../../problem/attempt.ts';
import type { Table } from '../extract/table.ts';
import { isLaterSitting, mentionsResit } from '../values.ts';
import type { Entry } from './entry.ts';

export interface Mark extends Omit<Attempt, 'source'> {
  entry: Entry;
  score: string;
  grade: string;
}

/** Whether any of a table's entries may be a resit. */
export function mayHoldResits({ layout, columns }: Table): boolean {
  return layout.resit || !!columns.attempt?.values.some(Boolean) || !!columns.semester?.values.some(mentionsResit);
}

export function sittingOf({ table, index }: Entry): number {
  const attempt = table.text('attempt', index);
  const own = Number.parseInt(attempt, 10) || (isLaterSitting(attempt, table.columns.attempt?.values) ? 2 : 1);
  return Math.max(own + Number(table.layout.resit), mentionsResit(table.text('semester', index)) ? 2 : 1);
}

export function isUnread({ table, index }: Entry): boolean {
  return table.unread.has(index);
}

/** The score that an entry gives its registration. A part gives none, unless it stands for the sum of them all. */
export function scoreOf({ table, index, instead }: Entry): string {
  return instead ?? table.text('score', index);
}

const ofResults = new WeakMap<Table, boolean>();

export function holdsOnlyResults(table: Table): boolean {
  const isResult = (text: string): boolean => /^(|p|f|pass(ed)?|fail(ed)?|ab?s?(ent)?|\p{Pd})$/iu.test(text);
  const grades = table.columns.grade?.values ?? [];
  if (!ofResults.has(table))
    ofResults.set(
      table,
      grades.some((text) => /^p/i.test(text)) && grades.every((text) => isResult(text) && text !== 'A'),
    );
  return ofResults.get(table) === true;
}

/** One, unless its cell holds several sittings, as `38 / 45`. */
export function marksOf(entry: Entry): Mark[] {
  const { table, index, outOf } = entry;
  const isGiven = !isUnread(entry);
  const score = isGiven ? scoreOf(entry).replace(` / ${outOf}`, `/${outOf}`) : '';
  const grade = isGiven && entry.instead === undefined ? table.text('grade', index) : '';
  const [scores, grades] = [score, grade].map((text) => (text.includes(' / ') ? splitSittings(text) : [text]));
  const first = entry.isCopy ? 1 : sittingOf(entry);
  return Array.from({ length: Math.max(scores.length, grades.length) }, (_, at) => ({
    entry,
    sitting: first + at,
    score: scores[at] ?? '',
    grade: grades[at] ?? '',
    ...(outOf !== undefined && outOf !== USUAL_MAXIMUM && { outOf }),
    ...(holdsOnlyResults(table) && { gradeIsResult: true }),
  }));
}

/** A score's share of its maximum, so that 62, 62.0, 62% and 31 out of 50 are one. A footnote's star is no part of it. */
export function shareOf({ score, outOf = USUAL_MAXIMUM }: Mark): number | undefined {
  const number = numberIn({ score: score.replace(/\*$/, ''), outOf });
  return number === undefined ? undefined : Number((number / outOf).toPrecision(12));
}

const bare = (text: string): string => text.replace(/\*$/, '').toUpperCase();

/** Whether two marks could be one. What either leaves blank is no difference. */
export function agree(a: Mark, b: Mark): boolean {
  const isSame = (one: string, other: string): boolean => one === '' || other === '' || bare(one) === bare(other);
  const share = shareOf(a);
  // A copy may have lost the header that gave the maximum.
  const isSameNumber = share !== undefined && (share === shareOf(b) || Number(a.score) === Number(b.score));
  return (isSameNumber || isSame(a.score, b.score)) && isSame(a.grade, b.grade);
}

export function isBlank({ score, grade }: Mark): boolean {
  return score === '' && grade === '';
}
