// Decides the columns that describe the student or the course.
import { listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import type { Field } from '../../options.ts';
import { isLaterSitting, namesLeaving, parseLevel } from '../../values.ts';
import { type Claims, claim, claimEach, guessed, named, proven } from '../claims/claim.ts';
import { holdsGpas } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { MOST } from '../measure/thresholds.ts';
import { isDate } from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldHinted, fieldNamed, headerKey, hintsAt } from '../words/header-words.ts';
import { isUnknown, markLabel } from '../words/mark-words.ts';
import { ATTEMPT, isDetail, isNamePart, isSerialHeader, namesNoMark } from '../words/no-mark-words.ts';
import { BANNER_DROPPED, BANNER_REGISTERED, GRADING_BASIS } from '../words/systems.ts';
import { LEVEL_IN_HUNDREDS } from '../words/value-words.ts';

/** The paper's `Student, Course, Year` needs no header. */
export function* findPaperColumns({ columns, open }: Sample): Claims {
  if (columns.length !== 3 || open.length !== 3 || columns.some(({ header }) => header !== '')) return;
  const [student, course, year] = columns;
  if (!year.mostly((value) => parseLevel(value) !== undefined) || !year.follows(course)) return;
  const ground = guessed('three-bare-columns', 'Three columns with no header are a student, a course and its year.');
  yield* [claim(student, 'student', ground), claim(course, 'course', ground), claim(year, 'year', ground)];
}

export function* findSerial(sample: Sample): Claims {
  const first = sample.columns.find(({ filled }) => filled > 0);
  for (const column of sample.open) {
    const { label } = column.heading;
    const isUnnamed = !markLabel(label) && !fieldHinted(label);
    const isFirst = column === first && isUnnamed && (column.filled > 1 || label === '');
    const isNumbered = column.mostly((value) => /^\d+[.)]?$/.test(value));
    if (courseInHeader(column.header, sample.catalogue)) continue;
    if (isSerialHeader(label) && (isNumbered || column.filled === 0) && (label.length > 1 || column === first))
      yield claim(column, 'serial', named('serial-header', 'Its header says that it numbers the rows.'));
    else if ((isFirst && isNumbered && risesByOne(column)) || (isUnnamed && column.filled > 3 && column.countsUp))
      yield claim(column, 'serial', proven('serial-counts-rows', 'It rises by one from row to row.'));
  }
}

function risesByOne(column: SampleColumn): boolean {
  return (
    column.countsUp ||
    (column.filled > 2 && column.figures.every((figure, row, all) => row === 0 || figure - all[row - 1] === 1))
  );
}

/** Takes the columns with a field's usual name. Two that are equally good must agree. */
export function* takeNamed(sample: Sample, fields: Field[], mayBeTaken?: (column: SampleColumn) => boolean): Claims {
  for (const field of fields) {
    const headed = sample.named(field, mayBeTaken);
    const filled = headed.filter((column) => column.filled > 0);
    const [first, ...others] = filled.length > 0 ? filled : headed;
    if (first) yield claim(first, field, named('field-header', `It has a usual header for the ${field}.`));
    yield* claimEach(others, 'ignored', named('field-twice', `It holds a second ${field}.`));
    const differing = others.filter((column) => !column.equals(first));
    // A wrong name or title moves no mark, but a wrong level or semester moves a student.
    if (differing.length === 0 || /^(name|title|status|role)$/.test(field)) continue;
    const columns = [first, ...differing];
    yield {
      about: columns,
      what: `${listWords(columns.map(nameColumn))} could each be the ${field} column, and they differ. The first was taken.`,
      remedy: 'Delete all but the right one.',
      choices: columns.map((column) => [`The ${field} is ${nameColumn(column)}`, settingFor([column], () => field)]),
    };
  }
}

export function findName(sample: Sample, student: SampleColumn): Claims {
  if (!sample.seeks('name')) return [];
  const free = sample.open.filter((column) => column.follows(student) && !namesNoMark(column.heading.label));
  const isBarePart = (column: SampleColumn): boolean =>
    /^(first|last|given|family)$/i.test(column.header) && column.holdsWords;
  const found = sample.open.filter(
    (column) => isBarePart(column) || (isNamePart(column.heading.label) && column.figures.length * 2 <= column.filled),
  );
  // Alone, `First` may be anything.
  const parts = found.length === 1 && isBarePart(found[0]) ? [] : found;

  // Beside "Matric No", "Student" is the name.
  const plain = sample.open.filter(
    (column) => /^(students?|candidate)$/.test(headerKey(column.heading.label)) && !column.countsUp,
  );
  const headed = [sample.named('name').slice(0, 1), parts, plain.slice(0, 1)].find(({ length }) => length > 0);
  if (headed)
    return claimEach(headed, 'name', named('name-header', "It is headed as a student's name, or part of it."));
  const isDistinct = (column: SampleColumn): boolean =>
    column.counts.size >= student.counts.size * 0.7 && column.holdsWords;
  const hinted = free.filter((column) => fieldHinted(column.heading.label) === 'name' && isDistinct(column));
  const spaced = free.filter(
    (column) =>
      !fieldHinted(column.heading.label) &&
      !isDetail(column.heading.label) &&
      isDistinct(column) &&
      column.filled > 1 &&
      Math.abs(column.index - student.index) === 1 &&
      column.mostly((value) => value.includes(' ')),
  );
  const ground = guessed('name-by-values', 'It holds words that differ from student to student.');
  return claimEach([...hinted, ...spaced].slice(0, 1), 'name', ground);
}

