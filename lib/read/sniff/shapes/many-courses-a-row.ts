import { ADVICE } from '#advice';
import { settingFor } from '../../layout/ask.ts';
import { courseInColumn, LIST_USES, MARK_USES, USES_THAT } from '../../layout/layout.ts';
import { type Claims, claim, claimEach, doubt, guessed, told } from '../claims/claim.ts';
import { chooseMarks } from '../marks/choose-marks.ts';
import { columnsOf, type Member } from '../marks/mark-choice.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { findDetails, findFigures, findHarmless, findPasses } from '../naming/find-non-marks.ts';
import type { Witnesses } from '../tables/one-course.ts';
import { markLabel } from '../words/mark-words.ts';
import { areAllTicks, type CourseGroup } from './course-groups.ts';
import type { Findings } from './findings.ts';
import { chooseInEach } from './like-courses.ts';
import { namedAmongCoded } from './named-groups.ts';

export function readWide(sample: Sample, coded: CourseGroup[], witnesses: Witnesses, addParts: boolean): Findings {
  const areTicks = areAllTicks(coded);
  const choose = (groups: CourseGroup[]): void => {
    if (areTicks) sample.weigh(takeTicks(groups));
    chooseInEach(sample, groups, addParts);
  };
  choose(coded);
  readNumbered(sample, addParts);
  const uncoded = coded.length > 0 ? namedAmongCoded(sample, coded) : [];
  choose(uncoded);
  sample.weigh(findDetails(sample, true));
  for (const rule of [printMarksOfNoCourse, findHarmless, findFigures, findPasses]) sample.weigh(rule(sample));
  const groups = [...coded, ...uncoded];
  if (groups.length === 1) sample.weigh(askIfTitledOtherwise(groups[0], witnesses));
  const isRead = sample.taken(...MARK_USES, ...LIST_USES, ...USES_THAT.holdCodes, 'part', 'tick').length > 0;
  const courses = Object.fromEntries(groups.map(({ code, units, title }) => [code, { units, title }]));
  return { kind: isRead ? 'registrations' : 'unsure', given: {}, courses };
}

function* takeTicks(groups: CourseGroup[]): Claims {
  const ground = guessed('only-ticks', 'Like the other courses, it says only who is registered.');
  for (const { code, members } of groups)
    if (!members[0].column.decision) yield claim(members[0].column, 'tick', ground, code);
}

function printMarksOfNoCourse(sample: Sample): Claims {
  if (sample.taken(...USES_THAT.holdCodes).length > 0) return [];
  const own = sample.taken('score', 'grade', 'units').filter(({ decision }) => !decision?.course);
  return claimEach(
    own,
    'per-student column',
    told('told-mark-of-no-course', `${ADVICE.Decisions} name it, but for no course.`),
  );
}

function askIfTitledOtherwise({ code, members }: CourseGroup, witnesses: Witnesses): Claims {
  const titled = witnesses.find(([source]) => source === 'its letterhead')?.[1] ?? [];
  if (titled.length !== 1 || titled[0] === code || members.some(({ column }) => column.isTold)) return [];
  const columns = columnsOf(members).filter(({ decision }) => decision?.course);
  return doubt('header-against-letterhead', columns, {
    what: `These marks are headed ${code}, but the letterhead says ${titled[0]}.`,
    remedy: 'Correct whichever is wrong.',
    choices: [code, titled[0]].map((one) => [
      `They are for ${one}`,
      settingFor(columns, ({ use }) => `${use} in ${one}`),
    ]),
  });
}

/** In `Course 1, Score 1, Course 2, Score 2`, each course has the columns up to the next. */
function readNumbered(sample: Sample, addParts: boolean): void {
  const courses = sample.taken(...USES_THAT.holdCodes);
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
    const titles = members.filter(
      ({ column, label }) => !label && !column.decision && column.holdsWords && column.index === course.index + 1,
    );
    const ground = guessed('title-after-each-code', 'It holds words, just after a column of codes.');
    sample.weigh(claimEach(columnsOf(titles), 'title', ground, code));
    chooseMarks(sample, { members: members.filter(isOwn), code, courseColumn: course, addParts });
  }
}
