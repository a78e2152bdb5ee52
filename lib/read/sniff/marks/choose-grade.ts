import { ADVICE } from '#advice';
import { nameColumn } from '../../layout/ask.ts';
import { type Claims, claimEach, guessed, named, proven, told } from '../claims/claim.ts';
import { keepsOrder } from '../measure/arithmetic.ts';
import type { SampleColumn } from '../measure/sample.ts';
import { GERMAN_GRADE, namesPart } from '../words/mark-words.ts';
import { bestOf, clash, columnsOf, type MarkChoice, type Member } from './mark-choice.ts';
import { askWhich } from './mark-questions.ts';

export function takeNamedGrade(choice: MarkChoice): Claims {
  const headed = choice.columns('grade');
  if (!choice.seeksGrade)
    return claimEach(headed, 'ignored', told('other-grade-told', `${ADVICE.Decisions} take another grade, or none.`));
  const best = bestOf(choice.open('grade'));
  if (best.length === 0) return [];
  const [{ column: grade }] = best;
  const resit = choice.decided('resit') ?? choice.columns('resit')[0];
  const isBeforeResit = ({ index }: SampleColumn): boolean => resit !== undefined && index < resit.index;
  const ofOneSitting = best.filter(({ column }) => isBeforeResit(column) === isBeforeResit(grade));
  const rivals = [...finerGrades(choice, best), ...ofOneSitting];
  if (clash(rivals, 'texts')) return askWhich(choice, columnsOf(rivals), 'grade');
  // The audit asks about a grade that only a few have, which may be a new one.
  const isRare = ({ filled }: SampleColumn): boolean => !resit && filled > 0 && filled * 2 < grade.filled;
  const lesser = headed.filter((column) => column !== grade && !isRare(column));
  return [
    choice.take(
      best[0],
      'grade',
      named('grade-header', 'Of the columns of its course, it has the best header for a grade.'),
    ),
    ...claimEach(lesser, 'ignored', named('lesser-grade', `It holds a lesser grade than ${nameColumn(grade)}.`)),
  ];
}

/** A pass or a fail is not plainly the grade, while letters beside it are unexplained. */
function finerGrades(choice: MarkChoice, best: Member[]): Member[] {
  if (!best.every(({ column }) => column.holdsPasses)) return [];
  return choice
    .open(undefined, 'grade')
    .filter(({ column, text }) => column.holdsGrades && !column.holdsPasses && !namesPart(text))
    .filter(({ column }) => column.counts.size > 1 || column.filled <= 3);
}

export function takeGradeByValues(choice: MarkChoice): Claims {
  const { score } = choice;
  const { student, courseColumn, code } = choice.group;
  if (!choice.seeksGrade || choice.decided('unsure', 'score and grade', 'grade and points')) return [];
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
  const passes = columnsOf(fitting.filter((member) => !best.includes(member)));
  const aside = claimEach(passes, 'ignored', proven('passes-follow-score', 'It holds passes and fails.'));
  if (best.length > 0 && clash(best, 'texts')) return [...aside, ...askWhich(choice, columnsOf(best), 'grade')];
  const isClass = (column: SampleColumn): boolean => /class/i.test(column.header) && column.mostly(isHonour);
  const banded = choice
    .open(undefined)
    .filter(({ column }) => score && (namesBandsOf(column, score) || isGermanGrade(column) || isClass(column)));
  // A course may be failed on a good total, for a poor exam.
  const results = letters.filter(({ column }) => code && column.holdsPasses);
  const grade = best[0] ?? [banded, results].find(({ length }) => length === 1)?.[0];
  const ground = guessed('grade-by-values', 'Its values look like grades, and no column is headed as the grade.');
  return grade ? [...aside, choice.take(grade, 'grade', ground)] : aside;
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
  return GERMAN_GRADE.test(column.header) && column.mostly((value) => /^[1-5]([.,][037])?$/.test(value));
}

export const isHonour = (value: string): boolean => /^([13PF]|2[.:][12])$/.test(value);

/** A `Class` of 1, 2.1, 2.2 and 3. */
export function holdsHonours(column: SampleColumn): boolean {
  return column.share((value) => /^2[.:][12]$/.test(value)) > 0 && column.share(isHonour) === 1;
}
