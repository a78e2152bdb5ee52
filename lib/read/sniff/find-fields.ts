// Decides the columns that describe the student or the course, and those that are plainly no marks.
import { listWords, nameColumn, settingFor } from '../layout/ask.ts';
import type { Field } from '../options.ts';
import { parseLevel } from '../values.ts';
import { holdsGpas, summaryOf } from './arithmetic.ts';
import { isDate } from './cell-kinds.ts';
import { courseInHeader } from './course-codes.ts';
import {
  fieldHinted,
  fieldNamed,
  headerKey,
  isDetail,
  isNamePart,
  isSerialHeader,
  namesFigure,
  namesNoMark,
} from './header-words.ts';
import { factsInPhrase } from './letterhead.ts';
import { markLabel } from './mark-words.ts';
import type { Sample, SampleColumn } from './sample.ts';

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
    const isUnnamed = !markLabel(label) && !fieldHinted(label) && !courseInHeader(column.header, sample.catalogue);
    const isFirst = column === first && isUnnamed && (column.filled > 1 || label === '');
    const isNumbered = column.mostly((value) => /^\d+[.)]?$/.test(value));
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
  const parts = sample.open.filter(({ heading }) => isNamePart(heading.label));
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

/** What a long table says of each row's course and sitting. */
export function findRowFacts(sample: Sample, course: SampleColumn): void {
  takeNamed(sample, ['title']);
  const words = sample.open.filter(
    (column) => column.follows(course) && column.share((value) => /\p{L}{3}/u.test(value)) > 0.8,
  );
  // Beside "Course Code", "Course" is the title.
  const hinted = words.find(({ heading }) => /^(title|course|subject)$/.test(fieldHinted(heading.label) ?? ''));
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

/** Columns that tell one student's rows for one course apart. */
export function findSittings(sample: Sample): void {
  for (const column of sample.open) {
    const labels = [...column.counts.keys()].map((value) => markLabel(value)?.holds);
    const isAttempt = /^(attempt|sitting|try|versuch)(no|number)?$/.test(headerKey(column.heading.label));
    if (
      isAttempt ||
      (labels.includes('resit') &&
        column.holdsWords &&
        !labels.includes('score') &&
        column.counts.size < 4 &&
        !isDetail(column.heading.label))
    )
      column.decide('attempt', isAttempt ? 'header' : 'values');
    else if (labels.length > 1 && labels.every(Boolean) && labels.includes('score') && column.holdsWords)
      column.decide('row label', 'values');
  }
}

export function findDetails(sample: Sample, isWide: boolean): void {
  for (const column of sample.open) {
    const { texts, label } = column.heading;
    // With a column per course, a total or a grade is the student's, not a course's.
    const isOverall = isWide && /^(score|grade|units)$/.test(fieldNamed(label)?.field ?? '');
    if (isOverall || [column.header, ...texts].some(isDetail)) column.decide('per-student column', 'header');
  }
}

/** Sets aside what the header, or the values, show to be no mark. */
export function findHarmless(sample: Sample): void {
  for (const column of sample.open) {
    const { label } = column.heading;
    const isPart = markLabel(label) !== undefined;
    if (column.mostly(isDate)) column.ignore('dates');
    else if (column.counts.has('M') && column.mostly((value) => value === 'M' || value === 'F'))
      column.ignore('M and F');
    else if (
      !isPart &&
      (namesNoMark(label) ||
        (fieldNamed(label) && !column.holdsMarks) ||
        /^(student|level|year|semester|session|programme|status|role)$/.test(fieldNamed(label)?.field ?? ''))
    )
      column.ignore('its header says that it holds no mark', 'header');
  }
}

/** In a table with a column for each course, the figures that sum a student up. */
export function findFigures(sample: Sample): void {
  const scores = sample.taken('score', 'score and grade').filter((column) => column.figures.length > 0);
  const highest = Math.max(...scores.map((column) => column.highest));
  const areLetters = scores.length === 0;
  for (const column of sample.open) {
    const { label, header } = column.heading;
    const summary = summaryOf(column, scores);
    const isFigure =
      namesFigure(header) ||
      /^(points|units|maximum|note)$/.test(markLabel(label)?.holds ?? '') ||
      factsInPhrase(header).semester !== undefined;
    if (summary) column.ignore(summary);
    else if (isFigure && (column.holdsNumbers || markLabel(label)))
      column.ignore("a figure worked out from the student's marks", 'header');
    else if (holdsGpas(column) && (areLetters || highest > 10)) column.ignore('GPAs');
    else if (column.holdsNumbers && column.highest <= 10 && highest > 20 && header !== '')
      column.ignore('too small to be a mark');
    else if (header !== '' && holdsAges(column) && (areLetters || highest > 50))
      column.ignore('ages, or counts of units');
    else if (
      column.holdsNumbers &&
      header !== '' &&
      column.figures.filter((figure) => figure > Math.max(100, highest)).length * 2 > column.filled
    )
      column.ignore('too large to be a mark');
    else if (column.countsUp && column.filled > 2) column.ignore('counts up by one');
    else if (header !== '' && column.mostly((value) => /^(PASS|FAIL)/.test(value))) column.ignore('passes and fails');
  }
}

function holdsAges({ figures, filled, values }: SampleColumn): boolean {
  return (
    filled > 3 &&
    figures.length === values.length &&
    figures.every((figure) => Number.isInteger(figure) && figure >= 12 && figure <= 36) &&
    Math.max(...figures) - Math.min(...figures) <= 14
  );
}
