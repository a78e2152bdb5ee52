import { settingFor } from '../../layout/ask.ts';
import { courseInColumn, LIST_USES, MARK_USES } from '../../layout/layout.ts';
import { chooseMarks } from '../marks/choose-marks.ts';
import type { Member } from '../marks/mark-choice.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { findDetails, findFigures, findHarmless } from '../naming/find-non-marks.ts';
import type { Witnesses } from '../tables/one-course.ts';
import { markLabel } from '../words/mark-words.ts';
import { areAllTicks, type CourseGroup } from './course-groups.ts';
import type { Findings, Surroundings } from './findings.ts';
import { chooseInEach } from './like-courses.ts';
import { namedAmongCoded } from './named-groups.ts';

export function readWide(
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
    const [band, label] = course.heading.texts;
    const banded = label ? sample.columns.findLast(({ heading }) => heading.texts[0] === band) : undefined;
    const end =
      courses[position + 1]?.index ??
      (banded && courses.length === 1 ? Math.max(banded.index + 1, course.index + width) : course.index + width);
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
