import { gradeCohorts } from '../../lib/grade/grade-cohorts.ts';
import { parseSettings } from '../../lib/pipeline/settings.ts';
import { proofread } from '../../lib/publish/proofread.ts';
import { markOf, SheetMaker } from '../../lib/publish/sheet.ts';
import { outcomeOf } from './reading.ts';

/** A cohort's students on one sheet. */
export const sheetOf = (cohort, grades) =>
  new SheetMaker(cohort, grades).sheet(
    '',
    cohort.courses,
    cohort.students.map(({ id }, at) => ({ id, serial: at + 1 })),
  );

/** Reads and grades some files. `rows` has a student's row in each semester, as `marks | GPA CGPA | remark`. */
export async function resultOf(files, given = {}) {
  const settings = { ...given, grading: { scale: 'nuc-5', ...given.grading } };
  const outcome = await outcomeOf(files, settings);
  const { cohorts = [] } = outcome;
  const { grades, checks } = gradeCohorts(cohorts, parseSettings(settings).grading, settings.semesters);
  const sheets = cohorts.map((cohort, at) => sheetOf(cohort, grades[at]));
  const rowIn = (sheet, at, id) => {
    const [row, figures] = [sheet.rows, grades[at].students].map((all) => all.find((one) => one.id === id));
    const marks = row?.cells.filter(Boolean).map(markOf).join(', ');
    return row ? `${marks} | ${figures.gpa ?? '-'} ${figures.cgpa ?? '-'} | ${figures.remark}` : [];
  };
  return {
    ...outcome,
    grades,
    rows: (id) => sheets.flatMap((sheet, at) => rowIn(sheet, at, id)),
    chase: [...(outcome.checks ?? []), ...checks].map(({ kind, course, student }) =>
      [kind, course, student].filter(Boolean).join(' '),
    ),
    contradictions: sheets.flatMap((sheet, at) => proofread(sheet, grades[at].scale)),
  };
}

/** The result once the answer that starts with these words is added to the settings. */
export async function answered(files, words, given = {}) {
  const { questions } = await resultOf(files, given);
  const { setting, semesters } = questions[0].choices.find(({ answer }) => answer.startsWith(words));
  return resultOf(files, {
    ...given,
    ...(semesters ? { semesters } : { tables: [JSON.parse(JSON.stringify(setting))] }),
  });
}

export const COURSES = { 'courses.csv': 'Course Code|Units\nGEO101|2\nGEO102|3\nGEO103|4\nGEO104|1\nGEO201|2' };