/** The programme, level or semester that a column holds, under a header that only hints at it. */
function factHinted(column: SampleColumn): Field | undefined {
  const { label } = column.heading;
  if (fieldNamed(label) || /\d/.test(label)) return undefined;
  if (column.mostly((value) => LEVEL_IN_HUNDREDS.test(value)) && !markLabel(label)) return 'level';
  const field = fieldHinted(label);
  if (field === 'level' && column.mostly((value) => /^[0-7]$/.test(value))) return field;
  if (field === 'programme' && !column.holdsNumbers) return field;
  return field === 'semester' && column.counts.size <= 8 && !holdsGpas(column) ? field : undefined;
}

/** One value for all would change nothing, but in a roster it is just what the marks lack. */
export function* findHinted(sample: Sample, student: SampleColumn, isRoster = false): Claims {
  for (const field of isRoster ? (['programme', 'level'] as const) : (['programme', 'level', 'semester'] as const)) {
    const pool = isRoster ? sample.taken('ignored').filter(({ isTold }) => !isTold) : sample.open;
    const hinted = pool.filter((column) => sample.seeks(field) && factHinted(column) === field);
    const best = hinted.find(
      (one) => isRoster || (one.counts.size > 1 && (field === 'semester' || one.follows(student))),
    );
    if (best) yield claim(best, field, guessed('hinted-fact', `Its header or its values suggest the ${field}.`));
    const idle = hinted.filter(({ index }) => index < (best?.index ?? Infinity));
    yield* claimEach(idle, 'ignored', named('idle-fact', `It holds the ${field}.`));
  }
}

function holdsStatuses(column: SampleColumn): boolean {
  const isIn = (value: string): boolean => BANNER_REGISTERED.test(value);
  if (column.counts.has('AUDIT') && column.counts.size <= 6 && GRADING_BASIS.test(column.header)) return true;
  return (
    !markLabel(column.heading.label) &&
    column.share(isIn) > 0.5 &&
    column.share((value) => isIn(value) || BANNER_DROPPED.test(value)) === 1
  );
}

/** A deadline is everyone's, and these are a few rows'. */
function holdsDatesOfLeaving(column: SampleColumn): boolean {
  return namesLeaving(column.header) && column.mostly(isDate) && column.filled * 2 < column.values.length;
}

export function findStatus(sample: Sample): Claims {
  const byValues = sample.open.find(holdsStatuses);
  const column = byValues ?? sample.open.find(holdsDatesOfLeaving);
  const ground = byValues
    ? guessed('status-by-values', 'Its values say who is still registered.')
    : named('dates-of-leaving', 'It holds the dates on which a few students left.');
  return column && sample.seeks('status') ? [claim(column, 'status', ground)] : [];
}

export function* findTitle(sample: Sample, course: SampleColumn): Claims {
  if (!sample.seeks('title') || course.holdsWords) return;
  const words = sample.open.filter(
    (column) => column.follows(course) && column.share((value) => /\p{L}{3}/u.test(value)) > MOST,
  );
  // Beside "Course Code", "Course" is the title.
  const hinted = words.find(
    ({ heading, holdsKeys }) => !holdsKeys && hintsAt(heading.label, 'title', 'course', 'subject'),
  );
  const isOnePerCourse = ({ counts, filled }: SampleColumn): boolean =>
    course.counts.size > 1 && counts.size === course.counts.size && filled > counts.size;
  const beside = words.find(
    (one) => one.index === course.index + 1 && isUnknown(one.heading.label) && isOnePerCourse(one),
  );
  if (hinted?.mostly((value) => value.length > 4))
    yield claim(hinted, 'title', named('title-hinted', 'Its header speaks of the course, and it holds words.'));
  else if (beside && !hinted)
    yield claim(beside, 'title', guessed('title-beside-code', 'It stands after the codes, with words for each.'));
}

function namesAttempt(column: SampleColumn): boolean {
  const key = headerKey(column.heading.label);
  if (/^(exam|result|sitting)type$/.test(key))
    return [...column.counts.keys()].some((value, _, all) => isLaterSitting(value, all));
  return ATTEMPT.test(key);
}

/** Columns that tell one student's rows for one course apart. */
export function* findSittings(sample: Sample): Claims {
  for (const column of sample.open) {
    const labels = [...column.counts.keys()].map((value) => markLabel(value)?.holds);
    const isFewWords = column.holdsWords && column.counts.size < 4 && !isDetail(column.heading.label);
    if (namesAttempt(column)) yield claim(column, 'attempt', named('attempt-header', 'It is headed as the attempt.'));
    else if (labels.includes('resit') && !labels.includes('score') && isFewWords)
      yield claim(column, 'attempt', guessed('attempt-in-words', 'It says which rows are resits.'));
    else if (labels.length > 1 && labels.every(Boolean) && labels.includes('score') && !column.holdsMarks)
      yield claim(column, 'row label', guessed('row-labels', "It says which of a student's rows is the total."));
  }
}
