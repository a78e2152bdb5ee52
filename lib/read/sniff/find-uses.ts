// The phases that decide a table's columns, in order. Each takes what it is sure of and leaves the rest open.

import type { TableSetting } from '../../problem/question.ts';
import type { Grid } from '../formats/grid.ts';
import { nameColumn, settingFor } from '../layout/ask.ts';
import { courseInColumn, type Facts, type Layout, LIST_USES, MARK_USES } from '../layout/layout.ts';
import { cleanCourseCode } from '../values.ts';
import { holdsGpas, holdsOnlyGpas } from './arithmetic.ts';
import { chooseMarks } from './choose-marks.ts';
import { areAllTicks, type CourseGroup, codedGroups, holdsTicks } from './course-groups.ts';
import { findCourseColumns } from './find-course-columns.ts';
import {
  findDetails,
  findFigures,
  findHarmless,
  findHinted,
  findName,
  findPaperColumns,
  findRowFacts,
  findSerial,
  findSittings,
  takeNamed,
  takeSharedFacts,
} from './find-fields.ts';
import { findStudent } from './find-student.ts';
import { namesFigure } from './header-words.ts';
import type { Letterhead } from './letterhead.ts';
import { chooseInEach } from './like-courses.ts';
import type { Member } from './mark-choice.ts';
import { markLabel } from './mark-words.ts';
import { namedAlone, namedAmongCoded } from './named-groups.ts';
import { askForStudents } from './no-students.ts';
import { agreeOnCourse, askIfPart, type Witnesses, whichCourse, witnessesOf } from './one-course.ts';
import type { Sample, SampleColumn } from './sample.ts';

export interface Surroundings {
  grid: Grid;
  letterhead: Letterhead;
  setting: TableSetting;
  isBelowMarks: boolean;
}

export type Findings = Pick<Layout, 'kind' | 'given' | 'courses'>;

export function findUses(sample: Sample, around: Surroundings): Findings {
  const { setting, letterhead, grid } = around;
  findPaperColumns(sample);
  const student = setting.student === undefined ? findStudent(sample) : undefined;
  if (sample.doubts.length > 0) return { kind: 'unsure', given: {}, courses: {} };
  findSerial(sample);
  const witnesses: Witnesses = setting.course
    ? [['the settings', [cleanCourseCode(setting.course)]]]
    : witnessesOf(letterhead, grid, sample.catalogue);
  const hasCoded = codedGroups(sample).some(({ members }) =>
    members.some(({ column }) => !column.holdsWords || holdsTicks(column)),
  );
  if (!setting.course) findCourseColumns(sample, student, { coded: hasCoded, title: witnesses.length > 0 });
  if (sample.taken('unsure').length > 0 && !hasCoded) return { kind: 'unsure', given: {}, courses: {} };

  takeNamed(
    sample,
    ['programme', 'level', 'year', 'session', 'semester', 'status', 'role'],
    ({ heading }) => heading.texts.length < 2 || !hasCoded,
  );
  const courseColumns = sample.taken('course', 'course and title');
  if (!student) return withoutStudents(sample, courseColumns, around);
  findName(sample, student);
  findHinted(sample, student);
  if (!student.isUnique) findSittings(sample);

  const isLong =
    courseColumns.length === 1 &&
    !(
      hasCoded &&
      student.isUnique &&
      codedGroups(sample).some(({ members }) => members.some(({ column }) => column.holdsMarks))
    );
  if (isLong && !sample.columns.some(({ decision }) => decision?.course)) {
    readLong(sample, courseColumns[0], student, setting);
    return { kind: 'registrations', given: {}, courses: {} };
  }
  const coded = setting.course && !sample.columns.some(({ decision }) => decision?.course) ? [] : codedGroups(sample);
  const hasLists = courseColumns.length > 0 || sample.taken(...LIST_USES).length > 0;
  const isPinned = sample.taken(...MARK_USES, 'part').length > 0;
  const groups =
    coded.length > 0 || hasLists || isPinned
      ? coded
      : namedAlone(sample, witnesses.length > 0 || letterhead.title !== undefined);
  if (sample.taken('unsure').length > 0 && groups.length === 0) return { kind: 'unsure', given: {}, courses: {} };
  if (groups.length > 0 || hasLists) return readWide(sample, groups, student, witnesses, around);
  return readOneCourse(sample, student, witnesses, around);
}

function membersOf(columns: SampleColumn[]): Member[] {
  return columns
    .filter(({ decision }) => !decision?.course)
    .map((column) => ({ column, label: markLabel(column.heading.label), text: column.heading.label }));
}

/** Sets aside what is no part of a mark, where all the marks in a row are of one course. */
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

function readLong(
  sample: Sample,
  course: SampleColumn,
  student: SampleColumn | undefined,
  { addParts = false }: TableSetting,
): void {
  findRowFacts(sample, course);
  setAsideOthers(sample);
  chooseMarks(sample, { members: membersOf(sample.columns), courseColumn: course, student, addParts });
}

