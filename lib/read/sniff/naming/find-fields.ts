// Decides the columns that describe the student or the course.
import { listWords, nameColumn, settingFor } from '../../layout/ask.ts';
import type { Field } from '../../options.ts';
import { isLaterSitting, namesLeaving, parseLevel } from '../../values.ts';
import { holdsGpas } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { isDate } from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import {
  fieldHinted,
  fieldNamed,
  headerKey,
  isDetail,
  isNamePart,
  isSerialHeader,
  namesNoMark,
} from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';

/** The paper's `Student, Course, Year` needs no header. */
export function findPaperColumns({ columns, open }: Sample): void {
  if (columns.length !== 3 || open.length !== 3 || columns.some(({ header }) => header !== '')) return;
  const [student, course, year] = columns;
  if (!year.mostly((value) => parseLevel(value) !== undefined) || !year.follows(course)) return;
  student.decide('student', 'values');
  course.decide('course', 'values');
  year.decide('year', 'values');
}

export function findSerial(sample: Sample): void {
  const first = sample.columns.find(({ filled }) => filled > 0);
  for (const column of sample.open) {
    const { label } = column.heading;
    const isUnnamed = !markLabel(label) && !fieldHinted(label);
    const isFirst = column === first && isUnnamed && (column.filled > 1 || label === '');
    const isNumbered = column.mostly((value) => /^\d+[.)]?$/.test(value));
    if (courseInHeader(column.header, sample.catalogue)) continue;
    if (
      (isSerialHeader(label) && (isNumbered || column.filled === 0) && (label.length > 1 || column === first)) ||
      (isFirst && isNumbered && risesByOne(column)) ||
      (isUnnamed && column.filled > 3 && column.countsUp)
    )
      column.decide('serial', isSerialHeader(label) ? 'header' : 'values');
  }
}

function risesByOne(column: SampleColumn): boolean {
  return (
    column.countsUp ||
    (column.filled > 2 && column.figures.every((figure, row, all) => row === 0 || figure - all[row - 1] === 1))
  );
}

/** Takes the columns with a field's usual name. Two that are equally good must agree. */
export function takeNamed(
  sample: Sample,
  fields: Field[],
  mayBeTaken: (column: SampleColumn) => boolean = () => true,
): void {
  for (const field of fields) {
    const named = sample.named(field, mayBeTaken);
    const filled = named.filter((column) => column.filled > 0);
    const [first, ...others] = filled.length > 0 ? filled : named;
    first?.decide(field, 'header');
    const differing = others.filter((column) => !column.equals(first));
    for (const column of others) column.ignore(`a second ${field}`, 'header');
    // A wrong name or title moves no mark, but a wrong level or semester moves a student.
    if (differing.length === 0 || /^(name|title|status|role)$/.test(field)) continue;
    const columns = [first, ...differing];
    sample.doubts.push({
      cells: sample.cellsOf(columns),
      what: `${listWords(columns.map(nameColumn))} could each be the ${field} column, and they differ. The first was taken.`,
      remedy: 'Delete all but the right one.',
      choices: columns.map((column) => [`The ${field} is ${nameColumn(column)}`, settingFor([column], () => field)]),
    });
  }
}

export function findName(sample: Sample, student: SampleColumn): void {
  if (!sample.seeks('name')) return;
  const free = sample.open.filter((column) => column.follows(student) && !namesNoMark(column.heading.label));
  const isBarePart = (column: SampleColumn): boolean =>
    /^(first|last|given|family)$/i.test(column.header) && column.holdsWords;
  const found = sample.open.filter(
    (column) => isBarePart(column) || (isNamePart(column.heading.label) && column.figures.length * 2 <= column.filled),
  );
  // Alone, `First` may be anything.
  const parts = found.length === 1 && isBarePart(found[0]) ? [] : found;
  const named = sample.named('name').slice(0, 1);
  // Beside "Matric No", "Student" is the name.
  const plain = sample.open.filter(
    (column) => /^(students?|candidate)$/.test(headerKey(column.heading.label)) && !column.countsUp,
  );
  const byHeader = [named, parts, plain.slice(0, 1)].find(({ length }) => length > 0);
  for (const column of byHeader ?? []) column.decide('name', 'header');
  if (byHeader) return;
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
  (hinted[0] ?? spaced[0])?.decide('name', 'values');
}

