// Finds the columns that are headed like a course's whole mark, and hold only a part of it.
import { couldBeParts } from '../measure/arithmetic.ts';
import { UNUSUAL } from '../words/mark-words.ts';
import type { MarkChoice, Member } from './mark-choice.ts';

const HALF_MARKS = 50;
/** On a scale no greater, an exam and the whole mark look alike. */
const SMALL_SCALE = 20;

export function relabelParts(choice: MarkChoice): void {
  const parts = choice.open('part').filter(({ column }) => column.holdsNumbers);
  for (const member of parts.length > 0 ? choice.open('score') : [])
    if (isFinalExam(choice, member) || parts.some((part) => leavesOutExam(choice, member, part)))
      member.label = { holds: 'part', rank: UNUSUAL };
}

/** Beside tests, a bare `Final` is the last exam, unless it is made of them. */
function isFinalExam(choice: MarkChoice, { text, column }: Member): boolean {
  return /^finals?$/i.test(text) && choice.partsOf(column).length === 0;
}

/** A small `Total` before the exam may be that of the coursework. */
function leavesOutExam(choice: MarkChoice, { column: total }: Member, { column: exam, text }: Member): boolean {
  const mayFollow = /exam/i.test(text) && exam.index > total.index && exam.highest > SMALL_SCALE;
  if (!mayFollow || !total.holdsNumbers || total.highest > HALF_MARKS || !couldBeParts([total, exam])) return false;
  const parts = choice.partsOf(total);
  return parts.length > 0 ? !parts.includes(exam) : exam.highest > total.highest;
}
