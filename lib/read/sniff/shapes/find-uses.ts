import { type Facts, LIST_USES, MARK_USES } from '../../layout/layout.ts';
import { cleanCourseCode } from '../../values.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { findCourseColumns } from '../naming/find-course-columns.ts';
import {
  findHinted,
  findName,
  findPaperColumns,
  findRowFacts,
  findSerial,
  findSittings,
  takeNamed,
} from '../naming/find-fields.ts';
import { findStudent } from '../naming/find-student.ts';
import { type Witnesses, witnessesOf } from '../tables/one-course.ts';
import { codedGroups, holdsTicks } from './course-groups.ts';
import type { Findings, Surroundings } from './findings.ts';
import { readWide } from './many-courses-a-row.ts';
import { namedAlone } from './named-alone.ts';
import { askForStudents } from './no-students.ts';
import { askIfNamedOtherwise, readLong, readOneCourse } from './one-course-a-row.ts';
import { findModules } from './teaching-units.ts';

export function findUses(sample: Sample, around: Surroundings): Findings {
  const { setting, letterhead, grid } = around;
  findPaperColumns(sample);
  const student = setting.student === undefined ? findStudent(sample) : undefined;
  if (sample.doubts.length > 0) return { kind: 'unsure', given: {}, courses: {} };
  findSerial(sample);
  findModules(sample);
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
    (column) => (column.heading.texts.length < 2 || !hasCoded) && !isCareer(column),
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
    const isAsked = student.isUnique && student.filled > 2 && askIfNamedOtherwise(sample, courseColumns[0], witnesses);
    return { kind: isAsked ? 'unsure' : 'registrations', given: {}, courses: {} };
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

/** To Banner, a level is undergraduate or graduate. */
function isCareer(column: SampleColumn): boolean {
  return /^le?ve?l$/i.test(column.header) && column.mostly((value) => /^(UG|PG|GR|(UNDER|POST)?GRADUATE)$/.test(value));
}

/** One student's results, a list of courses, or a table that is not about students at all. */
function withoutStudents(sample: Sample, [course]: SampleColumn[], { setting, letterhead }: Surroundings): Findings {
  const hasMarks =
    sample.taken(...MARK_USES, 'part').length > 0 ||
    sample.open.some((column) => column.holdsGrades || (column.holdsMarks && column.highest > 30));
  const said = { ...(hasMarks && letterhead.heading), ...letterhead.facts };
  const { student = said.student, name = said.name } = setting;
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
