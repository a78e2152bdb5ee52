import { ADVICE } from '#advice';
import { listWords, nameApart, nameColumn } from '../../layout/ask.ts';
import { MARK_USES } from '../../layout/layout.ts';
import { type Claim, type Claims, claim, claimEach, guessed, named, proven, told } from '../claims/claim.ts';
import { holdsOnlyGpas, keepsOrder, partsOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { FULL_MARKS, LEAST_HIGHEST_SCORE, SMALL } from '../measure/thresholds.ts';
import { weightedPartsOf } from '../measure/weighted-total.ts';
import { mayBeWhole, namesAdjusted, UNUSUAL } from '../words/mark-words.ts';
import { bestOf, clash, columnsOf, type MarkChoice, type Member } from './mark-choice.ts';
import { askForTotal, askWhich } from './mark-questions.ts';

interface Sum {
  member: Member;
  parts: SampleColumn[];
}

export function setAsideOtherScores(choice: MarkChoice): Claims {
  const isTold = choice.score ? choice.score.isTold : choice.sample.options.headers.score === null;
  const others = choice.score ? choice.columns('score') : choice.columns('score', 'part', undefined);
  const marks = others.filter((column) => isTold && (column.holdsMarks || column.filled === 0));
  return claimEach(marks, 'ignored', told('other-score-told', `${ADVICE.Decisions} take another score, or none.`));
}

/** In a long table, a `Total` that is the same in each of a student's rows is the student's, not the course's. */
export function setAsideStudentTotals(choice: MarkChoice): Claims {
  const variesByCourse = choice
    .open('score', undefined)
    .some(({ column, label }) => (label || column.highest > SMALL) && !choice.isPerStudent(column));
  const totals = choice.columns('score').filter((one) => variesByCourse && one.filled > 0 && choice.isPerStudent(one));
  return claimEach(totals, 'ignored', proven('total-per-student', "It holds a total of the student's marks."));
}

export function takeScore(choice: MarkChoice): Claims {
  if (choice.score || choice.sample.options.headers.score === null || choice.decided('unsure')?.holdsNumbers) return [];
  const grade = choice.decided('grade');
  const numeric = choice.open('score', 'part', undefined).filter(({ column }) => column.holdsNumbers);
  const sums = totals(numeric);
  const [total] = sums;
  const isOverruled = ({ column }: Member): boolean =>
    total !== undefined && total.member.column.highest <= FULL_MARKS && isWithin(column, total);
  const headed = bestOf(choice.open('score').filter((member) => !isOverruled(member)));
  if (headed.length > 0) return takeNamedScore(choice, headed, sums);
  if (sums.length === 1 && total.member.label?.holds !== 'part') return [takeSum(choice, total)];
  // A "Final Grade" in numbers is the whole mark, beside its parts or beside others that are headed as parts.
  const isBesideParts = numeric.length > 0 && numeric.every(({ label }) => label?.holds === 'part');
  const isWhole =
    grade && (choice.partsOf(grade).length > 0 || (isBesideParts && grade.highest >= LEAST_HIGHEST_SCORE));
  if (grade?.holdsNumbers && isWhole) return [];
  const columns = columnsOf(numeric);
  const weighted = total ? [] : numeric.filter(({ column, label }) => !label && weightedPartsOf(column, columns));
  if (weighted.length !== 1) return takeScoreByValues(choice, isFine(grade) ? grade : undefined);
  return [choice.take(weighted[0], 'score', proven('score-is-weighted-sum', 'It is a weighted sum of other columns.'))];
}

function takeSum(choice: MarkChoice, { member, parts }: Sum): Claim {
  return choice.take(member, 'score', proven('score-is-sum', `It is the sum of ${listWords(nameApart(parts))}.`));
}

function* takeNamedScore(choice: MarkChoice, headed: Member[], [total, ...otherTotals]: Sum[]): Claims {
  const hasSubtotals = otherTotals.some(({ member }) => headed.includes(member));
  if (headed.includes(total?.member) && !hasSubtotals && !headed.some(({ text }) => namesAdjusted(text)))
    return yield takeSum(choice, total);
  const [first] = headed;
  const isUsual = (first.label?.rank ?? 0) < UNUSUAL;
  const rivals = isUsual || !total ? headed : [...new Set([...headed, total.member])];
  if (clash(rivals)) return yield* askWhich(choice, columnsOf(rivals), 'score');
  const ground = isUsual
    ? named('score-header', 'It is headed by its course, or has the best of the usual headers for a score.')
    : guessed('score-like-header', "Its header sounds like a score's, and no column has a better one.");
  // Columns that are never filled in the same row, as in two semesters' bands, are each read.
  for (const member of headed)
    yield member !== first && repeats(member.column, first.column)
      ? claim(member.column, 'ignored', proven('score-twice', `It repeats ${nameColumn(first.column)}.`))
      : choice.take(member, 'score', ground);
}

/** A pass or a fail does not stand in for the score, as a letter may. */
function isFine(grade: SampleColumn | undefined): boolean {
  return grade !== undefined && (grade.holdsNumbers || (grade.holdsGrades && !grade.holdsPasses));
}

/** The columns that others add up to, and that are no part of a greater sum. */
function totals(numeric: Member[]): Sum[] {
  if (numeric.length < 3) return [];
  const columns = columnsOf(numeric);
  const greatest = numeric.toSorted((a, b) => b.column.highest - a.column.highest).slice(0, 6);
  const sums = greatest.flatMap((member) => {
    const parts = partsOf(member.column, columns);
    return parts ? [{ member, parts }] : [];
  });
  const outer = sums.filter(({ member }) => !sums.some((sum) => isWithin(member.column, sum)));
  const distinct = outer.filter(
    ({ member }, index) => !outer.slice(0, index).some((other) => other.member.column.equals(member.column)),
  );
  // A sum of tests is itself a part, if the exam is not in it.
  const isOutdone = ({ member: { column: sum }, parts }: Sum): boolean =>
    columns.some((other) => !parts.includes(other) && other.highest > sum.highest && other.highest <= FULL_MARKS);
  return distinct.filter((sum) => sum.member.label?.holds === 'score' || !isOutdone(sum));
}

function takeScoreByValues(choice: MarkChoice, grade: SampleColumn | undefined): Claims {
  const { courseColumn, code, addParts } = choice.group;
  if (addParts && choice.decided('part')) return [];
  const parts = choice.open('part');
  const unknown = choice
    .open(undefined)
    .filter(
      ({ column }) =>
        (column.holdsScoresWithGrades || (column.holdsNumbers && column.highest < 1000)) &&
        !choice.isPerStudent(column) &&
        !(choice.isSameForAll(column) && column.filled > 1) &&
        !column.countsUp &&
        !(parts.length > 0 && holdsOnlyGpas(column)),
    );
  const letters = grade ?? choice.columns(undefined).find((column) => column.holdsGrades && !column.holdsPasses);
  const large = unknown.filter(({ column }) => column.highest > SMALL || column.holdsScoresWithGrades);
  const isLone = large.length === 1 && parts.length === 0;

  if (letters && !letters.holdsNumbers) {
    const ground = guessed('score-follows-grades', `It rises with the grades in ${nameColumn(letters)}.`);
    const ordered = unknown.filter(({ column }) => keepsOrder(column, letters, courseColumn));
    const full = ordered.filter(({ column }) => column.highest >= LEAST_HIGHEST_SCORE);
    const areVaried = letters.counts.size > 2;
    if (full.length === 1 && (large.length === 1 || areVaried)) return [choice.take(full[0], 'score', ground)];
    // On a scale of 10 or 20, the score is finer than the grade, and grade points are not.
    const finer = ordered.filter(({ column }) => column.highest > 5 && column.filled > 5 && !column.follows(letters));
    if (grade && areVaried && large.length === 0 && finer.length === 1) return [choice.take(finer[0], 'score', ground)];
    // With no other numbers beside it, one column may as well be a score out of 20 as a part.
    const mayBeScore = isLone && !large[0].column.follows(letters);
    if (mayBeScore && finer.includes(large[0]) && areVaried) return [choice.take(large[0], 'score', ground)];
    if (grade && !mayBeScore && large.every(({ column }) => column.highest < LEAST_HIGHEST_SCORE)) return [];
  }
  if (isLone && !grade && (code !== undefined || large[0].column.highest >= LEAST_HIGHEST_SCORE))
    return [choice.take(large[0], 'score', guessed('score-only-numbers', 'No other column has numbers like scores.'))];

  const isOnlyPart = large.length === 0 && parts.length === 1 && (parts[0].column.heading.maximum ?? 100) === 100;
  if (isOnlyPart && !grade && mayBeWhole(parts[0].text) && !/\d/.test(parts[0].text.replace('100', '')))
    return [choice.take(parts[0], 'score', guessed('score-only-part', 'It is headed as a part, but has no other.'))];

  const doubtful = [...parts, ...(letters ? large : unknown)]
    .filter(({ column }) => column.holdsNumbers)
    .sort((a, b) => a.column.index - b.column.index);
  const added = guessed('part-to-add', `It holds numbers, and ${ADVICE.decisions} say to add the parts up.`);
  if (addParts) return doubtful.map((member) => choice.take(member, 'part', added));
  return doubtful.length > 0 && !(letters && large.length === 0) ? askForTotal(choice, columnsOf(doubtful)) : [];
}

/** Letters beside the parts may have turned out to be no grades. */
export function askIfOnlyParts(choice: MarkChoice): Claims {
  const parts = choice.columns('part').filter((column) => column.holdsNumbers);
  const lacksMark = !choice.group.addParts && !choice.decided(...MARK_USES, 'tick', 'unsure');
  return parts.length > 0 && lacksMark ? askForTotal(choice, parts) : [];
}

/** `71.00 %` repeats `71`. */
function repeats(column: SampleColumn, first: SampleColumn): boolean {
  return column.values.every((value, row) => value === first.values[row] || column.numbers[row] === first.numbers[row]);
}

/** Whether a column is one of a sum's parts, or the subtotal of some. */
function isWithin(column: SampleColumn, { member, parts }: Sum): boolean {
  const own = column.equals(member.column) ? undefined : partsOf(column, parts);
  return parts.includes(column) || (own !== undefined && own.length < parts.length);
}
