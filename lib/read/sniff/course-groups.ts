// Finds the courses that head columns, and which columns are whose.
import { Catalogue } from '../catalogue.ts';
import { listWords, nameColumn, PLACEHOLDER, settingFor } from '../layout/ask.ts';
import { type CourseFacts, isCourseInColumn } from '../layout/layout.ts';
import { cleanCourseCode, saysNotRegistered } from '../values.ts';
import { couldBeParts, holdsGpas, outweighs, partsOf, summaryOf } from './arithmetic.ts';
import { isKey, isWords } from './cell-kinds.ts';
import type { Member } from './choose-marks.ts';
import { courseInHeader, isUsualCode } from './course-codes.ts';
import { fieldNamed, isDetail, isNamePart, namesFigure, namesNoMark } from './header-words.ts';
import { factsInPhrase } from './letterhead.ts';
import { type MarkLabel, markLabel, mayBeWhole } from './mark-words.ts';
import type { Sample, SampleColumn } from './sample.ts';
import { labelledRuns, splitShared } from './shared-words.ts';

export interface CourseGroup extends CourseFacts {
  code: string;
  members: Member[];
}

const NO_CATALOGUE = new Catalogue();

/** What a column headed by nothing but its course proposes. */
const THE_COURSE_ITSELF: MarkLabel = { holds: 'score', rank: 1 };

