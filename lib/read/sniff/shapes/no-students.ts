// Asks about a table that has marks and no column of students.
import { type Choice, listWords, NO_MARKS, nameColumn, PLACEHOLDER, settingFor } from '../../layout/ask.ts';
import { type Claims, doubt } from '../claims/claim.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { SMALL_SCALE } from '../measure/thresholds.ts';
import { isStatistic } from '../words/cell-kinds.ts';
import { isUsualCode } from '../words/course-codes.ts';
import { labelHolds, markLabel } from '../words/mark-words.ts';
import { namesFigure } from '../words/no-mark-words.ts';
import { LABEL_OF_FIGURES } from '../words/value-words.ts';
import { codedGroups, columnsIn } from './course-groups.ts';

/** Nothing, if it has no marks. */
export function askForStudents(sample: Sample, course: SampleColumn | undefined): Claims {
  const coded = columnsIn(codedGroups(sample));
  const labelled = sample.open.filter(
    ({ heading }) => labelHolds(heading.label, 'score', 'grade') && !/total|mean|av/i.test(heading.label),
  );
  // A list of courses may give each part's weight, which is a round number.
  const parts = sample.open.filter(
    (column) =>
      course &&
      markLabel(column.heading.label)?.holds === 'part' &&
      column.highest > SMALL_SCALE &&
      column.share((value) => /[05]%?$/.test(value)) < 1,
  );
  const marks = [...coded, ...labelled, ...parts].filter((column) => column.holdsMarks);
  const people = sample.open.filter(
    (column) =>
      !column.holdsMarks &&
      column.filled > 0 &&
      (column.holdsKeys || column.mostly((value) => /^\p{L}\S+ \p{L}/u.test(value))) &&
      !column.mostly((value) => LABEL_OF_FIGURES.test(value)),
  );
  const isKeyToGrades =
    labelled.some((column) => column.holdsGrades && column.isUnique) && !course && sample.body.length < 15;
  const namesStudent = ({ header }: SampleColumn): boolean =>
    !markLabel(header) &&
    (/\d{3}/.test(header) || (/^\p{Lu}\S+ \p{Lu}/u.test(header) && !namesFigure(header) && !isStatistic(header)));
  const transposed =
    course || sample.open.some((column) => column.mostly(isUsualCode))
      ? sample.columns.filter((column) => column.holdsMarks && column.highest > 12 && namesStudent(column))
      : [];
  if (transposed.length > 1)
    return doubt('column-for-each-student', transposed, {
      what: 'This table seems to have a row for each course and a column for each student.',
      remedy: 'Copy it into a new workbook with Paste Special and Transpose, and there write "Matric No" over the ids.',
      choices: [['It has a column for each student', { transposed: true }], NO_MARKS],
    });
  if (marks.length === 0 || isKeyToGrades || !(course || people.length > 0)) return [];
  const headers = sample.columns.filter(({ header }) => header !== '').map(nameColumn);
  return doubt('marks-without-students', marks, {
    what: `This table has marks and no student column; its headers are ${listWords(headers)}.`,
    remedy: 'Add a column of ids, headed "Matric No".',
    choices: [
      ...people.map(
        (column): Choice => [`The student is ${nameColumn(column)}`, settingFor([column], () => 'student')],
      ),
      ...(course ? [["They are one student's", { student: PLACEHOLDER.student }] as Choice] : []),
      NO_MARKS,
    ],
  });
}
