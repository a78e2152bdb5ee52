// Decides which columns hold courses as their values.

import { type Doubt, listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { isDate, isKey } from '../words/cell-kinds.ts';
import { courseInHeader, isUsualCode, startsWithCode } from '../words/course-codes.ts';
import {
  fieldHinted,
  fieldNamed,
  headerKey,
  isDetail,
  namesNoMark,
  saysOnlyCode,
  wordsOf,
} from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';
import { findLists, type OtherSources } from './find-lists.ts';

const DEGREE =
  /^(B|M)\.? ?(SC|A|ENG|TECH|COM|ED|E|CA|BA|PHARM|PHIL)\b|^(BS ?[A-Z]{1,4}|LLB|MBBS|H?ND|PHD|DIPLOMA|BACHELOR|MASTER)\b/;

export function findCourseColumns(sample: Sample, student: SampleColumn | undefined, others: OtherSources): void {
  findLists(sample, others);
  if (sample.taken('course', 'course and title').length > 0) {
    takeSubject(sample);
    return;
  }
  if (!sample.seeks('course')) return;
  const numbered = numberedCourses(sample, student, others);
  const candidates =
    numbered.length > 0 ? numbered : (byHeader(sample, student, others) ?? byValues(sample, student, others));
  const [first] = candidates;
  if (!first) return;
  if (numbered.length === 0 && !candidates.every((column) => column.equals(first))) {
    const names = candidates.map(nameColumn);
    sample.doubt(candidates, {
      what: `${listWords(names)} could each be the course column, and they differ.`,
      remedy:
        'Head the right one "Course Code". If each holds a course that was sat, head them "Course 1", "Course 2"…',
      choices: [
        ...candidates.map((column, index): Doubt['choices'][number] => [
          `The course is ${names[index]}`,
          settingFor(candidates, (other) => (other === column ? 'course' : 'ignored')),
        ]),
        ['Each is a course, with its marks after it', settingFor(candidates, () => 'course')],
      ],
    });
    return;
  }
  for (const column of candidates) {
    const by = fieldNamed(column.heading.label) ? 'header' : 'values';
    if (numbered.length === 0 && column !== first) column.ignore(`repeats ${nameColumn(first)}`);
    else column.decide(holdsTitlesToo(column, sample) ? 'course and title' : 'course', by);
  }
  // Beside numbered subjects, a course is a degree.
  const [degree] = sample.open.filter((column) => headerKey(column.header) === 'course' && column.holdsWords);
  if (numbered.length > 1 && sample.seeks('programme') && sample.named('programme').length === 0)
    degree?.decide('programme', 'values');
  takeSubject(sample);
}

function takeSubject(sample: Sample): void {
  const [course] = sample.taken('course');
  const subjects = course && course.share((value) => /^\d/.test(value)) > 0 ? sample.named('subject') : [];
  if (subjects.length > 0 && !subjects[0].holdsKeys && !subjects[0].mostly((value) => value.length > 8))
    subjects[0].decide('subject', 'header');
}

const holdsCodes = (column: SampleColumn): boolean =>
  column.mostly((value) => isKey(value) || /^\p{L}{2,5} ?\d{3,4}\b/u.test(value));

function byHeader(sample: Sample, student: SampleColumn | undefined, others: OtherSources): SampleColumn[] | undefined {
  // Where the sheet is named after a code, the same words in every row are its title or its class.
  const isEcho = (column: SampleColumn): boolean =>
    others.title &&
    column.counts.size === 1 &&
    column.filled > 1 &&
    column.holdsWords &&
    !column.mostly((value) => DEGREE.test(value));
  for (const column of [...sample.named('course', isEcho), ...sample.named('subject', isEcho)])
    column.decide('title', 'values');
  const isSound = (column: SampleColumn): boolean =>
    !isDegree(column, sample, student, others) && !(others.coded && column.filled === 0);
  for (const column of [...sample.named('course'), ...sample.named('subject')]) {
    if (!isSound(column) && column.filled > 0 && sample.seeks('programme') && sample.named('programme').length === 0)
      column.decide('programme', 'values');
  }
  const [courses, subjects] = [sample.named('course', isSound), sample.named('subject', isSound)];
  const numbers = subjects.length > 0 ? sample.open.filter((column) => numbersSubject(column, subjects[0])) : [];
  // `Course` may hold the titles, beside the codes under `Subject Code` or an unfamiliar header.
  const coded = sample.open.filter(
    (column) =>
      column.mostly(isUsualCode) && (subjects.includes(column) || fieldHinted(column.heading.label) === 'course'),
  );
  if (courses.length > 0 && courses[0].holdsWords && coded.length === 1 && courses[0].follows(coded[0])) return coded;
  if (courses.length + numbers.length > 0) return courses.length > 0 ? courses : numbers;
  if (subjects.length > 0 && subjects[0].holdsWords && coded.length === 1 && subjects[0].follows(coded[0]))
    return coded;
  // In Kenya and Australia, a unit is a course.
  const units = sample.named('units', (column) => column.mostly(isUsualCode));
  return [subjects, units].find(({ length }) => length > 0);
}

/** Whether a column holds the `1010` of `COMP 1010`. */
function numbersSubject(column: SampleColumn, subject: SampleColumn): boolean {
  const { label } = column.heading;
  if (/^(number|num|nbr|catalog(ue)?)$/.test(headerKey(label))) return true;
  return (
    column.index === subject.index + 1 &&
    holdsNumbersOf(column, subject) &&
    !(markLabel(label) || fieldNamed(label) || namesNoMark(label))
  );
}

function holdsNumbersOf(column: SampleColumn, subject: SampleColumn): boolean {
  return (
    subject.mostly((value) => /^\p{L}{2,5}$/u.test(value)) && column.mostly((value) => /^\d{3,4}\p{L}?$/u.test(value))
  );
}

/** `Course` often means the degree. It then has words for values, one for each student, and the courses are elsewhere. */
function isDegree(
  column: SampleColumn,
  sample: Sample,
  student: SampleColumn | undefined,
  others: OtherSources,
): boolean {
  if (!student || column.filled === 0 || !column.follows(student)) return false;
  if (column.share((value) => isUsualCode(value) || sample.catalogue.codeFor(value) !== undefined) > 0.5) return false;
  if (others.coded) return true;
  if (sample.named('course').some((number) => holdsNumbersOf(number, column))) return false;
  if (holdsCodes(column)) return false;
  const rest = sample.open.filter((other) => other !== column);
  const isCourseLike = (other: SampleColumn): boolean =>
    (/^(course|subject|title)$/.test(fieldHinted(other.heading.label) ?? '') && !saysOnlyCode(other.heading.label)) ||
    other.mostly(isUsualCode);
  const unlabelled = rest.filter(
    (other) =>
      other.holdsMarks &&
      !fieldHinted(other.heading.label) &&
      !markLabel(other.heading.label) &&
      !namesNoMark(other.heading.label) &&
      other.highest > 30,
  );
  const hasScore = rest.some((other) => /^(score|grade)$/.test(markLabel(other.heading.label)?.holds ?? ''));
  return (
    column.mostly((value) => DEGREE.test(value)) ||
    rest.some((other) => isCourseLike(other) && other.crosses(student)) ||
    (student.isUnique && ((others.title && column.counts.size > 1) || unlabelled.length > (hasScore ? 2 : 1)))
  );
}

function byValues(sample: Sample, student: SampleColumn | undefined, others: OtherSources): SampleColumn[] {
  const hintOf = ({ heading }: SampleColumn): string | undefined => fieldHinted(heading.label);
  const free = sample.open.filter((column) => {
    const { label } = column.heading;
    const isOther =
      (hintOf(column) && !/^(course|title)$/.test(hintOf(column) ?? '')) ||
      namesNoMark(label) ||
      markLabel(label) ||
      isDetail(label);
    const isPlainlyCodes =
      student !== undefined &&
      column.mostly(isUsualCode) &&
      column.crosses(student) &&
      !fieldNamed(label) &&
      !namesNoMark(label) &&
      hintOf(column) !== 'student';
    return column.filled * 5 >= sample.body.length && (!isOther || isPlainlyCodes) && !column.mostly(isDate);
  });
  const isListed = (column: SampleColumn): boolean =>
    column.mostly((value) => sample.catalogue.codeFor(value) !== undefined);
  if (!student)
    return free
      .filter((column) => isListed(column) || column.mostly(isUsualCode) || (hintOf(column) && !column.holdsMarks))
      .slice(0, 1);
  if (others.coded) return [];
  const repeats = !student.isUnique;
  const fits = (column: SampleColumn): boolean =>
    repeats
      ? !column.follows(student) &&
        !(column.isUnique && sample.body.length > 6 && !hintOf(column) && !column.mostly(isUsualCode))
      : hintOf(column) !== undefined ||
        isListed(column) ||
        (column.mostly(startsWithCode) && !others.title && !column.isUnique) ||
        (column.mostly(isUsualCode) && !others.title);
  const candidates = free.filter(fits);
  const isNumbered = (column: SampleColumn): boolean =>
    column.mostly((value) => /^\d{3,}$/.test(value)) &&
    (hintOf(column) === 'course' || (repeats && column.crosses(student) && column.counts.size * 2 <= column.filled));
  const tiers = [
    candidates.filter((column) => isListed(column) && holdsCodes(column)),
    candidates.filter((column) => holdsCodes(column) && hintOf(column) === 'course'),
    candidates.filter((column) => column.mostly(isUsualCode)),
    candidates.filter((column) => holdsCodes(column) || isNumbered(column)),
    candidates.filter(
      (column) =>
        !column.holdsMarks &&
        (isListed(column) || (hintOf(column) && (repeats || !others.title) && !isBareTitle(column))),
    ),
    candidates.filter(
      (column) =>
        repeats && !others.title && column.holdsWords && column.crosses(student) && !column.mostly(isAboutSittings),
    ),
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

/** `Title` and `Description` do not say of what. */
function isBareTitle({ heading }: SampleColumn): boolean {
  const named = fieldNamed(heading.label);
  return named?.field === 'title' && named.rank > 0;
}

/** Values such as `First`, `Exam` or `Pass`, which tell a student's rows apart and are no courses. */
function isAboutSittings(value: string): boolean {
  return (
    markLabel(value) !== undefined ||
    /^(FIRST|SECOND|THIRD|FALL|SPRING|SUMMER|AUTUMN|WINTER|REGULAR|MAIN|YES|NO|TRUE|FALSE)\b|SEM|TERM/.test(value)
  );
}

/** `Course 1, Score 1, Course 2, Score 2`: several columns of courses, which differ within a row. */
function numberedCourses(sample: Sample, student: SampleColumn | undefined, others: OtherSources): SampleColumn[] {
  const stems = new Map<string, SampleColumn[]>();
  for (const column of sample.open) {
    const label = column.heading.label.replace(/(?<=\p{L}[ _.-]+)([IVX]{1,4}|[A-H])$/u, '1');
    const isHinted = /^(course|subject|title)$/.test(fieldHinted(label.replace(/\d+/g, '')) ?? '');
    const isCodes = column.mostly(startsWithCode) && !namesNoMark(label);
    if (!isCodes && !(isHinted && !column.holdsMarks && (column.filled === 0 || !others.coded))) continue;
    const [left] = [...stems].find(([, set]) => label === '' && set.at(-1)?.index === column.index - 1) ?? [];
    const stem = left ?? (isHinted || /\d|^$/.test(label) || !student?.isUnique ? wordsOf(label).join('') : '');
    stems.set(stem, [...(stems.get(stem) ?? []), column]);
  }
  const sets = [...stems.values()].filter(
    (set) => set.length > 1 && set.some((column) => column.filled > 0 && !column.equals(set[0])),
  );
  const best = sets.find((set) => set.some(holdsCodes)) ?? sets[0];
  if (best) return best;
  // Beside a column for each new course, one pair of columns may hold a carry-over and its mark.
  const single = [...stems.values()]
    .flat()
    .filter(
      (column) =>
        column.mostly(isUsualCode) &&
        sample.columns.some(
          (next) =>
            next.index === column.index + 1 &&
            next.holdsMarks &&
            !courseInHeader(next.header, sample.catalogue) &&
            next.filled <= column.filled &&
            !isDetail(next.heading.label),
        ),
    );
  return others.coded && student?.isUnique ? single : [];
}

/** `CSC401 - Algorithms`, where no two values share a code. */
function holdsTitlesToo(column: SampleColumn, { catalogue }: Sample): boolean {
  const found = [...column.counts.keys()].map((value) =>
    /^\p{L}{2,5}[ -]?\d{3,4}\p{L}?[ :–(-]+\p{L}{2}.{3}/u.test(value) ? courseInHeader(value, catalogue) : undefined,
  );
  return found.length > 0 && found.every(Boolean) && new Set(found.map((one) => one?.code)).size === found.length;
}