function labelAmong(texts: string[]): Pick<Member, 'label' | 'text'> | undefined {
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
    const isTaken = decision && !decision.course && !/^(score|grade|resit|part|tick|units|ignored)/.test(decision.use);
    if (!code || isCourseInColumn(code) || isTaken || (!decision && !mayBeCourse(column, code))) continue;

    const others = [found?.rest ?? '', ...heading.texts.filter((_, index) => index !== at)].filter(Boolean);
    const below = heading.texts.at(-1) ?? '';
    const isUnder = at >= 0 && at < heading.texts.length - 1 && (lowest.get(below) ?? 0) > 1;
    const group = groups.get(code) ?? { code, members: [] };
    groups.set(code, group);
    group.units ??= found?.units ?? heading.units;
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

function countTexts(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

const isTitle = (text: string): boolean =>
  /\p{L}{3}/u.test(text) && !markLabel(text) && !/^(core|elective|compulsory|required)$/i.test(text);

/** A text over several courses, such as `First Semester`, is no one course's title. */
function isBand(text: string, { columns, catalogue }: Sample): boolean {
  const under = columns.filter(({ heading }) => heading.texts.includes(text));
  return (
    /semester|courses|carry/i.test(text) ||
    new Set(under.map(({ header }) => courseInHeader(header, catalogue)?.code)).size > 1
  );
}

/** A header such as `Address12` or `Y1S1` only looks like a code, as its values show. */
function mayBeCourse(column: SampleColumn, code: string): boolean {
  if (
    /^(Y\d+S\d+|S\d+Y\d+|L\d00S\d)$/.test(code) ||
    (isDetail(column.heading.label) &&
      !markLabel(column.heading.label) &&
      !isUsualCode(column.heading.label) &&
      /gpa/i.test(column.header))
  )
    return false;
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
function settleLabels({ members }: CourseGroup): void {
  const [only] = members;
  if (members.length === 1 && (!only.label || (only.text.length === 1 && only.label.holds === 'units')))
    only.label = THE_COURSE_ITSELF;
  const numeric = members.filter(({ column, label }) => column.holdsNumbers && (!label || label === THE_COURSE_ITSELF));
  const isUnheaded = ({ column }: Member): boolean => column.header === '' || column.heading.merged;
  const isNamed = members.some(({ label }) => label?.holds === 'score' && label !== THE_COURSE_ITSELF);
  const differs = new Set(numeric.map(({ column }) => column.header)).size > 1;
  if (
    numeric.length > 1 &&
    (numeric.some(isUnheaded) ||
      differs ||
      partsOf(
        numeric[numeric.length - 1].column,
        numeric.map(({ column }) => column),
      ))
  )
    for (const member of numeric) member.label = undefined;
  for (const member of isNamed ? numeric : []) if (member.column.heading.texts.length > 1) member.label = undefined;
}

/** Whether a column only says who is registered, with a tick, or with 1 and 0. */
export function holdsTicks(column: SampleColumn): boolean {
  return (
    column.filled > 0 &&
    [...column.counts.keys()].every(
      (value) =>
        /^(X|Y|N|YES|NO|TRUE|FALSE|0|1|R|REG(ISTERED)?|ENROLL?ED|[✓✔√*])$/.test(value) || saysNotRegistered(value),
    )
  );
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

/** Takes a label off the end or the start of a header: `Maths Total` and `Score in Maths` are both of `Maths`. */
function splitHeader(text: string): { name: string; label: string } {
  const words = text
    .replaceAll('_', ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[\s()-]+/)
    .filter(Boolean);
  for (let cut = 1; cut < words.length; cut++) {
    const [head, tail] = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
    if (isResit(words.slice(cut + 1).join(' '))) continue;
    if (tail.length > 1 && markLabel(tail) && !markLabel(head)) return { name: head, label: tail };
  }
  const [, label, name] = /^(scores?|marks?|grades?) (?:in |of )?(.+)$/i.exec(words.join(' ')) ?? [];
  return name && !markLabel(text) ? { name, label } : { name: text, label: '' };
}

const isResit = (text: string): boolean => markLabel(text)?.holds.startsWith('resit') ?? false;

function isOnlyLabel(text: string): boolean {
  return markLabel(text) !== undefined && !mayBeWhole(text) && !(isResit(text) && isResit(splitHeader(text).label));
}

/** The open columns that hold marks and are headed by what could be a course's name. */
export function namedGroups(sample: Sample): CourseGroup[] {
  const free = sample.open.filter(({ header }) => !courseInHeader(header, sample.catalogue));
  const runs = labelledRuns(sample.columns.filter((column) => free.includes(column) || column.decision?.course));
  const split = free.map((column) => {
    const { texts, label } = column.heading;
    const inRun = runs.get(column);
    if (inRun) return { column, ...inRun, under: true };
    const names = texts.filter(
      (text) => !markLabel(text) && !isBand(text, sample) && Object.keys(factsInPhrase(text)).length === 0,
    );
    const isShared = (text: string): boolean =>
      sample.columns.filter(({ heading }) => heading.texts.at(-1) === text).length > 1;
    if (texts.length > 1 && (markLabel(label) || isShared(texts[texts.length - 1])))
      return {
        column,
        name: names.find((text) => text !== texts.at(-1)) ?? '',
        label: texts[texts.length - 1],
        under: true,
      };
    return {
      column,
      ...(isOnlyLabel(label) ? { name: '', label } : splitHeader(names.at(-1) ?? label)),
      under: false,
    };
  });
  // `Physics Lab` is a course of its own, unless Physics has a column for its total.
  const totalled = new Set(
    split.filter(({ label }) => /^(score|grade)$/.test(markLabel(label)?.holds ?? '')).map(({ name }) => name),
  );
  const bare = new Set(split.filter(({ label }) => label === '').map(({ name }) => name));
  const counts = countTexts(split.map(({ name }) => name));
  const groups = new Map<string, CourseGroup>();
  for (const { column, name, label, under } of split) {
    const isPart = under || totalled.has(name) || isResit(label) || (!bare.has(name) && (counts.get(name) ?? 0) > 1);
    const whole = (label === '' || isPart ? name : column.heading.label).replace(
      /\s*[([](max\.? ?)?[\d.%/ ]+\p{L}*[)\]]$/iu,
      '',
    );
    if (whole === '' || !mayBeName(whole) || (isDetail(label) && !markLabel(label))) continue;
    const code = sample.catalogue.codeFor(whole) ?? cleanCourseCode(whole);
    const group = groups.get(code) ?? { code, members: [], units: column.heading.units };
    groups.set(code, group);
    group.members.push({ column, text: label, label: isPart && label !== '' ? markLabel(label) : THE_COURSE_ITSELF });
  }
  const found = [...groups.values()].filter(({ members }) =>
    members.some(
      ({ column, text }) =>
        (!isResit(text) || followsUnheaded(column, sample)) && (column.holdsMarks || holdsTicks(column)),
    ),
  );
  for (const group of found) settleLabels(group);
  return found;
}

function followsUnheaded({ index }: SampleColumn, { columns }: Sample): boolean {
  return columns.some((other) => other.index === index - 1 && other.header === '' && other.holdsMarks);
}

function mayBeName(text: string): boolean {
  const isOther =
    (fieldNamed(text) && !/\d/.test(text)) ||
    isNamePart(text) ||
    isDetail(text) ||
    namesFigure(text) ||
    namesNoMark(text);
  return (
    !isOther &&
    Object.keys(factsInPhrase(text)).length === 0 &&
    (isWords(text.replace(/[\d_+]/g, '')) || isKey(text) || /^\d{3}$|^\p{L}\d+$/u.test(text))
  );
}

const columnsIn = (groups: CourseGroup[]): SampleColumn[] =>
  groups.flatMap(({ members }) => members.map(({ column }) => column));

/** Among courses with codes, those with only a name: the ones that lie between them, or look as they do. */
export function namedAmongCoded(sample: Sample, coded: CourseGroup[]): CourseGroup[] {
  const marks = columnsIn(coded).filter((column) => column.holdsMarks);
  const positions = columnsIn(coded).map(({ index }) => index);
  const scores = sample.taken('score', 'score and grade');
  const usual = Math.max(...marks.map(({ highest }) => highest));
  const arePinned = columnsIn(coded).every(({ decision }) => decision?.by === 'settings');
  return namedGroups(sample).filter(({ code, members }) => {
    const [{ column }] = members;
    if (coded.some((group) => group.code === code)) return true;
    if (members.length > 1) return arePinned || members.length === coded[0].members.length;
    const isAlike = column.holdsGrades
      ? marks.some((other) => other.holdsGrades)
      : column.highest > usual / 2 && column.highest <= Math.max(usual, 100);
    if (!isAlike || summaryOf(column, scores) || (holdsGpas(column) && usual > 10)) return false;
    const isBetween = column.index > Math.min(...positions) && column.index < Math.max(...positions);
    return (
      isBetween ||
      column.heading.units !== undefined ||
      /^(NSS|NCC|SIWES|project|seminar|thesis|dissertation|internship)$/i.test(column.header)
    );
  });
}

/**
 * With no code anywhere, columns of marks are courses by their names, unless they could be the parts of one
 * course's mark. `oneCourse` is whether something outside the table names a course.
 */
export function namedAlone(sample: Sample, oneCourse: boolean): CourseGroup[] {
  const found = namedGroups(sample);
  const numeric = sample.open.filter((column) => column.holdsNumbers && !column.countsUp);
  const summaries = numeric.filter(
    (column) =>
      partsOf(column, numeric) ||
      summaryOf(
        column,
        columnsIn(found).filter((other) => other.holdsNumbers && other.highest <= 100),
      ),
  );
  const firsts = found.map(({ members }) => members[0].column);
  const highest = Math.max(...columnsIn(found).map((column) => column.highest));
  const isCourse = ({ members }: CourseGroup): boolean =>
    members.length > 1 ||
    !(
      summaries.includes(members[0].column) ||
      outweighs(members[0].column, firsts) ||
      (highest > 20 && members[0].column.holdsNumbers && members[0].column.highest <= 10)
    );
  const groups = found.filter(isCourse);
  const columns = columnsIn(groups);
  const isLabelled = groups.filter(({ members }) => members.some(({ text }) => text !== '')).length > 1;
  if (isLabelled)
    return groups.filter(({ members }) => members.some(({ text }) => text !== '') || members[0].column.highest > 40);
  if (groups.length > 1 && columns.every(holdsTicks)) return groups;

  const scores = columns.filter((column) => !column.holdsGrades && column.holdsMarks);
  const hasParts = sample.open.some(
    ({ heading }) => markLabel(heading.label)?.holds === 'part' && !mayBeWhole(heading.label),
  );
  if (scores.length === 0) {
    const graded = columns.filter((column) => !column.holdsPasses);
    return graded.length > (oneCourse ? 2 : 1) &&
      !numeric.some((column) => column.highest > 10 && column.counts.size > 1)
      ? groups
      : [];
  }
  if (scores.length < 2 || groups.length < 2 || hasParts || oneCourse) return [];
  // Beside scores, a column of two words says who passed.
  const courses = groups.filter(({ members: [{ column }] }) => scores.includes(column) || column.counts.size > 2);
  if (scores.some((column) => column.holdsScoresWithGrades)) return courses;
  if (
    couldBeParts(scores) &&
    sample.open.some((column) => summaries.includes(column) || markLabel(column.heading.label)?.holds === 'score')
  )
    return [];
  if (scores.every(holdsGpas) && sample.open.some(({ heading }) => isDetail(heading.label))) return [];
  const totals = sample.open.filter(
    (column) =>
      markLabel(column.heading.label)?.holds === 'score' && column.highest <= 100 && !summaries.includes(column),
  );
  if (!couldBeParts(scores) && (totals.length === 0 || scores.length > 3)) return courses;
  if (totals.length > 0) return [];
  sample.doubt(scores, {
    what: `${listWords(scores.map(nameColumn))} may each be a course, or may be the parts of one course's mark.`,
    remedy:
      'Head each course\'s column with its code. If they are parts, add a "Total" column, and put the code in a cell above the table.',
    choices: [
      ['Each is a course', settingFor(scores, ({ header }) => `score in ${header}`)],
      [
        'Add them up, for one course',
        { course: PLACEHOLDER.course, addParts: true, ...settingFor(scores, () => 'part') },
      ],
    ],
  });
  return [];
}
