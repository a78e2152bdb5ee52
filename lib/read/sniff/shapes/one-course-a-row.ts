// Decides the marks of a table in which all those of a row are of one course.

import type { TableSetting } from '../../../problem/question.ts';
import { listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import { MARK_USES } from '../../layout/layout.ts';
import { cleanCourseCode } from '../../values.ts';
import { holdsHonours, isHonour } from '../marks/choose-grade.ts';
import { chooseMarks } from '../marks/choose-marks.ts';
import type { Member } from '../marks/mark-choice.ts';
import { holdsGpas, holdsOnlyGpas } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { findRowFacts, takeNamed, takeSharedFacts } from '../naming/find-fields.ts';
import { findDetails, findFigures, findHarmless } from '../naming/find-non-marks.ts';
import { agreeOnCourse, mayBeProgramme, type Witnesses, whichCourse } from '../tables/one-course.ts';
import { namesFigure } from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';
import { holdsTicks, labelAmong } from './course-groups.ts';
import type { Findings, Surroundings } from './findings.ts';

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
  findDetails(sample, false);
  findHarmless(sample);
  for (const column of sample.open) {
    if (
      !markLabel(column.heading.label) &&
      namesFigure(column.header) &&
      (holdsGpas(column) || /unit|credit|point|passed|fail|cum|prev/i.test(column.header))
    )
      column.ignore("a figure worked out from the student's marks", 'header');
  }
}

function takeHonours(sample: Sample, isGrade: (column: SampleColumn) => boolean): void {
  if (sample.seeks('grade') && sample.named('grade').length === 0) sample.open.find(isGrade)?.decide('grade', 'values');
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
  takeHonours(sample, (column) =>
    student ? holdsHonours(column) && !column.follows(student) : holdsHonours(column) || isOwnClass(column),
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
  takeNamed(sample, ['title'], (column) => column.counts.size === 1);
  const course = agreeOnCourse(witnesses, letterhead, sample.catalogue);
  takeHonours(sample, (column) => holdsHonours(column) && sample.named('score').length > 0);
  setAsideOthers(sample);
  const hasMarks = sample.open.some(
    (column) =>
      markLabel(column.heading.label)?.holds.match(/score|grade|part|resit/) ||
      column.holdsGrades ||
      (column.holdsMarks && column.highest > 10 && !column.countsUp),
  );
  const isPinned = sample.taken(...MARK_USES, 'part').length > 0;
  const hasFigures = sample.taken('per-student column').length > 0 || sample.open.some(holdsOnlyGpas);
  const isNamed = course && witnesses.length > 0 && !mayBeProgramme(course) && !student.counts.has(course);
  // Under the marks, only a title of its own makes a list of students the course's.
  const isClassList = setting.course || (isNamed && !hasFigures && (!isBelowMarks || letterhead.courses.length > 0));
  if (!hasMarks && !isPinned && !isClassList) {
    if (askIfWordsAreGrades(sample)) return { kind: 'unsure', given: {}, courses: {} };
    findFigures(sample);
    takeSharedFacts(sample);
    return { kind: 'students', given: {}, courses: {} };
  }
  chooseMarks(sample, { members: membersOf(sample.columns), student, addParts: setting.addParts ?? false });
  const marks = sample.taken(...MARK_USES, 'part', 'unsure');
  if (course)
    return {
      kind: 'registrations',
      given: { course },
      courses: { [course]: { title: letterhead.title, units: letterhead.units } },
    };
  if (marks.length > 0 && marks.every(({ filled }) => filled === 0) && witnesses.length === 0)
    return { kind: 'students', given: {}, courses: {} };
  const headers = sample.columns.map(({ header }) => header).filter(Boolean);
  const question = whichCourse(witnesses, headers, grid);
  const words = sample.open.filter((column) => !column.holdsMarks && column.filled > 0 && !student.isUnique);
  question.choices.unshift(
    ...words.map((column): [string, TableSetting] => [
      `The course is ${nameColumn(column)}`,
      settingFor([column], () => 'course'),
    ]),
  );
  const named = sample.columns.filter(
    (column) =>
      column.holdsMarks && column.header !== '' && (marks.includes(column) || (!column.decision && !holdsGpas(column))),
  );
  if (named.length > 1 && !named.some(({ header }) => markLabel(header)?.holds === 'score'))
    question.choices.push(['Each column is a course', settingFor(named, ({ header }) => `score in ${header}`)]);
  sample.doubts.unshift({ cells: sample.cellsOf(marks.length > 0 ? marks : [student]), ...question });
  return { kind: 'unsure', given: {}, courses: {} };
}

/**
 * A sheet that is named after one course, with a row for each student, and other codes under `Course`. They may be
 * those of the students' degrees, or the name may be left from another sheet. False if there is no such doubt.
 */
export function askIfNamedOtherwise(sample: Sample, column: SampleColumn, witnesses: Witnesses): boolean {
  const codes = [...new Set(witnesses.flatMap(([, codes]) => codes))].filter((code) => !mayBeProgramme(code));
  const isNamed = (value: string): boolean =>
    codes.some((code) => code.includes(cleanCourseCode(value)) || cleanCourseCode(value).includes(code));
  const hasScores = sample.taken('score', 'grade').some(({ filled }) => filled > 0);
  if (codes.length !== 1 || !hasScores || column.decision?.by === 'settings' || column.share(isNamed) > 0) return false;
  const [course] = codes;
  const [source] = witnesses.find(([, own]) => own.includes(course)) ?? [];
  const use = column.decision?.use ?? 'course';
  sample.doubt([column], {
    what: `These marks may be for ${course}, as ${source} says, or for what ${nameColumn(column)} holds.`,
    remedy: 'Correct whichever is wrong. If the column holds degrees, head it "Programme".',
    choices: [
      [`They are for ${course}`, { course, ...settingFor([column], () => 'ignored') }],
      [`The course is ${nameColumn(column)}`, settingFor([column], () => use)],
    ],
  });
  return true;
}

/** A roster's columns each have their own words. Several that share a few may be courses, graded in words. */
function askIfWordsAreGrades(sample: Sample): boolean {
  const worded = sample.open.filter(
    (column) => column.header !== '' && column.holdsWords && !column.isUnique && !holdsTicks(column),
  );
  const shares = (a: SampleColumn, b: SampleColumn): boolean =>
    [...a.counts.keys()].filter((word) => b.counts.has(word)).length > 1;
  if (!worded.some((column) => worded.filter((other) => shares(column, other)).length > 2)) return false;
  sample.doubt(worded, {
    what: `${listWords(worded.map(nameColumn))} hold the same few words, which may be grades.`,
    remedy: 'If they are courses, head each with its code. If not, delete them.',
    choices: [
      ['Each is a course', settingFor(worded, ({ header }) => `grade in ${header}`)],
      ['They are no marks', settingFor(worded, () => 'ignored')],
    ],
  });
  return true;
}
