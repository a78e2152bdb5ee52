import { ADVICE } from '#advice';
import { type Facts, LIST_USES, MARK_USES, USES_THAT } from '../../layout/layout.ts';
import { cleanCourseCode } from '../../values.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { MOST_UNITS } from '../measure/thresholds.ts';
import { findCourseColumns } from '../naming/find-course-columns.ts';
import { findHinted, findName, findPaperColumns, findSerial, findSittings, takeNamed } from '../naming/find-fields.ts';
import { findStudent } from '../naming/find-student.ts';
import { type Witnesses, witnessesOf } from '../tables/one-course.ts';
import { BANNER_CAREER } from '../words/systems.ts';
import { codedGroups, columnsIn, holdsTicks } from './course-groups.ts';
import { type Findings, found, type Surroundings } from './findings.ts';
import { readWide } from './many-courses-a-row.ts';
import { namedAlone } from './named-alone.ts';
import { askForStudents } from './no-students.ts';
import { askIfNamedOtherwise, findRowFacts, readLong, readOneCourse } from './one-course-a-row.ts';

export function findUses(sample: Sample, around: Surroundings): Findings {
  const { setting, letterhead, grid } = around;
  sample.weigh(findPaperColumns(sample));
  if (setting.student === undefined) sample.weigh(findStudent(sample));
  const [student] = setting.student === undefined ? sample.taken('student') : [];
  if (sample.doubts.length > 0) return found('unsure');
  sample.weigh(findSerial(sample));
  const witnesses: Witnesses = setting.course
    ? [[ADVICE.decisions, [cleanCourseCode(setting.course)]]]
    : witnessesOf(letterhead, grid, sample.catalogue);
  const hasCoded = codedGroups(sample).some(({ members }) =>
    members.some(({ column }) => !column.holdsWords || holdsTicks(column)),
  );
  if (!setting.course) findCourseColumns(sample, student, { coded: hasCoded, title: witnesses.length > 0 });
  if (sample.taken('unsure').length > 0 && !hasCoded) return found('unsure');

  const mayBeFact = (column: SampleColumn): boolean =>
    (column.heading.texts.length < 2 || !hasCoded) && !isCareer(column);
  sample.weigh(takeNamed(sample, ['programme', 'level', 'year', 'session', 'semester', 'status', 'role'], mayBeFact));
  const courseColumns = sample.taken(...USES_THAT.holdCodes);
  if (!student) return withoutStudents(sample, courseColumns, around);
  sample.weigh(findName(sample, student));
  sample.weigh(findHinted(sample, student));
  if (!student.isUnique) sample.weigh(findSittings(sample));

  const hasCodedMarks = hasCoded && student.isUnique && columnsIn(codedGroups(sample)).some((one) => one.holdsMarks);
  const hasToldCourses = sample.columns.some(({ decision }) => decision?.course);
  if (courseColumns.length === 1 && !hasCodedMarks && !hasToldCourses) {
    readLong(sample, courseColumns[0], student, setting);
    const isOneClass = student.isUnique && student.filled > 2;
    if (isOneClass) sample.weigh(askIfNamedOtherwise(sample, courseColumns[0], witnesses));
    return found(courseColumns[0].use === 'unsure' ? 'unsure' : 'registrations');
  }
  const coded = setting.course && !hasToldCourses ? [] : codedGroups(sample);
  const hasLists = courseColumns.length > 0 || sample.taken(...LIST_USES).length > 0;
  const isPinned = sample.taken(...MARK_USES, 'part').length > 0;
  const isNamed = witnesses.length > 0 || letterhead.title !== undefined;
  const { groups, asks } = coded.length > 0 || hasLists || isPinned ? { groups: coded } : namedAlone(sample, isNamed);
  sample.weigh(asks ?? []);
  if (sample.taken('unsure').length > 0 && groups.length === 0) return found('unsure');
  if (groups.length > 0 || hasLists) return readWide(sample, groups, witnesses, setting.addParts ?? false);
  return readOneCourse(sample, student, witnesses, around);
}

/** To Banner, a level is undergraduate or graduate. */
function isCareer(column: SampleColumn): boolean {
  return /^le?ve?l$/i.test(column.header) && column.mostly((value) => BANNER_CAREER.test(value));
}

/** One student's results, a list of courses, or a table that is not about students at all. */
function withoutStudents(sample: Sample, [course]: SampleColumn[], { setting, letterhead }: Surroundings): Findings {
  const hasMarks =
    sample.taken(...MARK_USES, 'part').length > 0 ||
    sample.open.some((column) => column.holdsGrades || (column.holdsMarks && column.highest > MOST_UNITS));
  const said = { ...(hasMarks && letterhead.heading), ...letterhead.facts };
  const { student = said.student, name = said.name } = setting;
  const given: Facts = { student, ...(name && { name }) };
  if (student !== undefined && course) {
    readLong(sample, course, undefined, setting);
    return { kind: 'registrations', given, courses: {} };
  }
  const asks = [...askForStudents(sample, course)];
  sample.weigh(asks);
  if (asks.length > 0) return found('unsure');
  if (!course) return found('other');
  findRowFacts(sample, course);
  sample.weigh(takeNamed(sample, ['units']));
  return found('courses');
}
