// Decides which column holds the student's id.
import { listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import { type Claims, claimEach, doubt, guessed, named } from '../claims/claim.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { isKey, isMarkLike, outlineOf } from '../words/cell-kinds.ts';
import { courseInHeader, isUsualCode, startsWithCode } from '../words/course-codes.ts';
import { fieldHinted, fieldNamed, saysOnlyCode } from '../words/header-words.ts';
import { markLabel, namesPart } from '../words/mark-words.ts';
import { isNamePart, isSerialHeader, namesNoMark } from '../words/no-mark-words.ts';

/** One student may sit this many courses, so a column with no more values than this is not the students' for that. */
const MOST_COURSES_SAT = 16;

function hintOf(column: SampleColumn): string | undefined {
  const { label } = column.heading;
  return saysOnlyCode(label) && !column.mostly(isUsualCode) ? undefined : fieldHinted(label);
}

const hintsAtCourse = (column: SampleColumn): boolean => ['course', 'subject', 'title'].includes(hintOf(column) ?? '');

export function findStudent(sample: Sample): Claims {
  if (!sample.seeks('student')) return [];
  const keyed = sample.open.filter((column) => mayHoldIds(column, sample));
  const headed = bestNamed(sample, keyed);
  const candidates = headed.length > 0 ? headed : byValues(sample, keyed);
  const [first] = candidates;
  if (!first) return [];
  if (hasNamesOverIds(first))
    return doubt('names-over-ids', [first], {
      what: `Names and ids take turns in ${nameColumn(first)}, so each student seems to have two rows, with the id in the second.`,
      remedy:
        'Head this column "Name". Before it insert one headed "Matric No", with each id in the first of its student\'s rows.',
      choices: [['Each row is a student', settingFor([first], () => 'student')]],
    });
  const ground =
    headed.length > 0
      ? named('student-header', "It has the best of the usual headers for a student's id.")
      : guessed('student-by-values', 'No column is plainly headed as the id, and this best tells the students apart.');
  if (candidates.every((column) => column.equals(first))) return claimEach(candidates, 'student', ground);
  const names = candidates.map(nameColumn);
  return doubt('rival-ids', candidates, {
    what: `${listWords(names)} could each be the student column, and they differ.`,
    remedy: 'Head the one to print "Matric No", and the others "Other number".',
    choices: candidates.map((column, index) => [`The id is ${names[index]}`, settingFor([column], () => 'student')]),
  });
}

function hasNamesOverIds({ values }: SampleColumn): boolean {
  const pairs = values.filter((value, row) => /^\D+ \D+$/.test(value) && isKey(values[row + 1] ?? '')).length;
  return pairs > 1 && pairs >= values.length * 0.4;
}

function mayHoldIds(column: SampleColumn, sample: Sample): boolean {
  const { label, header } = column.heading;
  const hint = hintOf(column);
  if (hint === 'student')
    return (
      column.share((value) => /\d/.test(value)) > 0.5 &&
      !column.countsUp &&
      !holdsSeats(column) &&
      !/date|fee|year/i.test(label)
    );
  if (fieldNamed(label) || hint === 'course' || hint === 'title' || isSerialHeader(label)) return false;
  if (column.countsUp || (namesPart(label) && !/exam/i.test(label))) return false;
  if (
    /^(?!(id|no|number)$)./i.test(label) &&
    namesNoMark(label) &&
    !/^\W*(id|no|number)\b|\b(exam|script)/i.test(label)
  )
    return false;
  const isPhone = column.mostly((value) => /^(\+\d[\d -]{9,}|0[1-9][\d -]{8,})$/.test(value));
  const isYear = column.mostly((value) => /^(19|20)\d\d$/.test(value)) && !column.isUnique;
  const isCount =
    column.mostly((value) => /^\d{3}$/.test(value)) && column.index === sample.columns[0].index && !markLabel(label);
  const isPaddedMark =
    column.mostly((value) => /^(0\d\d|100)$/.test(value)) && column.index > sample.columns[0].index + 1;
  const isCourse = courseInHeader(header, sample.catalogue) !== undefined && column.mostly(isMarkLike);
  return (
    (column.holdsKeys || isCount) &&
    column.filled * 5 >= sample.body.length &&
    !isPhone &&
    !isYear &&
    !isPaddedMark &&
    !isSharedByClass(column, sample) &&
    !isCourse
  );
}

/** Seats go on from another list's, so they need not start at 1. */
function holdsSeats({ header, figures, highest }: SampleColumn): boolean {
  return /seat/i.test(header) && figures.length > 0 && highest < 1000;
}

/** One value in every row is a student's only where the rows could all be that student's courses. */
function isSharedByClass(column: SampleColumn, { open, body }: Sample): boolean {
  if (column.counts.size !== 1 || column.filled < 2) return false;
  const isOfOthers = (other: SampleColumn): boolean =>
    other.counts.size > 1 &&
    (isNamePart(other.header) ||
      fieldNamed(other.header)?.field === 'name' ||
      other.mostly(isEmail) ||
      (column.mostly(startsWithCode) && other.holdsKeys && !other.holdsMarks && !other.mostly(startsWithCode)));
  return body.length > 20 || open.some(isOfOthers);
}

const isEmail = (value: string): boolean => /^\S+@\S+$/.test(value);

/** The columns with the best usual name, of those whose values do not speak against it. */
function bestNamed(sample: Sample, keyed: SampleColumn[]): SampleColumn[] {
  const courses = sample.open.filter((column) => hintsAtCourse(column) || column.mostly(isUsualCode));
  const isVetoed = (column: SampleColumn): boolean => {
    const others = keyed.filter(
      (other) => other !== column && (hintOf(other) === 'student' || !other.mostly(isUsualCode)),
    );
    // In a long table, a key that never repeats is the row's.
    const crossesCourses = (other: SampleColumn): boolean =>
      !other.isUnique && courses.some((course) => course !== other && course.crosses(other));
    if (column.filled === 0 || (column.isUnique && others.some(crossesCourses))) return true;
    const isWeak = column.countsUp || column.mostly((value) => /^\p{L}[^\d]* \p{L}[^\d]*$/u.test(value));
    const isTwin = (other: SampleColumn): boolean =>
      other.follows(column) && column.follows(other) && other.filled >= column.filled;
    return isWeak && others.some((other) => isTwin(other) && (hintOf(other) === 'student' || sample.body.length > 1));
  };
  return sample.named('student', (column) => !isVetoed(column));
}

function byValues(sample: Sample, keyed: SampleColumn[]): SampleColumn[] {
  // Of two crossing columns one is the course, and a key that never repeats beside them is the row's.
  const mayBeCourse = (column: SampleColumn): boolean =>
    !column.holdsMarks && (keyed.includes(column) || hintsAtCourse(column) || column.holdsWords);
  const crossing = keyed.filter(
    (a) => !a.isUnique && sample.open.some((b) => a !== b && mayBeCourse(b) && b.crosses(a)),
  );
  const unique = keyed.filter((column) => column.isUnique);
  const courses = sample.open.filter((column) => hintOf(column) === 'course' || hintOf(column) === 'subject');
  const isOfStudents = (key: SampleColumn): boolean =>
    hintOf(key) === 'student' || hasTheNames(key, sample) || courses.some((course) => course.crosses(key));
  const isLong = crossing.length > 1 || unique.length === 0 || crossing.some(isOfStudents);
  const pool = isLong && crossing.length > 0 ? crossing : unique.length > 0 ? unique : keyed;
  const hinted = pool.filter((column) => hintOf(column) === 'student');
  if (hinted.length > 0) return hinted;
  if (pool.length > 1) return likeliest(pool, sample);
  if (pool.length === 1) return isCourseList(pool[0], sample) ? [] : pool;
  return lastResort(sample);
}

/** Whether words go one for one with a key that repeats, and none differ from row to row as a class's names would. */
function hasTheNames(key: SampleColumn, { open }: Sample): boolean {
  const words = open.filter((column) => column.holdsWords && column.counts.size > 2);
  return (
    !words.some((column) => column.isUnique) &&
    words.some((column) => column.follows(key) && key.follows(column)) &&
    words.some((column) => column.crosses(key))
  );
}

/** Unless one is ahead by two points, all that are near the best. Having more values and coming first is not quite enough. */
function likeliest(pool: SampleColumn[], { catalogue, open }: Sample): SampleColumn[] {
  const personal = open.filter((column) => column.counts.size > 1 && describesPeople(column));
  const units = open.filter((column) => column.counts.size > 1 && markLabel(column.heading.label)?.holds === 'units');
  const pointsOf = (column: SampleColumn): number => {
    const others = pool.filter((other) => other !== column);
    const most = Math.max(...others.map(({ counts }) => counts.size));
    const values = [...column.counts.keys()];
    const outlines = new Set(values.map(outlineOf));
    return (
      (column.counts.size >= Math.max(most * 1.5, MOST_COURSES_SAT) ? 2 : Number(column.counts.size > most)) +
      (column.mostly(isUsualCode) ? 0 : 2) +
      (column.mostly((value) => /^\d{6,}$|\/.*\d|^(19|20)\d\d-\d{3}/.test(value)) ? 1 : 0) +
      (outlines.size > 3 ? -1 : 0) +
      (saysOnlyCode(column.heading.label) ? -1 : 0) +
      (!column.isUnique && personal.some((other) => other.follows(column)) ? 2 : 0) +
      (!column.isUnique && units.some((other) => other.follows(column)) ? -3 : 0) +
      (column.mostly((value) => catalogue.codeFor(value) !== undefined) ? -4 : 0) +
      (others.every((other) => other.index > column.index) ? 0.9 : 0)
    );
  };
  const points = pool.map(pointsOf);
  const near = pool.filter((_, index) => points[index] > Math.max(...points) - 2);
  // However far behind, a key that the names go with is in the running, if they go with no other.
  const hasNames = (key: SampleColumn): boolean => personal.some((other) => other.holdsWords && other.follows(key));
  return near.some(hasNames) ? near : pool.filter((key) => near.includes(key) || hasNames(key));
}

/** Names, addresses, sexes or GPAs, which go with a student and never with a course. */
function describesPeople(column: SampleColumn): boolean {
  const isPersonal = (value: string): boolean => /^[MF]$|@|^0\d{9,}$|^\p{L}+, \p{L}+$|^[0-4][.,]\d\d$/u.test(value);
  return (fieldNamed(column.heading.label)?.field === 'name' && column.holdsWords) || column.mostly(isPersonal);
}

/** Codes with titles or units, and nothing that is headed like a student's or holds marks. */
function isCourseList(column: SampleColumn, sample: Sample): boolean {
  const others = sample.open.filter((other) => other !== column);
  const hasMarks = others.some(
    (other) =>
      (other.holdsNumbers && other.highest > 12 && other.counts.size > 1) || other.holdsGrades || other.holdsKeys,
  );
  const isListed = column.mostly((value) => sample.catalogue.has(value));
  const hasNames = others.some((other) => hintOf(other) === 'name' || hintOf(other) === 'student');
  return (
    isListed ||
    (column.mostly(isUsualCode) && (hasNames ? others.some((other) => hintOf(other) === 'student') : !hasMarks))
  );
}

/** With no ids, a mark still lands in the right row under an address or a name that no other student has. */
function lastResort({ open, body }: Sample): SampleColumn[] {
  const hasNameParts = open.some((column) => isNamePart(column.heading.label));
  const isName = (column: SampleColumn): boolean => hintOf(column) === 'name' && !namesNoMark(column.heading.label);
  if (!hasNameParts && open.some((column) => hintOf(column) === 'course')) return [];
  const [only, other] = open.filter(hasNameParts ? (column) => column.mostly(isEmail) : isName);
  const isOwn =
    only && (hasNameParts ? only.counts.size === body.length : only.holdsWords && only.counts.size === only.filled);
  return isOwn && !other ? [only] : [];
}
