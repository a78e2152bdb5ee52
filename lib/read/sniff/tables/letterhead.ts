// What the lines above a table, and the names of its worksheet and file, say of the whole table.
import type { Catalogue } from '../../catalogue.ts';
import type { CourseFacts, Facts } from '../../layout/layout.ts';
import { cleanCourseCode, maximumIn, mentionsResit, parseLevel, splitIdAndName } from '../../values.ts';
import { isKey, isWords } from '../words/cell-kinds.ts';
import { courseInHeader, coursesInTitle, isUsualCode, startsWithCode } from '../words/course-codes.ts';
import { fieldHinted, fieldNamed, headerKey } from '../words/header-words.ts';
import { partMentionedIn } from '../words/mark-words.ts';
import { IDLE_LABEL, LABEL_IN_PHRASE, LEVEL, SEMESTER, STATED_MAXIMUM } from '../words/title-words.ts';
import { cut, type Line, labelsCode, textOf, textsOf } from './lines.ts';

export interface Letterhead extends CourseFacts {
  facts: Omit<Facts, 'course'>;
  /** The codes that it names: those with a label if any has one. */
  courses: string[];
  /** Those of the rows above, where the lines between may be only a note that mentions another course. */
  coursesAbove?: string[];
  resit: boolean;
  /** Whose results follow, if they are one student's. */
  heading?: { student: string; name: string };
  /** Words such as `Quiz`, which say that the marks are only a part. */
  part?: string;
  outOf?: number;
}

const SESSION = /(?<![\d/-])(?:19|20)(\d\d) ?[/_-] ?(?:19|20)?(\d\d)(?![\d/-])/;

/** The level, semester and session in a phrase such as `200 Level, First Semester 2025/2026`. */
export function factsInPhrase(phrase: string): Letterhead['facts'] {
  const spaced = phrase.slice(0, 300).replace(/[_-]+/g, ' ');
  const level = LEVEL.exec(spaced)?.[0];
  const semester = SEMESTER.exec(spaced)?.[0];
  const [session, from, to] = SESSION.exec(phrase) ?? [];
  return {
    ...(level && !/^part/i.test(level) && parseLevel(level) !== undefined && { level }),
    ...(semester && { semester }),
    ...(session && (Number(from) + 1) % 100 === Number(to) && { session }),
  };
}

/** An id and a name with no labels. They may as well be a course and its title, so only a table of courses takes them. */
function studentIn(line: Line): Letterhead['heading'] {
  const texts = textsOf(line);
  // Other facts may follow, each with its label.
  const labelled = texts.findIndex((text, at) => at > 0 && text.includes(':'));
  const text = (labelled < 0 ? texts : texts.slice(0, labelled)).join(' ').slice(0, 200);
  const found = splitIdAndName(
    text.replace(/^\d{1,3}[.)] /, '').replace(/ (part|year|level|stage)\b.*| \(\D+\)$/i, ''),
  );
  return found && isKey(found.student) && /\d{5}|[/-].*\d{3}/.test(found.student) && isWords(found.name)
    ? found
    : undefined;
}

/** A colon that belongs to the cell before, or another course in brackets. */
const NO_VALUE = /^: ?| ?\((pre-?|co-?)req[^)]*\)/gi;

/** Each label with its value, and each other phrase with none. */
function pairsIn(line: Line): [string, string][] {
  // The colon may have a cell of its own, or start the value's.
  const texts = textsOf(line).flatMap((text, at, all) =>
    text === ':' ? [] : text.slice(0, 500).replace(NO_VALUE, '') + (all[at + 1]?.startsWith(':') ? ':' : ''),
  );
  const pairs: [string, string][] = [];
  for (let at = 0; at < texts.length; at++) {
    const [text, next] = [texts[at], texts[at + 1]];
    const isLabel =
      /: ?-?$/.test(text) ||
      labelsCode(text, next ?? '') ||
      (!/\d|:/.test(text) && fieldNamed(text) !== undefined && !fieldNamed(next ?? ''));
    if (isLabel && next !== undefined && !/: ?-?$/.test(next)) pairs.push([text, texts[++at]]);
    else pairs.push(...pairsInPhrase(text));
  }
  return pairs;
}

function pairsInPhrase(text: string): [string, string][] {
  const [before, ...rest] = text.split(LABEL_IN_PHRASE).map((part) => part.replace(/^[\s,;|]+|[\s,;|_.]+$/g, ''));
  const pairs: [string, string][] = [['', before]];
  for (let at = 0; at < rest.length; at += 2) pairs.push([rest[at], rest[at + 1]]);
  return pairs;
}

