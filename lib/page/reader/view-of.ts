// Turns what was found in a grid into what the page draws over its cells.
import { numberIn } from '../../problem/attempt.ts';
import type { ColumnPicture } from '../../problem/picture.ts';
import { questionsOf } from '../../read/account/layouts.ts';
import { columnPictures, outcomeOf, summaryOf } from '../../read/account/picture.ts';
import type { Table } from '../../read/extract/table.ts';
import type { Judged, Section } from '../../read/section.ts';
import type { GridView, TableView, Yield } from '../reading/grid-view.ts';
import { type GridName, isSameGrid, type TableLine } from '../reading/overview.ts';
import type { Read } from './read-as-far.ts';

const MOST_REJECTED = 1000;
const MOST_COURSES = 60;
const MOST_WORDS = 6;
const LONGEST_MARKS = 40;
const STUDENTS_SHOWN = 3;

export function lineOf(one: Judged): TableLine {
  const { contents, section } = one;
  const { file, worksheet } = contents.grid;
  const layout = section?.table.layout;
  return {
    file,
    worksheet,
    start: layout && { line: layout.firstLine, column: layout.key },
    between: layout?.between,
    isAlone: contents.sections.length === Number(section !== undefined),
    entry: section?.described?.entry,
    ...one.verdict,
    outcome: outcomeOf(one),
    summary: summaryOf(one),
    questions: questionsOf(one),
    rejectedCount: new Set(section?.table.rejected.map(({ line }) => line)).size,
  };
}

export function viewOf({ findings: { judged }, reading }: Read, name: GridName): GridView {
  const printed = reading && new Set(reading.cohorts.flatMap(({ detailHeadings = [] }) => detailHeadings));
  const own = judged.filter(({ contents }) => isSameGrid(contents.grid, name));
  return {
    tables: own.flatMap((one) => (one.section ? tableViewOf(one, one.section, printed) : [])),
    questions: own[0]?.contents.questions ?? [],
  };
}

/** A lecturer's remark is about one course, and is not printed beside a student who has others. */
function asPrinted(column: ColumnPicture, { table }: Section, printed: Set<string> | undefined): ColumnPicture {
  const isOfCourse = column.use === 'per-student column' && table.layout.given.course !== undefined;
  if (!isOfCourse || !printed || printed.has(column.header)) return column;
  const because = 'It is blank, or is about this course alone, so it is not printed beside the student.';
  return { ...column, use: 'ignored', tone: 'unused', because };
}

function tableViewOf(one: Judged, section: Section, printed: Set<string> | undefined): TableView {
  const { table, list = table, described, runs } = section;
  const unread = new Set(Array.from(table.unread.keys(), (entry) => table.lineOf(entry)));
  return {
    ...lineOf(one),
    layout: table.layout,
    described,
    columns: columnPictures(section).map((column) => asPrinted(column, section, printed)),
    runs,
    rejected: table.rejected
      .slice(0, MOST_REJECTED)
      .map(({ line, reason }) => ({ line, reason, isOfMark: unread.has(line) })),
    gives: yieldOf(list),
  };
}

function yieldOf(table: Table): Yield {
  const courses = new Map<string, Yield['courses'][number]>();
  const students = new Map<string, { name: string; marks: Map<string, string> }>();
  for (let entry = 0; entry < table.size; entry++) {
    const [id, code] = [table.text('student', entry), table.text('course', entry)];
    const [score, grade] = [table.text('score', entry), table.text('grade', entry)];
    if (code && !courses.has(code) && courses.size < MOST_COURSES)
      courses.set(code, { code, registrations: 0, marked: 0, words: [] });
    const course = courses.get(code);
    if (course) course.registrations++;
    if (course && (score || grade)) count(course, score || grade);
    if (id && !students.has(id) && students.size < STUDENTS_SHOWN)
      students.set(id, { name: table.text('name', entry), marks: new Map() });
    const marks = students.get(id)?.marks;
    const mark = table.unread.has(entry) ? '?' : [score, grade].filter(Boolean).join(' ');
    marks?.set(code, [marks.get(code), mark].filter(Boolean).join(' / ').slice(0, LONGEST_MARKS));
  }
  return {
    courses: [...courses.values()],
    students: Array.from(students, ([id, { name, marks }]) => ({
      id,
      name,
      marks: Array.from(courses.keys(), (code) => marks.get(code) ?? null),
    })),
  };
}

function count(course: Yield['courses'][number], mark: string): void {
  const score = numberIn({ score: mark });
  course.marked++;
  if (score !== undefined) {
    const [low, high] = course.range ?? [score, score];
    course.range = [Math.min(low, score), Math.max(high, score)];
  } else if (course.words.length < MOST_WORDS && !course.words.includes(mark)) course.words.push(mark);
}
