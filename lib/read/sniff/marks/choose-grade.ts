import { nameColumn } from '../../layout/ask.ts';
import { isOneOf } from '../../layout/layout.ts';
import { keepsOrder } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { namesPart } from '../words/mark-words.ts';
import { bestOf, type MarkChoice, type Member } from './mark-choice.ts';

export function takeNamedGrade(choice: MarkChoice): SampleColumn | undefined {
  const pinned = choice.decided('grade');
  const named = choice.open('grade');
  if (pinned || choice.sample.options.headers.grade === null) {
    for (const { column } of named) column.ignore('the settings take another grade, or none', 'settings');
    return pinned;
  }
  // A grade that is letters goes before one that is numbers, which may be the score.
  const letters = named.filter(({ column }) => !column.holdsNumbers && column.filled > 0);
  for (const member of letters.length > 0 ? named : []) if (member.column.holdsNumbers) member.label = undefined;
  // So does one in small numbers, beside one in large.
  const hasSmall = named.some(({ column }) => column.holdsNumbers && column.highest <= 10);
  for (const member of hasSmall ? choice.open('grade') : [])
    if (member.column.highest > 40) member.label = { holds: 'score', rank: member.label?.rank ?? 0 };
  const best = bestOf(choice.open('grade'));
  const resit = choice.decided('resit') ?? choice.open('resit')[0]?.column;
  const ofOneSitting = best.filter(
    ({ column }) => !resit || column.index < resit.index === best[0].column.index < resit.index,
  );
  if (best.length === 0 || !choice.agree([...finerGrades(choice, best), ...ofOneSitting], 'grade')) return undefined;
  // The audit asks about a grade that only a few have, which may be a new one.
  const isRare = ({ filled }: SampleColumn): boolean => !resit && filled > 0 && filled * 2 < best[0].column.filled;
  for (const { column } of choice.open('grade'))
    if (column !== best[0].column && !isRare(column))
      column.ignore(`a lesser grade than ${nameColumn(best[0].column)}`, 'header');
  return choice.take(best[0], 'grade');
}

/** A pass or a fail is not plainly the grade, while letters beside it are unexplained. */
function finerGrades(choice: MarkChoice, named: Member[]): Member[] {
  if (!named.every(({ column }) => column.holdsPasses)) return [];
  return choice
    .open(undefined, 'grade')
    .filter(({ column, text }) => column.holdsGrades && !column.holdsPasses && !namesPart(text))
    .filter(({ column }) => column.counts.size > 1 || column.filled <= 3);
}

export function takeGradeByValues(choice: MarkChoice, score: SampleColumn | undefined): void {
  const { student, courseColumn, code } = choice.group;
  if (
    choice.decided('unsure') ||
    choice.sample.options.headers.grade === null ||
    isOneOf(score?.decision?.use, ['score and grade', 'grade and points'])
  )
    return;
  const letters = choice.open(undefined).filter(({ column }) => column.holdsGrades);
  const fitting = letters.filter(({ column }) => {
    if (score?.holdsNumbers)
      return (
        keepsOrder(score, column, courseColumn) &&
        (column.counts.size > 1 || code !== undefined || column.index === score.index + 1)
      );
    const varies = student !== undefined && !student.isUnique ? !column.follows(student) : column.counts.size > 2;
    return code !== undefined || varies;
  });
  const finest = fitting.filter(({ column }) => !column.holdsPasses);
  const best = finest.length > 0 || score ? finest : fitting;
  if (best.length > 0 && choice.agree(best, 'grade')) choice.take(best[0], 'grade');
  const banded = choice
    .open(undefined)
    .filter(
      ({ column }) =>
        score &&
        best.length === 0 &&
        (namesBandsOf(column, score) ||
          isGermanGrade(column) ||
          (/class/i.test(column.header) && column.mostly(isHonour))),
    );
  if (banded.length === 1) choice.take(banded[0], 'grade');
  // A course may be failed on a good total, for a poor exam.
  const results = letters.filter(({ column }) => code && column.holdsPasses && !choice.decided('grade', 'unsure'));
  if (results.length === 1) choice.take(results[0], 'grade');
  for (const { column } of fitting) if (!column.decision) column.ignore('passes and fails');
  for (const { column } of score?.holdsNumbers && !code ? letters : [])
    if (!column.decision && column.counts.size < 5 && column.filled * 2 >= (score?.filled ?? 0))
      column.ignore("letters that do not follow the scores' order");
}

/** Grades in any alphabet: a few short texts after the score, each with a range of scores to itself. */
function namesBandsOf(column: SampleColumn, score: SampleColumn): boolean {
  const { counts, filled, values } = column;
  if (column.index < score.index) return false;
  if (counts.size < 3 || filled < counts.size + 3 || !column.mostly((value) => /^\p{L}\D{0,11}$/u.test(value)))
    return false;
  const rising = [...values.keys()]
    .filter((row) => values[row] !== '' && score.numbers[row] >= 0)
    .sort((a, b) => score.numbers[a] - score.numbers[b])
    .map((row) => values[row]);
  return (
    rising.length > filled / 2 && rising.filter((value, at) => value !== rising[at - 1]).length === new Set(rising).size
  );
}

export function isGermanGrade(column: SampleColumn): boolean {
  return /^((end)?note|bewertung)$/i.test(column.header) && column.mostly((value) => /^[1-5]([.,][037])?$/.test(value));
}

export const isHonour = (value: string): boolean => /^([13PF]|2[.:][12])$/.test(value);

/** A `Class` of 1, 2.1, 2.2 and 3. */
export function holdsHonours(column: SampleColumn): boolean {
  return column.share((value) => /^2[.:][12]$/.test(value)) > 0 && column.share(isHonour) === 1;
}
