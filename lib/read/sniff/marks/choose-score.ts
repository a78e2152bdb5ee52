import { nameColumn } from '../../layout/ask.ts';
import { MARK_USES } from '../../layout/layout.ts';
import { holdsOnlyGpas, keepsOrder, partsOf } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { weightedPartsOf } from '../measure/weighted-total.ts';
import { mayBeWhole, namesAdjusted, UNUSUAL } from '../words/mark-words.ts';
import { isGermanGrade } from './choose-grade.ts';
import { bestOf, LEAST_HIGHEST_SCORE, type MarkChoice, type Member } from './mark-choice.ts';
import { askForTotal } from './mark-questions.ts';
import { relabelParts } from './parts-named-whole.ts';

interface Sum {
  member: Member;
  parts: SampleColumn[];
}

export function takeScore(choice: MarkChoice, grade: SampleColumn | undefined): SampleColumn | undefined {
  const pinned = choice.decided('score', 'score and grade', 'grade and points', 'tick');
  if (pinned && pinned.decision?.by !== 'settings' && pinned.decision?.use === 'score') return pinned;
  if (pinned || choice.sample.options.headers.score === null) {
    for (const member of choice.open('score')) if (pinned && isGermanGrade(member.column)) member.label = undefined;
    for (const { column } of choice.open('score', ...(pinned ? [] : (['part', undefined] as const))))
      if (column.holdsMarks || column.filled === 0)
        column.ignore('the settings take another score, or none', 'settings');
    return pinned;
  }
  if (choice.decided('unsure')?.holdsNumbers) return undefined;
  const numeric = choice.open('score', 'part', undefined).filter(({ column }) => column.holdsNumbers);
  relabelParts(choice);
  const named = namedScores(choice);
  const [total, ...otherTotals] = totals(numeric);
  const isOverruled = (member: Member): boolean =>
    total !== undefined && total.member.column.highest <= 100 && isWithin(member.column, total);
  const standing = bestOf(named.filter((member) => !isOverruled(member)));
  const overall = weighing(standing, numeric, total ? [total, ...otherTotals] : []);
  if (overall) {
    for (const member of standing) choice.take(member, 'part');
    return choice.take(overall, 'score');
  }
  const hasSubtotals = otherTotals.some(({ member }) => standing.includes(member));
  const proven =
    hasSubtotals || standing.some(({ text }) => namesAdjusted(text))
      ? []
      : standing.filter(({ column }) => column === total?.member.column);

  if (standing.length > 0) {
    const best = proven.length > 0 ? proven : standing;
    const isSure = (best[0].label?.rank ?? 0) < UNUSUAL || proven.length > 0 || !total;
    return choice.agree(isSure ? best : [...new Set([...best, total.member])], 'score')
      ? takeAll(choice, best)
      : undefined;
  }
  if (total && otherTotals.length === 0 && total.member.label?.holds !== 'part')
    return choice.take(total.member, 'score');
  const columns = numeric.map(({ column }) => column);
  // A "Final Grade" in numbers is the whole mark, beside its parts or beside others that are headed as parts.
  const isBesideParts = numeric.length > 0 && numeric.every(({ label }) => label?.holds === 'part');
  const isWhole =
    grade && (choice.partsOf(grade).length > 0 || (isBesideParts && grade.highest >= LEAST_HIGHEST_SCORE));
  if (grade?.holdsNumbers && isWhole) return undefined;
  const weighted = total ? [] : numeric.filter(({ column, label }) => !label && weightedPartsOf(column, columns));
  return weighted.length === 1
    ? choice.take(weighted[0], 'score')
    : takeScoreByValues(choice, isFine(grade) ? grade : undefined);
}

/** A pass or a fail does not stand in for the score, as a letter may. */
function isFine(grade: SampleColumn | undefined): boolean {
  return grade !== undefined && (grade.holdsNumbers || (grade.holdsGrades && !grade.holdsPasses));
}

/** A column to the right of the totals that is a weighted sum of them, as of theory and practice. */
function weighing(named: Member[], numeric: Member[], sums: Sum[]): Member | undefined {
  const outer = numeric.filter(
    ({ column }) => column.highest > 10 && !sums.some(({ parts }) => parts.includes(column)),
  );
  const columns = outer.map(({ column }) => column);
  const isLast = ({ column, label }: Member): boolean =>
    label?.holds !== 'part' && named.every((total) => total.column.index < column.index);
  return outer
    .filter((member) => named.length > 0 && isLast(member))
    .find(({ column }) =>
      weightedPartsOf(column, columns)?.some((part) => named.some((total) => total.column === part)),
    );
}

