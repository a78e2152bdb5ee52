// A synthetic export as the sheets that its lecturers would have sent.
import { type BookType, utils, write } from '@e965/xlsx';
import { groupBy } from '../lib/read/cohorts/entry.ts';

export type Cell = string | number;
export type Sitting = Record<
  'programme' | 'level' | 'id' | 'name' | 'course' | 'title' | 'units' | 'score' | 'grade',
  string
>;

/** From the lines that `cohortLines` makes. */
export function sittingsIn(lines: string[]): Sitting[] {
  return lines.map((line) => {
    const [programme, level, id, name, course, title, units, score, grade] = line.split(',');
    return { programme, level, id, name, course, title, units, score, grade };
  });
}

/** One sitting for each student, or for each course. */
export function oneForEach(key: 'id' | 'course', sittings: Sitting[]): Sitting[] {
  return Array.from(groupBy(sittings, (sitting) => sitting[key]).values(), ([first]) => first);
}

/** CA, exam and total. */
export function partsOf({ score, name }: Sitting): Cell[] {
  const ca = Math.min(30, Math.round(Number(score) * 0.3) + (name.length % 4));
  return score === 'ABS' ? ['', 'ABS', 'ABS'] : [ca, Number(score) - ca, Number(score)];
}

export function markSheet(own: Sitting[]): Cell[][] {
  const [{ course, title }] = own;
  return [
    ['EXAMPLE UNIVERSITY (SYNTHETIC DATA)'],
    ['Course Code:', course.replace(/\d/, ' $&'), 'Course Title:', title],
    [],
    ['S/N', 'Matric No', 'Name', 'CA (30)', 'Exam (70)', 'Total', 'Grade'],
    ...own.map((one, row) => [row + 1, one.id, one.name, ...partsOf(one), one.grade]),
    [],
    ['Examiner: ______________'],
  ];
}

export function saveAs(bookType: BookType, sheets: Record<string, Cell[][]>): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType, compression: true, bookSST: true });
}
