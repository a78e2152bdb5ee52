// The export's own figures. They are never replaced, only compared with ours.
import type { Cohort, Student } from '../problem/cohort.ts';
import { type GivenFigure, givenFigure } from '../problem/given-figures.ts';
import type { Difference, Figures } from '../problem/grades.ts';
import { divide } from './exact.ts';
import type { Totals } from './ledger.ts';
import type { GradingOptions } from './options.ts';

export type GivenValues = Partial<Record<GivenFigure, { heading: string; text: string }>>;

export function givenReader(
  { detailHeadings = [] }: Cohort,
  options: GradingOptions,
): (student: Student) => GivenValues {
  const columns = detailHeadings.map((heading, column) => ({ heading, column, figure: givenFigure(heading, options) }));
  // Of two columns with one meaning, the first is taken.
  const known = columns.filter(({ figure }) => figure).reverse();
  return ({ details = [] }) =>
    Object.fromEntries(known.map(({ heading, column, figure }) => [figure, { heading, text: details[column] ?? '' }]));
}

/** For each kind of remark, the standings that it fits. One of no known kind is not compared. */
const REMARKS: [RegExp, Figures['standing'][]][] = [
  [/probation/i, ['probation']],
  [/carry|repeat|\bc\/?o\b|\brpt\b|resit|fail|outstanding|\bref/i, ['carry-over', 'probation']],
  [/^pass(ed)?\b/i, ['pass']],
  [/good standing/i, ['pass', 'carry-over']],
];

export function differencesFrom(
  given: GivenValues,
  figures: Omit<Figures, 'differences'>,
  exact: Record<'gpa' | 'cgpa', Totals | undefined>,
  options: GradingOptions,
): Difference[] {
  const isRight = (figure: GivenFigure, text: string): boolean => {
    if (figure === 'remark') {
      const fits = REMARKS.find(([pattern]) => pattern.test(text))?.[1];
      const canTell =
        figures.standing !== 'incomplete' && (options.probationBelow !== undefined || !/probation/i.test(text));
      return !canTell || (fits?.includes(figures.standing) ?? true);
    }
    if (!/^\d+(\.\d+)?$/.test(text) || Number(text) === Number(figures[figure as 'gpa'])) return true;
    // A figure with more places than ours is right if it is right to all of them.
    const [totals, places] = [exact[figure as 'gpa'], Math.min(9, text.split('.')[1]?.length ?? 0)];
    if (!totals || places <= options.decimals) return false;
    return Math.abs(Number(divide(totals.points, totals.units, 12, 'down')) - Number(text)) < 10 ** -places;
  };
  return (['units', 'points', 'gpa', 'cgpa', 'remark'] as const).flatMap((figure) => {
    const [own, computed] = [given[figure], figures[figure]];
    const isComparable = own?.text && computed !== null && (figure !== 'cgpa' || exact.cgpa);
    return !isComparable || isRight(figure, own.text)
      ? []
      : { what: own.heading, given: own.text, computed: String(computed) };
  });
}