function readWide(
  sample: Sample,
  found: CourseGroup[],
  student: SampleColumn,
  witnesses: Witnesses,
  { setting }: Surroundings,
): Findings {
  const addParts = setting.addParts ?? false;
  const areTicks = areAllTicks(found);
  const choose = (groups: CourseGroup[]): void => {
    for (const { code, members } of areTicks ? groups : [])
      if (!members[0].column.decision) members[0].column.decide('tick', 'values', code);
    chooseInEach(sample, groups, addParts);
  };
  choose(found);
  readNumbered(sample, addParts);
  const named = found.length > 0 ? namedAmongCoded(sample, found) : [];
  choose(named);
  for (const column of sample.taken('score', 'grade', 'units')) {
    if (!column.decision?.course && sample.taken('course', 'course and title').length === 0)
      column.decide('per-student column', 'settings');
  }
  findDetails(sample, true);
  findHarmless(sample);
  findFigures(sample);

  const groups = [...found, ...named];
  const [only] = groups;
  const titled = witnesses.find(([source]) => source === 'its letterhead')?.[1] ?? [];
  if (
    groups.length === 1 &&
    titled.length === 1 &&
    titled[0] !== only.code &&
    only.members.every(({ column }) => column.decision?.by !== 'settings')
  ) {
    const columns = only.members.map(({ column }) => column).filter(({ decision }) => decision?.course);
    const uses = new Map(columns.map((column) => [column, column.decision?.use]));
    sample.doubt(columns, {
      what: `These marks are headed ${only.code}, but the letterhead says ${titled[0]}.`,
      remedy: 'Correct whichever is wrong.',
      choices: [only.code, titled[0]].map((code) => [
        `They are for ${code}`,
        settingFor(columns, (column) => `${uses.get(column)} in ${code}`),
      ]),
    });
  }
  const isRead =
    student.decision &&
    sample.taken(...MARK_USES, ...LIST_USES, 'course', 'course and title', 'part', 'tick').length > 0;
  const courses = Object.fromEntries(groups.map(({ code, units, title }) => [code, { units, title }]));
  return { kind: isRead ? 'registrations' : 'unsure', given: {}, courses };
}

/** In `Course 1, Score 1, Course 2, Score 2`, each course has the columns up to the next. */
function readNumbered(sample: Sample, addParts: boolean): void {
  const courses = sample.taken('course', 'course and title');
  const width = courses.length > 1 ? courses[courses.length - 1].index - courses[courses.length - 2].index : 3;
  const digitsOf = ({ heading }: SampleColumn): string | undefined => /\d+/.exec(heading.header)?.[0];
  const areAdjacent = courses.length > 1 && width === 1;
  for (const [position, course] of courses.entries()) {
    const code = courseInColumn(course.index);
    const end = courses[position + 1]?.index ?? course.index + width;
    const own = sample.columns.filter((column) =>
      areAdjacent
        ? column !== course && digitsOf(course) !== undefined && digitsOf(column) === digitsOf(course)
        : column.index > course.index && column.index < end,
    );
    const members = own
      .filter(({ decision }) => (decision?.course ?? code) === code)
      .map((column) => ({
        column,
        text: column.heading.label,
        label: markLabel(column.heading.label.replace(/[ _.]*\d{1,2}$/, '')),
      }));
    const isOwn = ({ column, label }: Member): boolean =>
      courses.length > 1 || label !== undefined || column.index === course.index + 1;
    for (const { column, label } of members)
      if (!label && !column.decision && column.holdsWords && column.index === course.index + 1)
        column.decide('title', 'values', code);
    chooseMarks(sample, { members: members.filter(isOwn), code, courseColumn: course, addParts });
  }
}

function readOneCourse(
  sample: Sample,
  student: SampleColumn,
  witnesses: Witnesses,
  { setting, letterhead, grid, isBelowMarks }: Surroundings,
): Findings {
  takeNamed(sample, ['title'], (column) => column.counts.size === 1);
  const course = agreeOnCourse(witnesses, letterhead, sample.catalogue);
  setAsideOthers(sample);
  const hasMarks = sample.open.some(
    (column) =>
      markLabel(column.heading.label)?.holds.match(/score|grade|part|resit/) ||
      column.holdsGrades ||
      (column.holdsMarks && column.highest > 10 && !column.countsUp),
  );
  const isPinned = sample.taken(...MARK_USES, 'part').length > 0;
  const hasFigures = sample.taken('per-student column').length > 0 || sample.open.some(holdsOnlyGpas);
  // A code that ends in 00 may be a programme and its level, as over a roster.
  const isNamed = course && witnesses.length > 0 && !/00$/.test(course);
  // Under the marks, only a title of its own makes a list of students the course's.
  const isClassList = setting.course || (isNamed && !hasFigures && (!isBelowMarks || letterhead.courses.length > 0));
  if (!hasMarks && !isPinned && !isClassList) {
    findFigures(sample);
    takeSharedFacts(sample);
    return { kind: 'students', given: {}, courses: {} };
  }
  chooseMarks(sample, { members: membersOf(sample.columns), student, addParts: setting.addParts ?? false });
  const marks = sample.taken(...MARK_USES, 'part', 'unsure');
  if (course && !setting.accept) askIfPart(sample, course, letterhead, grid);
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
  if (named.length > 1)
    question.choices.push(['Each column is a course', settingFor(named, ({ header }) => `score in ${header}`)]);
  sample.doubts.unshift({ cells: sample.cellsOf(marks.length > 0 ? marks : [student]), ...question });
  return { kind: 'unsure', given: {}, courses: {} };
}

/** One student's results, a list of courses, or a table that is not about students at all. */
function withoutStudents(sample: Sample, [course]: SampleColumn[], { setting, letterhead }: Surroundings): Findings {
  const { student = letterhead.facts.student, name = letterhead.facts.name } = setting;
  const given: Facts = { student, ...(name && { name }) };
  if (student !== undefined && course) {
    readLong(sample, course, undefined, setting);
    return { kind: 'registrations', given, courses: {} };
  }
  if (askForStudents(sample, course)) return { kind: 'unsure', given: {}, courses: {} };
  if (course) findRowFacts(sample, course);
  if (course) takeNamed(sample, ['units']);
  return { kind: course ? 'courses' : 'other', given: {}, courses: {} };
}
