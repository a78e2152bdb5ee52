// Decides which column holds the student's id.

import { listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { isKey, isMarkLike, outlineOf } from '../words/cell-kinds.ts';
import { courseInHeader, isUsualCode, startsWithCode } from '../words/course-codes.ts';
import {
  fieldHinted,
  fieldNamed,
  isNamePart,
  isSerialHeader,
  namesNoMark,
  saysOnlyCode,
} from '../words/header-words.ts';
import { markLabel, namesPart } from '../words/mark-words.ts';

/** One student may sit this many courses, so a column with no more values than this is not the students' for that. */
const MOST_COURSES_SAT = 16;

function hintOf(column: SampleColumn): string | undefined {
  const { label } = column.heading;
  return saysOnlyCode(label) && !column.mostly(isUsualCode) ? undefined : fieldHinted(label);
}

export function findStudent(sample: Sample): SampleColumn | undefined {
  const [pinned] = sample.taken('student');
  if (pinned || !sample.seeks('student')) return pinned;
  const keyed = sample.open.filter((column) => mayHoldIds(column, sample));
  const named = bestNamed(sample, keyed);
  const candidates = named.length > 0 ? named : byValues(sample, keyed);
  const [first] = candidates;
  if (!first) return undefined;
  if (hasNamesOverIds(first)) {
    sample.doubt([first], {
      what: `Names and ids take turns in ${nameColumn(first)}, so each student seems to have two rows, with the id in the second.`,
      remedy:
        'Head this column "Name". Before it insert one headed "Matric No", with each id in the first of its student\'s rows.',
      choices: [['Each row is a student', settingFor([first], () => 'student')]],
    });
    return undefined;
  }
  if (candidates.every((column) => column.equals(first))) {
    for (const column of candidates) column.decide('student', named.length > 0 ? 'header' : 'values');
    return first;
  }
  const names = candidates.map(nameColumn);
  sample.doubt(candidates, {
    what: `${listWords(names)} could each be the student column, and they differ.`,
    remedy: 'Head the one to print "Matric No", and the others "Other number".',
    choices: candidates.map((column, index) => [`The id is ${names[index]}`, settingFor([column], () => 'student')]),
  });
  return undefined;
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
  const courses = sample.open.filter(
    (column) => /^(course|subject|title)$/.test(hintOf(column) ?? '') || column.mostly(isUsualCode),
  );
  const isVetoed = (column: SampleColumn): boolean => {
    const others = keyed.filter((other) => other !== column && !other.mostly(isUsualCode));
    if (column.filled === 0) return true;
    // In a long table, a key that never repeats is the row's.
    const crossing = (other: SampleColumn): boolean =>
      courses.some((course) => course !== other && course.crosses(other));
    if (
      column.isUnique &&
      keyed.some(
        (other) =>
          other !== column &&
          !other.isUnique &&
          crossing(other) &&
          (hintOf(other) === 'student' || others.includes(other)),
      )
    )
      return true;
    const isWeak = column.countsUp || column.mostly((value) => /^\p{L}[^\d]* \p{L}[^\d]*$/u.test(value));
    const isTwin = (other: SampleColumn): boolean =>
      other.follows(column) && column.follows(other) && other.filled >= column.filled;
    return (
      isWeak &&
      keyed.some(
        (other) =>
          other !== column &&
          isTwin(other) &&
          (hintOf(other) === 'student' || (others.includes(other) && sample.body.length > 1)),
      )
    );
  };
  return sample.named('student', (column) => !isVetoed(column));
}

function byValues(sample: Sample, keyed: SampleColumn[]): SampleColumn[] {
  // Of two crossing columns one is the course, and a key that never repeats beside them is the row's.
  const crossing = keyed.filter((a) =>
    sample.open.some(
      (b) =>
        a !== b &&
        !b.holdsMarks &&
        !a.isUnique &&
        b.crosses(a) &&
        (keyed.includes(b) || /^(course|subject|title)$/.test(hintOf(b) ?? '') || b.holdsWords),
    ),
  );
  const unique = keyed.filter((column) => column.isUnique);
  const isLong =
    crossing.length > 1 ||
    unique.length === 0 ||
    crossing.some((column) => hasTheNames(column, sample) || pairsOff(column, sample)) ||
    crossing.some(
      (column) =>
        hintOf(column) === 'student' ||
        sample.open.some((other) => /^(course|subject)$/.test(hintOf(other) ?? '') && other.crosses(column)),
    );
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

/** Whether a key never has the same words twice, as a student has each course, and no names differ from row to row. */
function pairsOff(key: SampleColumn, { open, body }: Sample): boolean {
  const words = open.filter((column) => column.holdsWords);
  const isPairedOnce = ({ values }: SampleColumn): boolean =>
    new Set(values.map((value, row) => `${value}\n${key.values[row]}`)).size === values.length;
  return body.length > 8 && !words.some(({ isUnique }) => isUnique) && words.some(isPairedOnce);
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

/** With no ids, a mark still lands in the right row under a student's number in the list, or an address or a name that no other has. */
function lastResort(sample: Sample): SampleColumn[] {
  const numbered = sample.open.filter(
    (column) => hintOf(column) === 'student' && column.filled > 0 && !column.mostly(isKey),
  );
  if (numbered.length > 0) return numbered.slice(0, 1);
  const hasNameParts = sample.open.some((column) => isNamePart(column.heading.label));
  const emails = sample.open.filter((column) => column.mostly(isEmail) && column.counts.size === sample.body.length);
  if (hasNameParts && emails.length === 1) return emails;
  if (hasNameParts || sample.open.some((column) => hintOf(column) === 'course')) return [];
  const names = sample.open.filter((column) => hintOf(column) === 'name' && !namesNoMark(column.heading.label));
  return names.length === 1 && names[0].holdsWords && names[0].counts.size === names[0].filled ? names : [];
}
