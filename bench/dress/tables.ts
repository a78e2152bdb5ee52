// The shapes that a table of marks takes.
import type { TrueCourse, TrueMark, TrueStudent } from './truth.ts';
import type { Block, Column, Wardrobe } from './wardrobe.ts';

/** Makes the table of some students' marks in some courses. Every table of one file has the same columns. */
export type Tailor = (students: TrueStudent[], courses: TrueCourse[]) => Block;

const headersOf = (columns: Column<never>[]): string[] => columns.map(({ header }) => header);
const usesOf = (columns: Column<never>[]): string[] => columns.map(({ use }) => use);
const cellsOf = <Of>(columns: Column<Of>[], of: Of, row: number): string[] => columns.map(({ cell }) => cell(of, row));
const markIn = ({ marks }: TrueStudent, course: TrueCourse): TrueMark | undefined =>
  marks.find((mark) => mark.course === course);

/** A row for each registration. */
export function long(wardrobe: Wardrobe): Tailor {
  const { truth, form } = wardrobe;
  const who = wardrobe.studentColumns();
  const extra = (name: 'title' | 'units' | 'maximum' | 'row', cell: Column<TrueMark>['cell']): Column<TrueMark>[] =>
    wardrobe.has(name, name === 'title' || name === 'units' ? 0.35 : 0.1) ? [wardrobe.column(name, cell)] : [];
  const key = extra('row', (_, row) => `E${String(row + 1).padStart(4, '0')}`);
  const what = [
    wardrobe.column('course', ({ course }: TrueMark) => course.written),
    ...(truth.isNamed ? [] : extra('title', ({ course }) => course.title)),
    ...extra('units', ({ course }) => `${course.units}`),
    ...wardrobe.markColumns(),
    ...(form === 'score' ? extra('maximum', () => '100') : []),
  ];
  const after = wardrobe.summaryColumns(false);
  const isByCourse = wardrobe.has('by course', 0.3);
  return (students, courses) => {
    const pairs = students.flatMap((student) =>
      student.marks.filter(({ course }) => courses.includes(course)).map((mark) => ({ student, mark })),
    );
    if (isByCourse) pairs.sort((a, b) => courses.indexOf(a.mark.course) - courses.indexOf(b.mark.course));
    const body = pairs.map(({ student, mark }, row) => [
      ...cellsOf(key, mark, row),
      ...cellsOf(who, student, row),
      ...cellsOf(what, mark, row),
      ...cellsOf(after, student, row),
    ]);
    const columns = [...key, ...who, ...what, ...after];
    return { header: [headersOf(columns)], body, merges: [], scores: [], uses: usesOf(columns) };
  };
}

