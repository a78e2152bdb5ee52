// Accounts for the columns of a course that are neither its score nor its grade.

import { nameColumn } from '../../layout/ask.ts';
import type { Use } from '../../layout/layout.ts';
import { holdsGpas, holdsOnlyGpas, partsOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { type MarkLabel, namesPart, UNUSUAL } from '../words/mark-words.ts';
import { LEAST_HIGHEST_SCORE, type MarkChoice, type Member } from './mark-choice.ts';
import { askWhich, mayBeResit } from './mark-questions.ts';

export function accountForRest(
  choice: MarkChoice,
  score: SampleColumn | undefined,
  grade: SampleColumn | undefined,
): void {
  const letters = grade ?? choice.decided('grade');
  const isUnsure = choice.decided('unsure') !== undefined;
  askIfResitsDiffer(choice);
  for (const member of choice.open('resit', 'resit grade')) {
    const { column, label } = member;
    if (column.filled > 0 && column.mostly((value) => /^(Y|N|YES|NO|TRUE|FALSE|0|1)$/.test(value)))
      column.ignore('says who resits');
    else if (
      column.filled === 0 ||
      column.holdsMarks ||
      column.share(() => true) === 0 ||
      label?.holds === 'resit grade'
    )
      choice.take(member, isUnsure ? 'unsure' : (label?.holds as Use));
  }
  for (const member of choice.open('part')) if (!(score && raises(member.column, score))) choice.take(member, 'part');
  for (const { column } of choice.group.addParts ? choice.open(undefined) : [])
    if (holdsOnlyGpas(column)) column.ignore('GPAs');
  if (!score && !letters) return;
  const rest = choice.open('score', undefined).filter(({ column }) => column.holdsNumbers);
  const percentage =
    score && score.decision?.by !== 'settings' && rest.find(({ column }) => mayBePercentage(column, score));
  const isForAll = ({ filled }: SampleColumn): boolean => filled > 3 && filled * 2 > (score?.filled ?? 0);
  const addends = rest.length > 0 ? choice.partsOf(score ?? letters) : [];
  // A few students' penalties, and their marks after them, add up to the score too.
  const summed = score && addends.every((column) => mayBeResit(column, score)) ? [] : addends;
  for (const member of choice.open(undefined))
    if (member.column.holdsGrades && namesPart(member.text)) choice.take(member, 'part');
    else if (member.column.holdsGrades && member.column.counts.size === 1 && isForAll(member.column))
      member.column.ignore('the same for everyone');
    else if (
      letters &&
      member.column.filled > 0 &&
      member.column.values.every((value, row) => value === '' || value === letters.values[row])
    )
      member.column.ignore(`repeats ${nameColumn(letters)}`);
  for (const member of rest) {
    const { column, label } = member;
    const reason = whyNoMark(choice, member, score, letters);
    const isBelow = !score || column.numbers.every((number, row) => !(number > score.numbers[row]));
    const isPartSized =
      column.highest < LEAST_HIGHEST_SCORE ||
      (score !== undefined && column.highest < score.highest * 0.9 && column.filled >= score.filled * 0.8);
    if (score && !reason && mostlyRepeats(column, score)) continue;
    if (summed.includes(column) || partsOf(column, summed.slice(0, -1))) choice.take(member, 'part');
    else if (reason) column.ignore(reason);
    else if (!label && isBelow && isPartSized && column.filled * 2 > column.values.length) choice.take(member, 'part');
  }
  if (percentage) askWhich(choice.sample, [score, percentage.column], 'score', choice.group.code);
}

/** A resit's mark may stand beside the same mark capped. A second resit has a number, or is another student's. */
function askIfResitsDiffer(choice: MarkChoice): void {
  const resits = choice
    .open('resit')
    .filter(({ column, text }) => column.holdsNumbers && column.highest > 1 && !/\d/.test(text));
  if (resits.length > 1) choice.agree(resits, 'resit');
}

function whyNoMark(
  choice: MarkChoice,
  { column, label }: Member,
  score: SampleColumn | undefined,
  grade: SampleColumn | undefined,
): string | undefined {
  if (score && column.equals(score)) return `repeats ${nameColumn(score)}`;
  // 69.5 and 70 may be different grades, so the audit asks which to print.
  if (score && score.decision?.by !== 'settings' && isRoundedFrom(column, score)) return undefined;
  if (
    score &&
    label &&
    (score.decision?.by === 'settings' || (isLesser(choice, label, score) && !column.amends(score)))
  )
    return `a lesser mark than ${nameColumn(score)}`;
  if (choice.isSameForAll(column) && column.filled > 2 && !isSparse(column, score))
    return 'the same for everyone in a course';
  if (choice.isPerStudent(column)) return "the same in each of a student's rows";
  if (column.highest <= 10 && (!score || score.highest > 20))
    return holdsGpas(column) ? 'grade points or a GPA' : 'too small to be a mark';
  if (score && mayBeResit(column, score)) return undefined;
  if (grade && column.follows(grade) && column.filled > grade.counts.size + 1) return 'grade points';
  const scale = score && scaleOf(column, score);
  // To its right, the score times 1.05 is on the same scale, and moderated.
  const isModerated = scale && Math.abs(scale - 1) <= 0.25 && column.index > score.index;
  return scale && (!isModerated || score.decision?.by === 'settings') ? 'the score on another scale' : undefined;
}

/** What the score is multiplied by to give the column, if it is the same in every row. */
function scaleOf(column: SampleColumn, score: SampleColumn): number | undefined {
  const ratios = column.numbers.map((number, row) => number / score.numbers[row]).filter((ratio) => ratio > 0);
  const isSteady = ratios.length > 2 && ratios.every((ratio) => Math.abs(ratio - ratios[0]) < 0.02 * ratios[0]);
  return isSteady ? ratios[0] : undefined;
}

/** Beside a total in points may stand the same as a percentage. Only the officer knows which the board wants. */
function mayBePercentage(column: SampleColumn, score: SampleColumn): boolean {
  const scale = (column.highest <= 100 && column.filled >= score.filled * 0.8 && scaleOf(column, score)) || 1;
  return scale > 1.1 || (scale < 0.95 && score.highest > 100);
}

/** Under `Bonus` may stand the score with its bonus added. The audit asks about it. */
function raises(column: SampleColumn, score: SampleColumn): boolean {
  const rises = column.numbers.map((number, row) => number - score.numbers[row]).filter((rise) => !Number.isNaN(rise));
  const isRaised = rises.every((rise) => rise >= 0) && rises.some((rise) => rise > 0);
  return column.index > score.index && score.decision?.by !== 'settings' && isRaised;
}

/** As the score less a penalty does. The audit asks about it. */
function mostlyRepeats(column: SampleColumn, score: SampleColumn): boolean {
  const same = column.numbers.filter((number, row) => number > 0 && number === score.numbers[row]);
  return column.index > score.index && score.decision?.by !== 'settings' && same.length * 2 > score.filled;
}

function isRoundedFrom(column: SampleColumn, score: SampleColumn): boolean {
  const pairs = column.numbers.map((number, row) => [number, score.numbers[row]]).filter(([a, b]) => a + b >= 0);
  return pairs.some(([a, b]) => a !== b) && pairs.every(([a, b]) => Number.isInteger(a) && Math.abs(a - b) < 1);
}

/** Capped resits are all the same too, but few students have one. */
function isSparse(column: SampleColumn, score: SampleColumn | undefined): boolean {
  return column.filled < (score?.filled ?? 0) * 0.8 && (column.highest > 10 || (score?.highest ?? 0) <= 20);
}

/** A usual name gives way to a better one. An unusual one, such as `Moderated mark`, gives way only to the agreed mark. */
function isLesser(choice: MarkChoice, label: MarkLabel, score: SampleColumn): boolean {
  const rank = choice.group.members.find(({ column }) => column === score)?.label?.rank ?? UNUSUAL;
  return rank < label.rank && (label.rank < UNUSUAL || rank <= 0);
}
