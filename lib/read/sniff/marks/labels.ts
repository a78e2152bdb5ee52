// A header proposes, and the values may veto. Each of these gives the label that stands.
import { MARK_USES } from '../../layout/layout.ts';
import { couldBeParts } from '../measure/arithmetic.ts';
import { FULL_MARKS, LEAST_HIGHEST_SCORE, MOST_UNITS, SMALL, SMALL_SCALE } from '../measure/thresholds.ts';
import { UNUSUAL } from '../words/mark-words.ts';
import { isGermanGrade } from './choose-grade.ts';
import type { MarkChoice, Member } from './mark-choice.ts';

type Label = Member['label'];

const PART: Label = { holds: 'part', rank: UNUSUAL };

export function checkFactLabel(choice: MarkChoice, { column, label, text }: Member): Label {
  const holds = label?.holds;
  // `C1` and `U2` are tests, unless they are the same for everyone in a course.
  if (holds === 'units' && /^\p{L} ?\d$/u.test(text) && !choice.isSameForAll(column)) return PART;
  if (holds === 'units' && text.length === 1 && column.highest > MOST_UNITS) return undefined;
  if (holds === 'note' && column.holdsRemarking) return undefined;
  // A fuller column "after the resit" is the final mark.
  if (holds === 'resit' && /after/i.test(text) && column.filled > choice.columns('resit')[0].filled)
    return { holds: 'score', rank: 0 };
  if (holds !== 'points' || choice.decided(...MARK_USES)) return label;
  const hasOthers = choice.open('score', 'grade', undefined).some((other) => other.label || other.column.holdsMarks);
  return hasOthers ? label : undefined;
}

/** A grade in letters, or in small numbers, goes before one in large numbers, which may be the score. */
export function checkGradeLabel(choice: MarkChoice, { column, label }: Member): Label {
  if (label?.holds === 'score' && choice.score && isGermanGrade(column)) return undefined;
  if (label?.holds !== 'grade' || !choice.seeksGrade) return label;
  const grades = choice.columns('grade');
  if (column.holdsNumbers && grades.some((other) => !other.holdsNumbers && other.filled > 0)) return undefined;
  const hasSmall = grades.some((other) => other.holdsNumbers && other.highest <= SMALL);
  return hasSmall && column.highest >= LEAST_HIGHEST_SCORE ? { ...label, holds: 'score' } : label;
}

export function checkScoreLabel(choice: MarkChoice, member: Member): Label {
  const { column, label, text } = member;
  if (label?.holds !== 'score' || choice.score) return label;
  const parts = choice.open('part').filter((part) => part.column.holdsNumbers);
  // Beside tests, a bare `Final` is the last exam, unless it is made of them.
  const isFinalExam = parts.length > 0 && /^finals?$/i.test(text) && choice.partsOf(column).length === 0;
  if (isFinalExam || parts.some((part) => leavesOutExam(choice, member, part))) return PART;
  // Under one code, a column of letters beside one of numbers is the grade, and one of words is the result.
  if (column.holdsGrades && choice.columns('score').some((other) => !other.holdsGrades)) return undefined;
  const hasNumbers = choice.columns('score', 'part', undefined).some((other) => other.holdsNumbers);
  return hasNumbers && column.holdsWords && column.figures.length === 0 ? undefined : label;
}

/** A small `Total` before the exam may be that of the coursework. */
function leavesOutExam(choice: MarkChoice, { column: total }: Member, { column: exam, text }: Member): boolean {
  const mayFollow = /exam/i.test(text) && exam.index > total.index && exam.highest > SMALL_SCALE;
  if (!mayFollow || !total.holdsNumbers || total.highest > FULL_MARKS / 2 || !couldBeParts([total, exam])) return false;
  const parts = choice.partsOf(total);
  return parts.length > 0 ? !parts.includes(exam) : exam.highest > total.highest;
}