/** In a long table, a `Total` that is the same in each of a student's rows is the student's, not the course's. */
function namedScores(choice: MarkChoice): Member[] {
  const variesByCourse = choice
    .open('score', undefined)
    .some(({ column, label }) => (label || column.highest > 10) && !choice.isPerStudent(column));
  for (const { column } of variesByCourse ? choice.open('score') : [])
    if (choice.isPerStudent(column) && column.filled > 0) column.ignore("a total of the student's marks");
  const left = choice.open('score');
  const letters = left.filter(({ column }) => column.holdsGrades);
  // Under one code, a column of letters beside one of numbers is the grade.
  if (letters.length < left.length) for (const member of letters) member.label = undefined;
  // And one of words is the result.
  const hasNumbers = choice.open('score', 'part', undefined).some(({ column }) => column.holdsNumbers);
  for (const member of hasNumbers ? left : [])
    if (member.column.holdsWords && member.column.figures.length === 0) member.label = undefined;
  return choice.open('score');
}

/** The columns that others add up to, and that are no part of a greater sum. */
function totals(numeric: Member[]): Sum[] {
  if (numeric.length < 3) return [];
  const columns = numeric.map(({ column }) => column);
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
  return distinct.filter(
    ({ member, parts }) =>
      member.label?.holds === 'score' ||
      !numeric.some(
        ({ column }) =>
          column !== member.column &&
          !parts.includes(column) &&
          column.highest > member.column.highest &&
          column.highest <= 100,
      ),
  );
}

/** Columns of one course that are never filled in the same row, as in two semesters' bands, are each read. */
function takeAll(choice: MarkChoice, members: Member[]): SampleColumn {
  for (const member of members.slice(1)) {
    if (repeats(member.column, members[0].column)) member.column.ignore(`repeats ${nameColumn(members[0].column)}`);
    else choice.take(member, 'score');
  }
  return choice.take(members[0], 'score');
}

function takeScoreByValues(choice: MarkChoice, grade: SampleColumn | undefined): SampleColumn | undefined {
  const { courseColumn, code, addParts } = choice.group;
  if (addParts && choice.decided('part')) return undefined;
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
  const letters =
    grade ?? choice.open(undefined).find(({ column }) => column.holdsGrades && !column.holdsPasses)?.column;
  const large = unknown.filter(({ column }) => column.highest > 10 || column.holdsScoresWithGrades);

  if (letters && !letters.holdsNumbers) {
    const ordered = large.filter(
      ({ column }) => column.highest >= LEAST_HIGHEST_SCORE && keepsOrder(column, letters, courseColumn),
    );
    if (ordered.length === 1 && (large.length === 1 || letters.counts.size > 2))
      return choice.take(ordered[0], 'score');
    // On a scale of 10 or 20, the score is finer than the grade, and grade points are not.
    const small = unknown.filter(
      ({ column }) =>
        column.highest > 5 &&
        column.filled > 5 &&
        !column.follows(letters) &&
        keepsOrder(column, letters, courseColumn),
    );
    if (grade && grade.counts.size > 2 && large.length === 0 && small.length === 1)
      return choice.take(small[0], 'score');
    // With no other numbers beside it, one column may as well be a score out of 20 as a part.
    const isLone = large.length === 1 && parts.length === 0 && !large[0].column.follows(letters);
    if (isLone && small.includes(large[0]) && letters.counts.size > 2) return choice.take(large[0], 'score');
    if (grade && !isLone && large.every(({ column }) => column.highest < LEAST_HIGHEST_SCORE)) return undefined;
  }
  if (
    large.length === 1 &&
    parts.length === 0 &&
    !grade &&
    (code !== undefined || large[0].column.highest >= LEAST_HIGHEST_SCORE)
  )
    return choice.take(large[0], 'score');
  if (
    large.length === 0 &&
    parts.length === 1 &&
    !grade &&
    mayBeWhole(parts[0].text) &&
    (parts[0].column.heading.maximum ?? 100) === 100 &&
    !/\d/.test(parts[0].text.replace('100', ''))
  )
    return choice.take(parts[0], 'score');

  const doubtful = [...parts, ...(letters ? large : unknown)]
    .filter(({ column }) => column.holdsNumbers)
    .sort((a, b) => a.column.index - b.column.index);
  if (addParts) for (const member of doubtful) choice.take(member, 'part');
  else if (doubtful.length > 0 && !(letters && large.length === 0))
    askForTotal(
      choice.sample,
      doubtful.map(({ column }) => column),
      code,
    );
  return undefined;
}

/** Letters beside the parts may have turned out to be no grades. */
export function askIfOnlyParts(choice: MarkChoice): void {
  const parts = choice.open('part').flatMap(({ column }) => (column.holdsNumbers ? column : []));
  if (parts.length > 0 && !choice.group.addParts && !choice.decided(...MARK_USES, 'tick', 'unsure'))
    askForTotal(choice.sample, parts, choice.group.code);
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
