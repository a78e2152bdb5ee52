// Finds the courses that head columns by their codes, and which columns are whose.
import { Catalogue } from '../../catalogue.ts';
import { type CourseFacts, isCourseInColumn, isOneOf, MARK_USES } from '../../layout/layout.ts';
import { maximumIn, saysNotRegistered } from '../../values.ts';
import { columnsOf, type Member } from '../marks/mark-choice.ts';
import { partsOf } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { MOST_UNITS } from '../measure/thresholds.ts';
import { courseInHeader, isUsualCode } from '../words/course-codes.ts';
import { type MarkLabel, markLabel } from '../words/mark-words.ts';
import { isDetail } from '../words/no-mark-words.ts';
import { BAND, KIND_OF_COURSE, YEAR_AND_SEMESTER } from '../words/title-words.ts';
import { TICK } from '../words/value-words.ts';
import { splitShared } from './shared-words.ts';

export interface CourseGroup extends CourseFacts {
  code: string;
  members: Member[];
}

const NO_CATALOGUE = new Catalogue();

/** What a column headed by nothing but its course proposes. */
export const THE_COURSE_ITSELF: MarkLabel = { holds: 'score', rank: 1 };

export function labelAmong(texts: string[]): Pick<Member, 'label' | 'text'> | undefined {
  const labelled = texts.toReversed().flatMap((text) => (markLabel(text) ? [{ label: markLabel(text), text }] : []));
  const resit = labelled.find(({ label }) => label?.holds.startsWith('resit'));
  if (!resit || labelled.length === 1) return labelled[0];
  // Under `Resit`, the score is the resit's, and so is the grade.
  const holds = labelled[0].label?.holds;
  return holds === 'score' || holds === 'grade'
    ? { label: { holds: holds === 'grade' ? 'resit grade' : 'resit', rank: 0 }, text: resit.text }
    : labelled[0];
}

/** The columns headed by a code, by a title in the catalogue, or by a course that the settings give them. */
export function codedGroups(sample: Sample): CourseGroup[] {
  const groups = new Map<string, CourseGroup>();
  const lowest = countTexts(sample.columns.map(({ heading }) => heading.texts.at(-1) ?? ''));
  for (const column of sample.columns) {
    const { decision, heading } = column;
    const at = heading.texts.findLastIndex((text) => courseInHeader(text, sample.catalogue));
    const found = at < 0 ? undefined : courseInHeader(heading.texts[at], sample.catalogue);
    const code = decision?.course ?? found?.code;
    const isTaken =
      decision && !decision.course && !isOneOf(decision.use, [...MARK_USES, 'part', 'tick', 'units', 'ignored']);
    if (!code || isCourseInColumn(code) || isTaken || (!decision && !mayBeCourse(column, code))) continue;

    const others = [found?.rest ?? '', ...heading.texts.filter((_, index) => index !== at)].filter(Boolean);
    const below = heading.texts.at(-1) ?? '';
    const isUnder = at >= 0 && at < heading.texts.length - 1 && (lowest.get(below) ?? 0) > 1;
    const group = groups.get(code) ?? { code, members: [] };
    groups.set(code, group);
    const isMaximum = column.highest <= (maximumIn(heading.texts[at] ?? '') ?? -1) && column.holdsNumbers;
    group.units ??= (isMaximum ? undefined : found?.units) ?? heading.units;
    group.title ??= others.find(
      (text) =>
        isTitle(text) &&
        !(isUnder && text === below) &&
        (text === found?.rest || (lowest.get(text) ?? 0) < 2) &&
        !isBand(text, sample),
    );
    const labelled = labelAmong(
      others.filter((text) => text.length > 1 || heading.texts.length > 1 || text === found?.rest),
    );
    group.members.push({
      column,
      ...(labelled ?? { label: isUnder || heading.merged ? undefined : THE_COURSE_ITSELF, text: '' }),
    });
  }
  const all = [...groups.values()];
  for (const group of all) labelByWhatDiffers(group);
  addUnheaded(all, sample);
  for (const group of all) settleLabels(group);
  return all;
}

/** In `CSC401 Logic Test, CSC401 Logic Paper`, what the headers do not share says what each column holds. */
function labelByWhatDiffers(group: CourseGroup): void {
  const { members } = group;
  const { shared, rests } = splitShared(members.map(({ column }) => column.heading.texts.at(-1) ?? ''));
  const isStacked = members.some(({ column }) => column.heading.texts.length !== 1);
  if (members.length < 2 || shared === '' || (isStacked && !courseInHeader(shared, NO_CATALOGUE))) return;
  for (const [at, text] of rests.entries())
    if (text !== '') Object.assign(members[at], { text, label: markLabel(text) });
  const title = courseInHeader(shared, NO_CATALOGUE)?.rest ?? '';
  group.title = isTitle(title)
    ? title
    : isStacked
      ? members[0].column.heading.texts.slice(0, -1).find(isTitle)
      : undefined;
}

