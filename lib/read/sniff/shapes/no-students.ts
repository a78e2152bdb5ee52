// Asks about a table that has marks and no column of students.
import type { TableSetting } from '../../../problem/question.ts';
import { listWords, NO_MARKS, nameColumn, PLACEHOLDER, settingFor } from '../../layout/ask.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { isStatistic } from '../words/cell-kinds.ts';
import { isUsualCode } from '../words/course-codes.ts';
import { namesFigure } from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';
import { codedGroups } from './course-groups.ts';

/** False if it has no marks. */
export function askForStudents(sample: Sample, course: SampleColumn | undefined): boolean {
  const coded = codedGroups(sample).flatMap(({ members }) => members.map(({ column }) => column));
  const labelled = sample.open.filter(
    ({ heading }) =>
      /^(score|grade)$/.test(markLabel(heading.label)?.holds ?? '') && !/total|mean|av/i.test(heading.label),
  );
  // A list of courses may give each part's weight, which is a round number.
  const parts = sample.open.filter(
    (column) =>
      course &&
      markLabel(column.heading.label)?.holds === 'part' &&
      column.highest > 20 &&
      column.share((value) => /[05]%?$/.test(value)) < 1,
  );
  const marks = [...coded, ...labelled, ...parts].filter((column) => column.holdsMarks);
  const people = sample.open.filter(
    (column) =>
      !column.holdsMarks &&
      column.filled > 0 &&
      (column.holdsKeys || column.mostly((value) => /^\p{L}\S+ \p{L}/u.test(value))) &&
      !column.mostly((value) => /^(NO|NUMBER|TOTAL|PASS|FAIL|GRADE|MEAN|STD|%|\p{L}+ CLASS)/u.test(value)),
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
  if (transposed.length > 1) {
    sample.doubt(transposed, {
      what: 'This table seems to have a row for each course and a column for each student.',
      remedy: 'Copy it into a new workbook with Paste Special and Transpose, and there write "Matric No" over the ids.',
      choices: [NO_MARKS],
    });
  } else if (marks.length > 0 && !isKeyToGrades && (course || people.length > 0)) {
    const headers = sample.columns.filter(({ header }) => header !== '').map(nameColumn);
    sample.doubt(marks, {
      what: `This table has marks and no student column; its headers are ${listWords(headers)}.`,
      remedy: 'Add a column of ids, headed "Matric No".',
      choices: [
        ...people.map((column): [string, TableSetting] => [
          `The student is ${nameColumn(column)}`,
          settingFor([column], () => 'student'),
        ]),
        ...(course ? [["They are one student's", { student: PLACEHOLDER.student }] as [string, TableSetting]] : []),
        NO_MARKS,
      ],
    });
  } else return false;
  return true;
}