export function readLetterhead(lines: Line[], catalogue: Catalogue): Letterhead {
  const head: Letterhead = { facts: {}, courses: [], resit: false };
  const [labelled, mentioned]: string[][] = [[], []];
  for (const [label, value] of lines.flatMap(pairsIn)) {
    if (value === '') continue;
    const field = /^(stream|option)$/.test(headerKey(label)) ? 'programme' : fieldHinted(label);
    head.resit ||= mentionsResit(value) && !/regular/i.test(value);
    if (label === '') head.part ??= partMentionedIn(value);
    const isUnitCode = field === 'units' && (startsWithCode(value) || /^\p{Lu}{2,5} ?\d{5}\b/u.test(value));
    if (field === 'course' || field === 'subject' || field === 'title' || isUnitCode) {
      const { codes, title } = courseIn(value, /code/i.test(label) || isUnitCode || startsWithCode(value), catalogue);
      labelled.push(...codes);
      if (title && (field === 'title' || codes.length > 0 || !/^course$/.test(headerKey(label)))) head.title = title;
    } else if (field === 'units' && !courseInHeader(value, catalogue)) {
      head.units = /^\d{1,2}(\.\d)?/.exec(value)?.[0];
    } else if (isValueOf(field, value)) {
      head.facts[field] = value;
    } else if (label === '' || !IDLE_LABEL.test(label)) {
      head.facts = { ...head.facts, ...factsInPhrase(`${label} ${value}`) };
      mentioned.push(...coursesInTitle(`${label} ${value}`.trim(), catalogue));
    }
  }
  head.outOf = lines
    .map((line) => maximumIn(STATED_MAXIMUM.exec(textsOf(line).join(' '))?.[0] ?? ''))
    .findLast(Boolean);
  head.heading = lines.map(studentIn).findLast(Boolean);
  // Beside the course's own code, a class or a module of several courses may have one of another shape.
  head.courses = [...new Set([labelled.filter(isUsualCode), labelled].find(({ length }) => length > 0) ?? mentioned)];
  return head;
}

/** Whether a line has a code within a sentence, which starts as none of the earlier titles did. */
export function mentionsCourse(line: Line, earlierTitles: Iterable<string>): boolean {
  const lead = /^(.*?)(?<!\p{L})\p{L}{2,5}[ -]?\d{3}/u.exec(textOf(line).slice(0, 300))?.[1] ?? '';
  const isLabel = lead.includes(':') || fieldNamed(lead) !== undefined;
  return /\p{L}/u.test(lead) && !isLabel && ![...earlierTitles].some((title) => title.startsWith(lead));
}

/** Where tables stand side by side under several codes, each has the one over its own columns. */
export function letterheadBetween(
  lines: Line[],
  between: [number, number] | undefined,
  catalogue: Catalogue,
): Letterhead {
  const whole = readLetterhead(lines, catalogue);
  if (!between || whole.courses.length < 2) return whole;
  const own = lines.map((line) => cut(line, between));
  return { ...readLetterhead(own, catalogue), facts: whole.facts };
}

function isValueOf(field: string | undefined, value: string): field is keyof Letterhead['facts'] {
  if (field === 'level') return parseLevel(value) !== undefined;
  if (field === 'student') return isKey(value);
  if (field === 'name') return isWords(value);
  if (field === 'programme') return value.length < 100 && /\p{L}/u.test(value);
  return (field === 'session' || field === 'semester') && value.length < 24;
}

function courseIn(value: string, isCode: boolean, catalogue: Catalogue): { codes: string[]; title?: string } {
  const codes = coursesInTitle(value, catalogue);
  const found = courseInHeader(value, catalogue);
  if (codes.length > 1) return { codes };
  const isTitled =
    found?.rest &&
    value
      .toUpperCase()
      .replace(/ (?=\d{5})/, '')
      .startsWith(`${found.code} `);
  if (found && (isCode || isTitled || codes.length > 0)) return { codes: [found.code], title: found.rest || undefined };
  const [, number, title] = /^(?!(?:19|20)\d\d\b)(\d{4,7}) ?[-–:]? (\p{L}{3}.*)/u.exec(value) ?? [];
  if (number) return { codes: [number], title };
  return isCode && /^(\S{2,20}|\p{L}{2,6} \d\d?)$/u.test(value) && /[\p{L}\d]/u.test(value)
    ? { codes: [cleanCourseCode(value)] }
    : { codes: [], title: /\p{L}{3}/u.test(value) ? value : undefined };
}

/** A later table keeps what an earlier one's letterhead said, but for what its own says anew. */
export function overlay(earlier: Letterhead | undefined, later: Letterhead, keepsCourse: boolean): Letterhead {
  if (!earlier) return later;
  const { student, name, ...facts } = earlier.facts;
  const namesCourse = later.courses.length > 0 || later.title !== undefined;
  const course =
    keepsCourse && !namesCourse ? { courses: earlier.courses, title: earlier.title, units: earlier.units } : {};
  return { ...later, ...course, facts: { ...facts, ...later.facts } };
}
