// Decides which columns hold courses as their values.
import { type Choice, listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import { type Claims, claim, claimEach, doubt, guessed, named, proven } from '../claims/claim.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { MOST_UNITS } from '../measure/thresholds.ts';
import { isDate, isKey } from '../words/cell-kinds.ts';
import { courseInHeader, isUsualCode, startsWithCode } from '../words/course-codes.ts';
import { fieldHinted, fieldNamed, headerKey, hintsAt, saysOnlyCode, wordsOf } from '../words/header-words.ts';
import { isUnknown, labelHolds, markLabel } from '../words/mark-words.ts';
import { isDetail, namesNoMark } from '../words/no-mark-words.ts';
import { ABOUT_SITTINGS, DEGREE } from '../words/value-words.ts';
import { findLists, findMoreLists, type OtherSources } from './find-lists.ts';

export function findCourseColumns(sample: Sample, student: SampleColumn | undefined, others: OtherSources): void {
  sample.weigh(findLists(sample, others));
  sample.weigh(findMoreLists(sample, others));
  if (sample.seeks('course') && sample.taken('course and title').length === 0) {
    const numbered = numberedCourses(sample, student, others);
    sample.weigh(takeDegree(sample, numbered, student, others));
    sample.weigh(numbered.length > 0 ? asCourses(numbered, sample) : takeCourse(sample, student, others));
  }
  sample.weigh(takeSubject(sample));
}

function* asCourses(columns: SampleColumn[], sample: Sample): Claims {
  for (const column of columns) {
    const ground = fieldNamed(column.heading.label)
      ? named('course-header', 'It has a usual header for the course.')
      : guessed('course-by-values', 'Its values look like courses, and no column has a better header for them.');
    yield claim(column, holdsTitlesToo(column, sample) ? 'course and title' : 'course', ground);
  }
}

function* takeCourse(sample: Sample, student: SampleColumn | undefined, others: OtherSources): Claims {
  const candidates = byHeader(sample, student, others) ?? byValues(sample, student, others);
  const [first, ...rest] = candidates;
  if (!first) return;
  const names = candidates.map(nameColumn);
  if (rest.every((column) => column.equals(first))) {
    yield* claimEach(rest, 'ignored', proven('course-twice', `It repeats ${names[0]}.`));
    return yield* asCourses([first], sample);
  }
  yield* doubt('rival-courses', candidates, {
    what: `${listWords(names)} could each be the course column, and they differ.`,
    remedy: 'Head the right one "Course Code". If each holds a course that was sat, head them "Course 1", "Course 2"…',
    choices: [
      ...candidates.map(
        (column, index): Choice => [
          `The course is ${names[index]}`,
          settingFor(candidates, (other) => (other === column ? 'course' : 'ignored')),
        ],
      ),
      ['Each is a course, with its marks after it', settingFor(candidates, () => 'course')],
    ],
  });
}

function takeDegree(
  sample: Sample,
  numbered: SampleColumn[],
  student: SampleColumn | undefined,
  others: OtherSources,
): Claims {
  if (!sample.seeks('programme') || sample.named('programme').length > 0 || numbered.length === 1) return [];
  // Beside numbered subjects, a course is a degree.
  const degree =
    numbered.length > 1
      ? sample.open.find((one) => headerKey(one.header) === 'course' && one.holdsWords && !numbered.includes(one))
      : [...sample.named('course'), ...sample.named('subject')].find((one) => isDegree(one, sample, student, others));
  const ground = guessed('course-means-degree', 'It has one value for each student, and the courses are elsewhere.');
  return degree ? [claim(degree, 'programme', ground)] : [];
}

function* takeSubject(sample: Sample): Claims {
  const [course] = sample.taken('course');
  const [subject] = course && course.share((value) => /^\d/.test(value)) > 0 ? sample.named('subject') : [];
  if (subject && !subject.holdsKeys && !subject.mostly((value) => value.length > 8))
    yield claim(
      subject,
      'subject',
      named('subject-header', 'It is headed as the subject, and the courses are numbers.'),
    );
}

const holdsCodes = (column: SampleColumn): boolean =>
  column.mostly((value) => isKey(value) || /^\p{L}{2,5} ?\d{3,4}\b/u.test(value));

function byHeader(sample: Sample, student: SampleColumn | undefined, others: OtherSources): SampleColumn[] | undefined {
  const isSound = (column: SampleColumn): boolean =>
    !isDegree(column, sample, student, others) && !(others.coded && column.filled === 0);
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
    (hintsAt(other.heading.label, 'course', 'subject', 'title') && !saysOnlyCode(other.heading.label)) ||
    other.mostly(isUsualCode);

  const unlabelled = rest.filter((one) => one.holdsMarks && one.highest > MOST_UNITS && isUnknown(one.heading.label));
  const hasScore = rest.some((other) => labelHolds(other.heading.label, 'score', 'grade'));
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
  return markLabel(value) !== undefined || ABOUT_SITTINGS.test(value);
}

/** `Course 1, Score 1, Course 2, Score 2`: several columns of courses, which differ within a row. */
function numberedCourses(sample: Sample, student: SampleColumn | undefined, others: OtherSources): SampleColumn[] {
  const stems = new Map<string, SampleColumn[]>();
  for (const column of sample.open) {
    const label = column.heading.label.replace(/(?<=\p{L}[ _.-]+)([IVX]{1,4}|[A-H])$/u, '1');
    const isHinted = hintsAt(label.replace(/\d+/g, ''), 'course', 'subject', 'title');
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
  const isMarkAfter = (code: SampleColumn, next: SampleColumn): boolean => {
    const isHeaded = courseInHeader(next.header, sample.catalogue) || isDetail(next.heading.label);
    return next.index === code.index + 1 && next.holdsMarks && next.filled <= code.filled && !isHeaded;
  };
  const codes = [...stems.values()].flat().filter((column) => column.mostly(isUsualCode));
  const single = codes.filter((code) => sample.columns.some((next) => isMarkAfter(code, next)));
  return others.coded && student?.isUnique ? single : [];
}

/** `CSC401 - Algorithms`, where no two values share a code. */
function holdsTitlesToo(column: SampleColumn, { catalogue }: Sample): boolean {
  const found = [...column.counts.keys()].map((value) =>
    /^\p{L}{2,5}[ -]?\d{3,4}\p{L}?[ :–(-]+\p{L}{2}.{3}/u.test(value) ? courseInHeader(value, catalogue) : undefined,
  );
  return found.length > 0 && found.every(Boolean) && new Set(found.map((one) => one?.code)).size === found.length;
}
