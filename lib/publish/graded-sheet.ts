// What grading adds to a sheet.
import { type Attempt, attemptsOf, isMarked, joinSittings, NO_MARK, splitSittings } from '../problem/attempt.ts';
import type { Registration } from '../problem/cohort.ts';
import { type CohortGrades, describeCover, type Figures, isCumulative, type Key } from '../problem/grades.ts';

const REMARK = 'Remark';
const DIFFERS = '*';

type FigureColumn = [heading: string, textOf: (figures: Figures) => string | number | null];

const CURRENT: FigureColumn[] = [
  ['Units taken', ({ units }) => units],
  ['Units passed', ({ unitsPassed }) => unitsPassed],
  ['Points', ({ points }) => points],
  ['GPA', ({ gpa }) => gpa],
];
const CUMULATIVE: FigureColumn[] = [
  ['Cum. units', ({ cumulativeUnits }) => cumulativeUnits],
  ['Cum. points', ({ cumulativePoints }) => cumulativePoints],
  ['CGPA', ({ cgpa }) => cgpa],
];

export function figureColumns(grades: CohortGrades): FigureColumn[] {
  const hasClasses = isCumulative(grades) && grades.classNames.length > 0;
  return [
    ...CURRENT,
    ...(isCumulative(grades) ? CUMULATIVE : []),
    ...(hasClasses ? [['Class so far', (figures) => figures.class] as FigureColumn] : []),
    [REMARK, remarkOf],
  ];
}

function remarkOf({ remark, differences }: Figures): string {
  return differences.length === 0
    ? remark
    : `${remark}. ${DIFFERS} Differs: ${differences.map(({ what }) => what).join(', ')}`;
}

/** It speaks only of these students, so that a change to another's row changes no other page. */
export function gradingKey(grades: CohortGrades, students: Figures[]): string {
  const differs = students.some(({ differences }) => differences.length > 0);
  const flag = differs ? ` ${DIFFERS} The export's figure differs from the one worked out; the report has both.` : '';
  return `${grades.key} ${describeCover(students)} A boxed mark is a fail.${flag}`;
}

export interface SheetCell extends Registration {
  isFail?: boolean;
}

/** A score that was graded in proportion shows its maximum. The export's own grade stands, and ours is printed where it gave none. */
export function gradedCell(
  cell: Registration,
  { grades, failed, differences }: Figures,
  key: Key | undefined,
): SheetCell {
  const { course, score, grade } = cell;
  const computed = Object.hasOwn(grades, course) ? grades[course] : undefined;
  const isFail = failed.includes(course);
  const attempts = attemptsOf(cell);
  const shown = (part: 'score' | 'grade'): string | undefined => {
    const isScaled = attempts.some(({ outOf }) => outOf !== undefined && outOf !== (key?.fullMarks ?? outOf));
    const withMaximum = ({ [part]: text, outOf }: Attempt): string | undefined =>
      outOf !== undefined && /^[\d.]+$/.test(text ?? '') ? `${text}/${outOf}` : text;
    return isScaled && !cell.unread && cell[part] ? joinSittings(attempts, withMaximum) : cell[part];
  };
  // An export may have its scores under "Grade".
  if (score === undefined && /^\d/.test(grade ?? '') && computed !== undefined && computed !== grade)
    return { ...cell, score: shown('grade'), grade: computed, isFail };
  const lacksFirst = attempts.length > 1 && !isMarked(attempts[0]);
  const ours = computed && /\d/.test(score ?? '') ? (lacksFirst ? `${NO_MARK} / ${computed}` : computed) : undefined;
  const flag = differences.some(({ what }) => what === course) ? DIFFERS : '';
  return {
    ...cell,
    score: shown('score'),
    grade: grade === undefined ? ours : withGapsFilled(grade, ours) + flag,
    isFail,
  };
}

/** A resit often comes with no grade, after a first sitting that has one. `F / –` would read as a fail. */
function withGapsFilled(given: string, ours: string | undefined): string {
  const [theirs, own] = [given, ours ?? ''].map(splitSittings);
  const hasGap = theirs.length === own.length && theirs.some((grade, at) => grade === '' && own[at] !== '');
  return hasGap ? theirs.map((grade, at) => grade || own[at] || NO_MARK).join(' / ') : given;
}