/** The programme, level and semester, under a header that only hints at them. One value for all would change nothing. */
export function findHinted(sample: Sample, student: SampleColumn): void {
  for (const column of sample.open) {
    const { label } = column.heading;
    const isLevels = column.mostly((value) => /^[1-7]00 ?(L|LVL|LEVEL)?$/.test(value)) && !markLabel(label);
    const field = isLevels && !fieldNamed(label) ? 'level' : fieldHinted(label);
    const fits = {
      level: isLevels || column.mostly((value) => /^[0-7]$/.test(value)),
      programme: !column.holdsNumbers,
      semester: column.counts.size <= 8 && !holdsGpas(column),
    };
    if (field !== 'level' && field !== 'programme' && field !== 'semester') continue;
    if (!fits[field] || !sample.seeks(field) || fieldNamed(label) || /\d/.test(label)) continue;
    if (column.counts.size > 1 && (field === 'semester' || column.follows(student))) column.decide(field, 'values');
    else column.ignore(`the ${field}`, 'header');
  }
}

/** In a roster, one value for all is just what the marks lack. */
export function takeSharedFacts(sample: Sample): void {
  for (const field of ['programme', 'level'] as const) {
    const column = sample.taken('ignored').find(({ decision }) => decision?.reason === `the ${field}`);
    if (sample.seeks(field)) column?.decide(field, 'values');
  }
}

function holdsStatuses(column: SampleColumn): boolean {
  const isIn = (value: string): boolean => /^(R[EW]|REGISTERED|ENROLL?ED)$/.test(value);
  if (column.counts.has('AUDIT') && column.counts.size <= 6 && /basis|mode|type|option/i.test(column.header))
    return true;
  return (
    !markLabel(column.heading.label) &&
    column.share(isIn) > 0.5 &&
    column.share((value) => isIn(value) || /^(D[DWC]|DROPPED|WITHDRAWN)$/.test(value)) === 1
  );
}

/** A deadline is everyone's, and these are a few rows'. */
function holdsDatesOfLeaving(column: SampleColumn): boolean {
  return namesLeaving(column.header) && column.mostly(isDate) && column.filled * 2 < column.values.length;
}

/** What a long table says of each row's course and sitting. */
export function findRowFacts(sample: Sample, course: SampleColumn): void {
  takeNamed(sample, ['title']);
  if (sample.seeks('status')) sample.open.find(holdsStatuses)?.decide('status', 'values');
  if (sample.seeks('status')) sample.open.find(holdsDatesOfLeaving)?.decide('status', 'header');
  const words = sample.open.filter(
    (column) => column.follows(course) && column.share((value) => /\p{L}{3}/u.test(value)) > 0.8,
  );
  // Beside "Course Code", "Course" is the title.
  const hinted = words.find(
    ({ heading, holdsKeys }) => !holdsKeys && /^(title|course|subject)$/.test(fieldHinted(heading.label) ?? ''),
  );
  const beside = words.find(
    (column) =>
      column.index === course.index + 1 &&
      !fieldHinted(column.heading.label) &&
      !namesNoMark(column.heading.label) &&
      !markLabel(column.heading.label) &&
      course.counts.size > 1 &&
      column.counts.size === course.counts.size &&
      column.filled > column.counts.size,
  );
  if (sample.seeks('title') && !course.holdsWords && (hinted?.mostly((value) => value.length > 4) ?? true))
    (hinted ?? beside)?.decide('title', hinted ? 'header' : 'values');
}

function namesAttempt(column: SampleColumn): boolean {
  const key = headerKey(column.heading.label);
  if (/^(exam|result|sitting)type$/.test(key))
    return [...column.counts.keys()].some((value, _, all) => isLaterSitting(value, all));
  return /^(attempt|sitting|try|versuch)(no|number)?$/.test(key);
}

/** Columns that tell one student's rows for one course apart. */
export function findSittings(sample: Sample): void {
  for (const column of sample.open) {
    const labels = [...column.counts.keys()].map((value) => markLabel(value)?.holds);
    const isAttempt = namesAttempt(column);
    if (
      isAttempt ||
      (labels.includes('resit') &&
        column.holdsWords &&
        !labels.includes('score') &&
        column.counts.size < 4 &&
        !isDetail(column.heading.label))
    )
      column.decide('attempt', isAttempt ? 'header' : 'values');
    else if (labels.length > 1 && labels.every(Boolean) && labels.includes('score') && !column.holdsMarks)
      column.decide('row label', 'values');
  }
}
