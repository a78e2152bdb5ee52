import { cleanCourseCode } from '../../values.ts';
import { holdsGpas, summariesOf } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { factsInPhrase } from '../tables/letterhead.ts';
import { isKey, isWords } from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldNamed } from '../words/header-words.ts';
import { labelHolds, markLabel, mayBeWhole } from '../words/mark-words.ts';
import { isDetail, isNamePart, namesFigure, namesNoMark } from '../words/no-mark-words.ts';
import { UNCODED_COURSE } from '../words/title-words.ts';
import {
  type CourseGroup,
  columnsIn,
  countTexts,
  holdsTicks,
  isBand,
  settleLabels,
  THE_COURSE_ITSELF,
} from './course-groups.ts';
import { labelledRuns } from './shared-words.ts';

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

const BRACKETED_FIGURE = /\s*[([](max\.? ?)?[\d.%/ ]+\p{L}*[)\]]$/iu;
const ONE_DIGIT = /\(\d\)$/;

/** The open columns that hold marks and are headed by what could be a course's name. */
export function namedGroups(sample: Sample): CourseGroup[] {
  const free = new Set(sample.open.filter(({ header }) => !courseInHeader(header, sample.catalogue)));
  const lastTexts = countTexts(sample.columns.map(({ heading }) => heading.texts.at(-1) ?? ''));
  const runs = labelledRuns(sample.columns.filter((column) => free.has(column) || column.decision?.course));
  const split = Array.from(free, (column) => {
    const { texts, label } = column.heading;
    const inRun = runs.get(column);
    if (inRun) return { column, ...inRun, under: true };
    const names = texts.filter(
      (text) => !markLabel(text) && !isBand(text, sample) && Object.keys(factsInPhrase(text)).length === 0,
    );
    if (texts.length > 1 && (markLabel(label) || (lastTexts.get(texts[texts.length - 1]) ?? 0) > 1))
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
  const totalled = new Set(split.filter(({ label }) => labelHolds(label, 'score', 'grade')).map(({ name }) => name));
  const bare = new Set(split.filter(({ label }) => label === '').map(({ name }) => name));
  const counts = countTexts(split.map(({ name }) => name));
  // Units follow every name, and the number of a course's part only some.
  const marked = split.filter(({ column, name }) => column.holdsMarks && mayBeName(name.replace(BRACKETED_FIGURE, '')));
  const areParts = marked.filter(({ name }) => BRACKETED_FIGURE.test(name)).length < marked.length * 0.7;
  const groups = new Map<string, CourseGroup>();
  for (const { column, name, label, under } of split) {
    const isPart = under || totalled.has(name) || isResit(label) || (!bare.has(name) && (counts.get(name) ?? 0) > 1);
    const written = label === '' || isPart ? name : column.heading.label;
    const whole = areParts && ONE_DIGIT.test(written) ? written : written.replace(BRACKETED_FIGURE, '');
    if (whole === '' || !mayBeName(whole) || (isDetail(label) && !markLabel(label))) continue;
    const code = sample.catalogue.codeFor(whole) ?? cleanCourseCode(whole);
    const group = groups.get(code) ?? { code, members: [], units: column.heading.units };
    groups.set(code, group);
    group.members.push({ column, text: label, label: isPart && label !== '' ? markLabel(label) : THE_COURSE_ITSELF });
  }
  const found = [...groups.values()].filter(({ members }) =>
    members.some(
      ({ column, text }) =>
        (!isResit(text) || followsUnheaded(column, sample)) &&
        (column.holdsMarks || holdsTicks(column) || holdsOnlyAbsences(column) || holdsWordedGrades(column)),
    ),
  );
  for (const group of found) settleLabels(group);
  return found;
}

/** A few words, under a header that ends in its units. */
function holdsWordedGrades({ header, counts, filled }: SampleColumn): boolean {
  return /\p{L} ?[([]\d(\.\d)?[)\]]$/u.test(header) && counts.size > 1 && counts.size <= 6 && filled > counts.size;
}

/** Everyone who took the course was absent. */
export function holdsOnlyAbsences(column: SampleColumn): boolean {
  return (column.counts.has('ABS') || column.counts.has('ABSENT')) && column.share(() => true) === 0;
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

/** Among courses with codes, those with only a name: the ones that lie between them, or look as they do. */
export function namedAmongCoded(sample: Sample, coded: CourseGroup[]): CourseGroup[] {
  const marks = columnsIn(coded).filter((column) => column.holdsMarks);
  const positions = columnsIn(coded).map(({ index }) => index);
  const summaryOf = summariesOf(sample.taken('score', 'score and grade'));
  const usual = Math.max(...marks.map(({ highest }) => highest));
  const arePinned = columnsIn(coded).every(({ decision }) => decision?.by === 'settings');
  return namedGroups(sample).filter(({ code, members }) => {
    const [{ column }] = members;
    if (coded.some((group) => group.code === code)) return true;
    if (members.length > 1) return arePinned || members.length === coded[0].members.length;
    const isAlike = column.holdsGrades
      ? marks.some((other) => other.holdsGrades)
      : column.highest > usual / 2 && column.highest <= Math.max(usual, 100);
    if (!isAlike || summaryOf(column) || (holdsGpas(column) && usual > 10)) return false;
    const isBetween = column.index > Math.min(...positions) && column.index < Math.max(...positions);
    return isBetween || column.heading.units !== undefined || UNCODED_COURSE.test(column.header);
  });
}
