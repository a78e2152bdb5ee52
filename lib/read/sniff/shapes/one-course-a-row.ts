// Decides the marks of a table in which all those of a row are of one course.
import type { TableSetting } from '../../../problem/question.ts';
import { type Choice, listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import { MARK_USES } from '../../layout/layout.ts';
import { cleanCourseCode } from '../../values.ts';
import { type Claims, claim, doubt, guessed } from '../claims/claim.ts';
import { holdsHonours, isHonour } from '../marks/choose-grade.ts';
import { chooseMarks } from '../marks/choose-marks.ts';
import type { Member } from '../marks/mark-choice.ts';
import { holdsGpas, holdsOnlyGpas } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { SMALL } from '../measure/thresholds.ts';
import { findHinted, findStatus, findTitle, takeNamed } from '../naming/find-fields.ts';
import { findDetails, findFigures, findFiguresOfStanding, findHarmless, findPasses } from '../naming/find-non-marks.ts';
import { agreeOnCourse, mayBeProgramme, type Witnesses, whichCourse } from '../tables/one-course.ts';
import { markLabel } from '../words/mark-words.ts';
import { holdsTicks, labelAmong } from './course-groups.ts';
import { type Findings, found, type Surroundings } from './findings.ts';

function membersOf(columns: SampleColumn[]): Member[] {
  return columns
    .filter(({ decision }) => !decision?.course)
    .map((column) => {
      const { label: text, texts } = column.heading;
      const stacked = labelAmong(texts)?.label;
      return { column, text, label: stacked?.holds.startsWith('resit') ? stacked : markLabel(text) };
    });
}

/** Sets aside what is no part of the mark. */
function setAsideOthers(sample: Sample): void {
  sample.weigh(findDetails(sample, false));
  for (const rule of [findHarmless, findFiguresOfStanding]) sample.weigh(rule(sample));
}

function* takeHonours(sample: Sample, isGrade: (column: SampleColumn) => boolean): Claims {
  const column = sample.open.find(isGrade);
  if (column && sample.seeks('grade') && sample.named('grade').length === 0)
    yield claim(column, 'grade', guessed('classes-of-honours', 'It holds classes, such as 2.1 and 2.2.'));
}

/** What a long table says of each row's course. */
export function findRowFacts(sample: Sample, course: SampleColumn): void {
  sample.weigh(takeNamed(sample, ['title']));
  for (const rule of [findStatus, findTitle]) sample.weigh(rule(sample, course));
}

export function readLong(
  sample: Sample,
  course: SampleColumn,
  student: SampleColumn | undefined,
  { addParts = false }: TableSetting,
): void {
  findRowFacts(sample, course);
  // One student's few courses may all be firsts or thirds.
  const isOwnClass = (column: SampleColumn): boolean => /^class$/i.test(column.header) && column.share(isHonour) === 1;
  sample.weigh(
    takeHonours(sample, (column) =>
      student ? holdsHonours(column) && !column.follows(student) : holdsHonours(column) || isOwnClass(column),
    ),
  );
  setAsideOthers(sample);
  chooseMarks(sample, { members: membersOf(sample.columns), courseColumn: course, student, addParts });
}

export function readOneCourse(
  sample: Sample,
  student: SampleColumn,
  witnesses: Witnesses,
  { setting, letterhead, grid, isBelowMarks }: Surroundings,
): Findings {
  sample.weigh(takeNamed(sample, ['title'], (column) => column.counts.size === 1));
  const course = agreeOnCourse(witnesses, letterhead, sample.catalogue);
  sample.weigh(takeHonours(sample, (column) => holdsHonours(column) && sample.named('score').length > 0));
  setAsideOthers(sample);
  const hasMarks = sample.open.some(
    (column) =>
      markLabel(column.heading.label)?.holds.match(/score|grade|part|resit/) ||
      column.holdsGrades ||
      (column.holdsMarks && column.highest > SMALL && !column.countsUp),
  );
  const isPinned = sample.taken(...MARK_USES, 'part').length > 0;
  const hasFigures = sample.taken('per-student column').length > 0 || sample.open.some(holdsOnlyGpas);
  const isNamed = course && witnesses.length > 0 && !mayBeProgramme(course) && !student.counts.has(course);
  // Under the marks, only a title of its own makes a list of students the course's.
  const isClassList = setting.course || (isNamed && !hasFigures && (!isBelowMarks || letterhead.courses.length > 0));
  if (!hasMarks && !isPinned && !isClassList) {
    for (const rule of [askIfWordsAreGrades, findFigures, findPasses]) sample.weigh(rule(sample));
    sample.weigh(findHinted(sample, student, true));
    return found(sample.taken('unsure').length > 0 ? 'unsure' : 'students');
  }
  chooseMarks(sample, { members: membersOf(sample.columns), student, addParts: setting.addParts ?? false });
  const marks = sample.taken(...MARK_USES, 'part', 'unsure');
  if (course)
    return {
      kind: 'registrations',
      given: { course },
      courses: { [course]: { title: letterhead.title, units: letterhead.units } },
    };
  if (marks.length > 0 && marks.every(({ filled }) => filled === 0) && witnesses.length === 0) return found('students');
  const headers = sample.columns.map(({ header }) => header).filter(Boolean);
  const question = whichCourse(witnesses, headers, grid);
  const words = sample.open.filter((column) => !column.holdsMarks && column.filled > 0 && !student.isUnique);
  question.choices.unshift(
    ...words.map((column): Choice => [`The course is ${nameColumn(column)}`, settingFor([column], () => 'course')]),
  );
  const headed = sample.columns.filter(
    (column) =>
      column.holdsMarks && column.header !== '' && (marks.includes(column) || (!column.decision && !holdsGpas(column))),
  );
  if (headed.length > 1 && !headed.some(({ header }) => markLabel(header)?.holds === 'score'))
    question.choices.push(['Each column is a course', settingFor(headed, ({ header }) => `score in ${header}`)]);
  sample.doubts.unshift({ cells: sample.cellsOf(marks.length > 0 ? marks : [student]), ...question });
  return found('unsure');
}

/**
 * A sheet that is named after one course, with a row for each student, and other codes under `Course`. They may be
 * those of the students' degrees, or the name may be left from another sheet.
 */
export function askIfNamedOtherwise(sample: Sample, column: SampleColumn, witnesses: Witnesses): Claims {
  const codes = [...new Set(witnesses.flatMap(([, codes]) => codes))].filter((code) => !mayBeProgramme(code));
  const isNamed = (value: string): boolean =>
    codes.some((code) => code.includes(cleanCourseCode(value)) || cleanCourseCode(value).includes(code));
  const hasScores = sample.taken('score', 'grade').some(({ filled }) => filled > 0);
  if (codes.length !== 1 || !hasScores || column.isTold || column.share(isNamed) > 0) return [];
  const [course] = codes;
  const [source] = witnesses.find(([, own]) => own.includes(course)) ?? [];
  const use = column.use ?? 'course';
  return doubt('column-against-name', [column], {
    what: `These marks may be for ${course}, as ${source} says, or for what ${nameColumn(column)} holds.`,
    remedy: 'Correct whichever is wrong. If the column holds degrees, head it "Programme".',
    choices: [
      [`They are for ${course}`, { course, ...settingFor([column], () => 'ignored') }],
      [`The course is ${nameColumn(column)}`, settingFor([column], () => use)],
    ],
  });
}

/** A roster's columns each have their own words. Several that share a few may be courses, graded in words. */
function askIfWordsAreGrades(sample: Sample): Claims {
  const worded = sample.open.filter(
    (column) => column.header !== '' && column.holdsWords && !column.isUnique && !holdsTicks(column),
  );
  const shares = (a: SampleColumn, b: SampleColumn): boolean =>
    [...a.counts.keys()].filter((word) => b.counts.has(word)).length > 1;
  if (!worded.some((column) => worded.filter((other) => shares(column, other)).length > 2)) return [];
  return doubt('grades-in-words', worded, {
    what: `${listWords(worded.map(nameColumn))} hold the same few words, which may be grades.`,
    remedy: 'If they are courses, head each with its code. If not, delete them.',
    choices: [
      ['Each is a course', settingFor(worded, ({ header }) => `grade in ${header}`)],
      ['They are no marks', settingFor(worded, () => 'ignored')],
    ],
  });
}
