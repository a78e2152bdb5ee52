// What grading adds to a sheet.
import type { Registration } from '../problem/cohort.ts';
import { type CohortGrades, describeCover, type Figures, isCumulative } from '../problem/grades.ts';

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

/** The export's own grade stands. Ours is printed only where it gave none. */
export function gradedCell(cell: Registration, { grades, failed, differences }: Figures): SheetCell {
  const { course, score, grade } = cell;
  const computed = Object.hasOwn(grades, course) && /\d/.test(score ?? '') ? grades[course] : undefined;
  const ours = computed && score?.startsWith('– / ') ? `– / ${computed}` : computed;
  const flag = differences.some(({ what }) => what === course) ? DIFFERS : '';
  const isFail = failed.includes(course);
  // An export may have its scores under "Grade".
  if (score === undefined && /^\d/.test(grade ?? '') && Object.hasOwn(grades, course) && grades[course] !== grade)
    return { ...cell, score: grade, grade: grades[course], isFail };
  return { ...cell, grade: grade === undefined ? ours : grade + flag, isFail };
}