/** A row for each student, and one or more columns for each course. */
export function wide(wardrobe: Wardrobe): Tailor {
  const { dice, truth, form } = wardrobe;
  const who = wardrobe.studentColumns();
  const marks = wardrobe.markColumns();
  wardrobe.showsResits = form === 'score' && truth.students.some((one) => one.marks.some(({ resit }) => resit));
  if (wardrobe.showsResits) marks.push({ header: 'Resit', use: 'resit', cell: ({ resit }) => resit ?? '' });
  const after = wardrobe.summaryColumns(true);
  const gap = dice.pick('', '', '', '-', 'NR', 'N/A');
  const heading = truth.isNamed ? '#' : dice.pick('#', '#', '#', '# (%)', '@ #', '# - @', '@ (#)');
  const isStacked = marks.length > 1 && wardrobe.has('stacked', 0.7);
  const isMerged = isStacked && wardrobe.has('merged', 0.6);
  const unitsRow = wardrobe.has('units row', 0.25) ? dice.pick('above', 'below') : undefined;
  const hasTitles = !isStacked && !truth.isNamed && heading === '#' && wardrobe.has('titles row', 0.15);
  const whoRow = dice.pick(0, 1);
  wardrobe.features.push(`heading ${heading}`, `gap ${gap}`);

  return (students, courses) => {
    const nameOf = ({ written, title, units }: TrueCourse): string =>
      heading.replace('#', written).replace('@', title).replace('%', `${units}`);
    const row = (left: string[], cell: (course: TrueCourse, offset: number) => string, right: string[]): string[] => [
      ...who.map((_, index) => left[index] ?? ''),
      ...courses.flatMap((course) => marks.map((_, offset) => cell(course, offset))),
      ...after.map((_, index) => right[index] ?? ''),
    ];
    const labelled = (course: TrueCourse, offset: number): string =>
      marks.length === 1 || (wardrobe.showsResits && offset === 0)
        ? nameOf(course)
        : `${nameOf(course)} ${marks[offset].header}`;
    const ends = (at: number): string[][] => (at === whoRow ? [headersOf(who), headersOf(after)] : [[], []]);
    const header = isStacked
      ? [
          row(ends(0)[0], (course, offset) => (offset === 0 ? nameOf(course) : ''), ends(0)[1]),
          row(ends(1)[0], (_, offset) => marks[offset].header, ends(1)[1]),
        ]
      : [row(headersOf(who), labelled, headersOf(after))];
    const units = row([], (course, offset) => (offset === 0 ? `${course.units}` : ''), []);
    if (hasTitles) header.unshift(row([], (course, offset) => (offset === 0 ? course.title : ''), []));
    if (unitsRow) header.splice(unitsRow === 'above' ? 0 : header.length, 0, units);
    const useIn = ({ code }: TrueCourse, offset: number): string =>
      marks[offset].use === 'ignored' ? 'ignored' : `${marks[offset].use} in ${code}`;
    const starts = courses.map((_, index) => who.length + index * marks.length);
    const body = students
      .filter((student) => courses.some((course) => markIn(student, course)))
      .map((student, line) => {
        const cell = (course: TrueCourse, offset: number): string => {
          const mark = markIn(student, course);
          return mark ? marks[offset].cell(mark, line) : gap;
        };
        return row(cellsOf(who, student, line), cell, cellsOf(after, student, line));
      });
    return {
      header,
      body,
      uses: row(usesOf(who), useIn, usesOf(after)),
      merges: isMerged ? starts.map((start) => [Number(unitsRow === 'above'), start, start + marks.length - 1]) : [],
      scores: wardrobe.scoreOffset < 0 ? [] : starts.map((start) => start + wardrobe.scoreOffset),
    };
  };
}

/** A lecturer's sheet. Something outside the table must name the course. */
export function oneCourse(wardrobe: Wardrobe): Tailor {
  const [who, marks] = [wardrobe.studentColumns(), wardrobe.markColumns()];
  if (wardrobe.has('remark', 0.2))
    marks.push(wardrobe.column('remark', ({ grade }: TrueMark) => (grade === 'F' ? 'Fail' : 'Pass')));
  return (students, [course]) => ({
    header: [headersOf([...who, ...marks])],
    uses: usesOf([...who, ...marks]),
    course: course.code,
    body: students
      .filter((student) => markIn(student, course))
      .map((student, row) => [
        ...cellsOf(who, student, row),
        ...cellsOf(marks, markIn(student, course) as TrueMark, row),
      ]),
    merges: [],
    scores: wardrobe.scoreOffset < 0 ? [] : [who.length + wardrobe.scoreOffset],
  });
}

/** A row for each student, with all their courses and scores in one cell. */
export function listed(wardrobe: Wardrobe): Tailor {
  const who = wardrobe.studentColumns();
  const [item, separator] = [wardrobe.dice.pick('#/%/@', '#: @', '#(@)', '#=@'), wardrobe.dice.pick(', ', '; ')];
  const write = ({ course, score }: TrueMark): string =>
    item.replace('#', course.written).replace('%', `${course.units}`).replace('@', score);
  return (students) => ({
    header: [[...headersOf(who), wardrobe.words.for('course')]],
    uses: [...usesOf(who), item.includes('%') ? 'courses with units and scores' : 'courses with scores'],
    body: students.map((student, row) => [...cellsOf(who, student, row), student.marks.map(write).join(separator)]),
    merges: [],
    scores: [],
  });
}