export function countTexts(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

const isTitle = (text: string): boolean => /\p{L}{3}/u.test(text) && !markLabel(text) && !KIND_OF_COURSE.test(text);

/** A text over several courses, such as `First Semester`, is no one course's title. */
export function isBand(text: string, { columns, catalogue }: Sample): boolean {
  const under = columns.filter(({ heading }) => heading.texts.includes(text));
  return BAND.test(text) || new Set(under.map(({ header }) => courseInHeader(header, catalogue)?.code)).size > 1;
}

/** A header such as `Address12` or `Y1S1` only looks like a code, as its values show. */
function mayBeCourse(column: SampleColumn, code: string): boolean {
  const { label } = column.heading;
  const isGpa = isDetail(label) && !markLabel(label) && !isUsualCode(label) && /gpa/i.test(column.header);
  if (isGpa || YEAR_AND_SEMESTER.test(code)) return false;
  return (
    isUsualCode(code) || column.filled === 0 || !(column.holdsKeys || column.share((value) => value.length > 15) > 0.5)
  );
}

/** Columns with no header just after a code's are that course's, if the other courses have as many, or they hold grades. */
function addUnheaded(groups: CourseGroup[], sample: Sample): void {
  const byIndex = new Map(sample.columns.map((column) => [column.index, column]));
  const runs = groups.map(({ members }) => {
    const run: SampleColumn[] = [];
    const last = members.at(-1)?.column.index ?? 0;
    for (
      let next = byIndex.get(last + 1);
      members.length === 1 && next?.header === '' && !next.decision;
      next = byIndex.get(next.index + 1)
    )
      run.push(next);
    return run.filter(({ filled }) => filled > 0);
  });
  const usual = Math.min(
    ...runs.slice(0, runs.length > 1 ? -1 : 1).map(({ length }) => length),
    runs.at(-1)?.length ?? 0,
  );
  for (const [index, run] of runs.entries()) {
    const own =
      usual > 0
        ? run.slice(0, index === runs.length - 1 && index > 0 ? runs[index - 1].length : undefined)
        : run.slice(0, 1).filter((column) => column.holdsGrades);
    for (const column of own) groups[index].members.push({ column, text: '' });
  }
}

/** A course's only column is its score, whatever it is labelled; of several numbers with no label, any could be. */
export function settleLabels({ members }: CourseGroup): void {
  const [only] = members;
  const saysLittle =
    only.label?.holds === 'maximum' ||
    (only.label?.holds === 'units' &&
      (only.text.length === 1 || only.column.highest > MOST_UNITS || only.column.holdsGrades));
  if (members.length === 1 && (!only.label || saysLittle)) only.label = THE_COURSE_ITSELF;
  const numeric = members.filter(({ column, label }) => column.holdsNumbers && (!label || label === THE_COURSE_ITSELF));
  const isUnheaded = ({ column }: Member): boolean => column.header === '' || column.heading.merged;
  const isNamed = members.some(({ label }) => label?.holds === 'score' && label !== THE_COURSE_ITSELF);
  const differs = new Set(numeric.map(({ column }) => column.header)).size > 1;
  const columns = columnsOf(numeric);
  if (numeric.length > 1 && (numeric.some(isUnheaded) || differs || partsOf(columns[columns.length - 1], columns)))
    for (const member of numeric) member.label = undefined;
  for (const member of isNamed ? numeric : []) if (member.column.heading.texts.length > 1) member.label = undefined;
}

/** Whether a column only says who is registered, with a tick, or with 1 and 0. */
export function holdsTicks(column: SampleColumn): boolean {
  return column.filled > 0 && [...column.counts.keys()].every((value) => TICK.test(value) || saysNotRegistered(value));
}

/** Zeros with no tick among them are marks. */
export function areAllTicks(groups: CourseGroup[]): boolean {
  const columns = columnsIn(groups).filter(({ filled }) => filled > 0);
  return (
    groups.every(({ members }) => members.length === 1) &&
    columns.every(holdsTicks) &&
    columns.some((column) => column.share((value) => value === '0') < 1)
  );
}

export const columnsIn = (groups: CourseGroup[]): SampleColumn[] => groups.flatMap(({ members }) => columnsOf(members));
