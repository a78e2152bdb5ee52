// Accounts for the columns of a course that are neither its score nor its grade.
import { nameColumn } from '../../layout/ask.ts';
import type { Use } from '../../layout/layout.ts';
import { type Claims, claim, type Ground, guessed, named, proven } from '../claims/claim.ts';
import { holdsGpas, partsOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { FULL_MARKS, LEAST_HIGHEST_SCORE, MOST, SMALL, SMALL_SCALE } from '../measure/thresholds.ts';
import { TOO_SMALL } from '../naming/find-non-marks.ts';
import { type MarkLabel, namesPart, UNUSUAL } from '../words/mark-words.ts';
import { YES_OR_NO } from '../words/value-words.ts';
import { clash, columnsOf, type MarkChoice, type Member } from './mark-choice.ts';
import { askWhich, mayBeResit } from './mark-questions.ts';

/** A resit's mark may stand beside the same mark capped. A second resit has a number, or is another student's. */
export function askIfResitsDiffer(choice: MarkChoice): Claims {
  const resits = choice
    .open('resit')
    .filter(({ column, text }) => column.holdsNumbers && column.highest > 1 && !/\d/.test(text));
  return resits.length > 1 && clash(resits) ? askWhich(choice, columnsOf(resits), 'resit') : [];
}

export function* takeResits(choice: MarkChoice): Claims {
  const ground = named('resit-header', 'Its header speaks of a resit.');
  for (const member of choice.open('resit', 'resit grade')) {
    const { column, label } = member;
    if (column.mostly((value) => YES_OR_NO.test(value)))
      yield claim(column, 'ignored', proven('resit-ticks', 'It says who resits.'));
    else if (column.holdsMarks || column.share(() => true) === 0 || label?.holds === 'resit grade')
      yield choice.take(member, choice.decided('unsure') ? 'unsure' : (label?.holds as Use), ground);
  }
}

export function* takeNamedParts(choice: MarkChoice): Claims {
  const ground = named('part-header', 'Its header names a part of the mark, such as a test or an exam.');
  const { score } = choice;
  for (const member of choice.open('part'))
    if (!(score && raises(member.column, score))) yield choice.take(member, 'part', ground);
  for (const member of score || choice.decided('grade') ? choice.open(undefined) : [])
    if (member.column.holdsGrades && namesPart(member.text)) yield choice.take(member, 'part', ground);
}

export function* accountForLetters(choice: MarkChoice): Claims {
  const [score, grade] = [choice.score, choice.decided('grade')];
  for (const column of score || grade ? choice.columns(undefined) : []) {
    const isForAll = column.filled > 3 && column.filled * 2 > (score?.filled ?? 0);
    if (column.holdsGrades && column.counts.size === 1 && isForAll)
      yield claim(column, 'ignored', proven('one-letter-for-all', 'It is the same for everyone.'));
    else if (grade && column.filled > 0 && column.values.every((text, row) => !text || text === grade.values[row]))
      yield claim(column, 'ignored', proven('grade-twice', `It repeats ${nameColumn(grade)}.`));
  }
}

export function* accountForNumbers(choice: MarkChoice): Claims {
  const [score, grade] = [choice.score, choice.decided('grade')];
  const rest = choice.open('score', undefined).filter(({ column }) => column.holdsNumbers);
  if (rest.length === 0 || !(score || grade)) return;
  const addends = choice.partsOf(score ?? grade);
  // A few students' penalties, and their marks after them, add up to the score too.
  const summed = score && addends.every((column) => mayBeResit(column, score)) ? [] : addends;
  for (const member of rest) {
    const { column, label } = member;
    const noMark = whyNoMark(choice, member, score, grade);
    const isBelow = !score || column.numbers.every((number, row) => !(number > score.numbers[row]));
    const isPartSized =
      column.highest < LEAST_HIGHEST_SCORE ||
      (score !== undefined && column.highest < score.highest * 0.9 && column.filled >= score.filled * MOST);
    if (score && !noMark && mostlyRepeats(column, score)) continue;
    if (summed.includes(column) || partsOf(column, summed.slice(0, -1)))
      yield choice.take(member, 'part', proven('part-of-sum', 'With other columns, it adds up to the mark.'));
    else if (noMark) yield claim(column, 'ignored', noMark);
    else if (!label && isBelow && isPartSized && column.filled * 2 > column.values.length)
      yield choice.take(member, 'part', guessed('part-by-size', 'Its numbers are smaller than whole marks.'));
  }
  const percentage = score && !score.isTold && rest.find(({ column }) => mayBePercentage(column, score));
  if (percentage) yield* askWhich(choice, [score, percentage.column], 'score');
}

function whyNoMark(choice: MarkChoice, member: Member, score?: SampleColumn, grade?: SampleColumn): Ground | undefined {
  const { column, label } = member;
  if (score && column.equals(score)) return proven('copy-of-score', `It repeats ${nameColumn(score)}.`);
  // 69.5 and 70 may be different grades, so the audit asks which to print.
  if (score && !score.isTold && isRoundedFrom(column, score)) return undefined;
  if (score && label && (score.isTold || (isLesser(choice, label, score) && !column.amends(score))))
    return named('lesser-score', `It holds a lesser mark than ${nameColumn(score)}.`);
  if (choice.isSameForAll(column) && column.filled > 2 && !isSparse(column, score))
    return proven('one-number-a-course', 'It is the same for everyone in a course.');
  if (choice.isPerStudent(column)) return proven('one-number-a-student', "It is the same in each of a student's rows.");
  if (column.highest <= SMALL && (!score || score.highest > SMALL_SCALE))
    return holdsGpas(column) ? guessed('points-or-gpa', 'It holds grade points or a GPA.') : TOO_SMALL;
  if (score && mayBeResit(column, score)) return undefined;
  if (grade && column.follows(grade) && column.filled > grade.counts.size + 1)
    return proven('points-follow-grade', 'It holds grade points.');
  const scale = score && scaleOf(column, score);
  // To its right, the score times 1.05 is on the same scale, and moderated.
  const isModerated = scale && Math.abs(scale - 1) <= 0.25 && column.index > score.index && !score.isTold;
  return scale && !isModerated ? proven('score-rescaled', 'It holds the score on another scale.') : undefined;
}

/** What the score is multiplied by to give the column, if it is the same in every row. */
function scaleOf(column: SampleColumn, score: SampleColumn): number | undefined {
  const ratios = column.numbers.map((number, row) => number / score.numbers[row]).filter((ratio) => ratio > 0);
  const isSteady = ratios.length > 2 && ratios.every((ratio) => Math.abs(ratio - ratios[0]) < 0.02 * ratios[0]);
  return isSteady ? ratios[0] : undefined;
}

/** Beside a total in points may stand the same as a percentage. Only the officer knows which the board wants. */
function mayBePercentage(column: SampleColumn, score: SampleColumn): boolean {
  const scale = (column.highest <= FULL_MARKS && column.filled >= score.filled * MOST && scaleOf(column, score)) || 1;
  return scale > 1.1 || (scale < 0.95 && score.highest > FULL_MARKS);
}

/** Under `Bonus` may stand the score with its bonus added. The audit asks about it. */
function raises(column: SampleColumn, score: SampleColumn): boolean {
  const rises = column.numbers.map((number, row) => number - score.numbers[row]).filter((rise) => !Number.isNaN(rise));
  const isRaised = rises.every((rise) => rise >= 0) && rises.some((rise) => rise > 0);
  return column.index > score.index && !score.isTold && isRaised;
}

/** As the score less a penalty does. The audit asks about it. */
function mostlyRepeats(column: SampleColumn, score: SampleColumn): boolean {
  const same = column.numbers.filter((number, row) => number > 0 && number === score.numbers[row]);
  return column.index > score.index && !score.isTold && same.length * 2 > score.filled;
}

function isRoundedFrom(column: SampleColumn, score: SampleColumn): boolean {
  const pairs = column.numbers.map((number, row) => [number, score.numbers[row]]).filter(([a, b]) => a + b >= 0);
  return pairs.some(([a, b]) => a !== b) && pairs.every(([a, b]) => Number.isInteger(a) && Math.abs(a - b) < 1);
}

/** Capped resits are all the same too, but few students have one. */
function isSparse(column: SampleColumn, score: SampleColumn | undefined): boolean {
  return column.filled < (score?.filled ?? 0) * MOST && (column.highest > SMALL || (score?.highest ?? 0) <= 20);
}

/** A usual name gives way to a better one. An unusual one, such as `Moderated mark`, gives way only to the agreed mark. */
function isLesser(choice: MarkChoice, label: MarkLabel, score: SampleColumn): boolean {
  const rank = choice.group.members.find(({ column }) => column === score)?.label?.rank ?? UNUSUAL;
  return rank < label.rank && (label.rank < UNUSUAL || rank <= 0);
}
