// One entry for every table that has a header. All data is synthetic.
import { expect, test } from 'vitest';
import { fileOf, folderOf, marksIn, outcomeOf } from '../../support/reading.ts';

const SHEET = {
  like: ['Nr', 'Kennung', 'Punkte'],
  columns: { A: 'serial', B: 'student', C: 'score' },
  confirmed: true,
};
const WIDE = {
  like: ['Who', '...', 'Schnitt'],
  below: ['labels'],
  columns: { A: 'student', B: 'CA: part, Total: score in code', C: 'ignored' },
  confirmed: true,
};
const read = (content, ...tables) => outcomeOf(fileOf(content), { tables });
const rulesIn = ({ tables }) => new Set(tables.flatMap(({ columns }) => columns.map(({ rule }) => rule)));

test("it serves each lecturer's file, wherever the table stands and whatever names its course", async () => {
  const outcome = await outcomeOf(
    folderOf({
      'GEO201.csv': 'Nr|Kennung|Punkte\n1|7001|2\n2|7002|9',
      'return.csv': 'Course Code: GEO203\n\n|NR.|kennung|Punkte (20)\n|1|7001|14',
      'both.xlsx': { GEO205: 'Nr|Kennung|Punkte\n1|7002|8', GEO207: 'Nr|Kennung|Punkte\n1|7002|7' },
    }),
    { tables: [SHEET] },
  );
  expect(outcome).toMatchObject({ exit: 0, certainty: 'confirmed' });
  expect(outcome.marks).toEqual(marksIn('7001 GEO201 2, 7002 GEO201 9, 7001 GEO203 14, 7002 GEO205 8, 7002 GEO207 7'));
  expect(rulesIn(outcome)).toEqual(new Set(['told-by-description']));
});

test('it asks for a course that nothing names, and takes the answer', async () => {
  const text = 'Nr|Kennung|Punkte\n1|7001|52';
  const { questions } = await read(text, SHEET);
  const answer = { ...questions[0].choices[0].setting, course: 'GEO201' };
  expect((await read(text, SHEET, answer)).marks).toEqual(['7001 GEO201 52']);
  const longer = `${text}\nNr|Kennung|Punkte\n2|7002|61\nCourse: GEO203\n1|7001|33`;
  expect((await read(longer, SHEET, answer)).marks).toEqual(marksIn('7001 GEO201 52, 7002 GEO201 61, 7001 GEO203 33'));
});

test('a header on each page is one table, and a title that names another course starts another', async () => {
  const head = 'Nr|Kennung|Punkte';
  const text = `Course: GEO201\n${head}\n1|7001|52\n${head}\n2|7002|61\nCourse: GEO203\n1|7001|33\nCourse: GEO205\n${head}\n1|7002|70`;
  const { marks, tables } = await read(text, SHEET);
  expect(marks).toEqual(marksIn('7001 GEO201 52, 7002 GEO201 61, 7001 GEO203 33, 7002 GEO205 70'));
  expect(tables).toHaveLength(3);
});

test('another list below it is not read as more of its marks', async () => {
  const text = 'Course: GEO201\nNr|Kennung|Punkte\n1|7001|52\n2|7002|31\n\nON PROBATION\nNr|Matric No|GPA\n1|7002|1.2';
  expect((await read(text, SHEET)).marks).toEqual(marksIn('7001 GEO201 52, 7002 GEO201 31'));
});

test('a table above it that it does not describe is still read', async () => {
  const text = 'Matric No|GEO203\n7001|44\n7002|58\n\nCourse: GEO201\nNr|Kennung|Punkte\n1|7001|52';
  expect((await read(text, SHEET)).marks).toEqual(marksIn('7001 GEO203 44, 7002 GEO203 58, 7001 GEO201 52'));
});

test("another semester's codes take the places of those that it names", async () => {
  const entry = {
    like: ['Who', 'GEO201', 'GEO203'],
    columns: { A: 'student', B: 'score in GEO201', C: 'grade in GEO203' },
  };
  expect((await read('Who|GEO203|GEO310\nK/101|61|B', entry)).marks).toEqual(
    marksIn('K/101 GEO203 61, K/101 GEO310 B'),
  );
});

test('a run of columns may hold any number of courses', async () => {
  const text = 'Who|LAW301||LAW303||LAW305||Schnitt\n|CA|Total|CA|Total|CA|Total\nK/101|20|61|11|38|25|70|56.3';
  expect(await read(text, WIDE)).toMatchObject({
    certainty: 'confirmed',
    marks: marksIn('K/101 LAW301 61, K/101 LAW303 38, K/101 LAW305 70'),
  });
});

test('it does not hold where the labels under the codes are in another order', async () => {
  const outcome = await read('Who|LAW301||Schnitt\n|Total|CA\nK/101|61|20|61\nK/102|48|17|48', WIDE);
  expect(outcome.certainty).not.toBe('confirmed');
  expect(outcome.marks).not.toContain('K/101 LAW301 20');
});

test('with a column that it does not know, its own columns keep their uses, and nothing is confirmed', async () => {
  const outcome = await read('Nr|Kennung|Course Code|Punkte\n1|7001|GEO201|52\n2|7001|GEO203|47', SHEET);
  expect(outcome.marks).toEqual(marksIn('7001 GEO201 52, 7001 GEO203 47'));
  expect(outcome.certainty).not.toBe('confirmed');
});

test('its score is not forced on a table that has a total beside it', async () => {
  const entry = { like: ['Matric No', 'Exam'], columns: { A: 'student', B: 'score' }, confirmed: true };
  const { marks } = await read({ GEO201: 'Matric No|CA|Exam|Total\nK/101|20|41|61\nK/102|12|33|45' }, entry);
  expect(marks).toEqual(marksIn('K/101 GEO201 61, K/102 GEO201 45'));
});

test('its letters are the grid’s own where they reach past its texts', async () => {
  const entry = { like: ['Kennung', 'Punkte'], course: 'GEO201', columns: { B: 'student', C: 'score' } };
  expect((await read('Nr|Kennung|Punkte\n1|7001|52', entry)).marks).toEqual(['7001 GEO201 52']);
});

test('one that names no student answers for the tables that have its header, and no others', async () => {
  const sheets = {
    GEO201: 'Matric No|First|Second\nK/101|52|61\nK/102|40|44',
    GEO203: 'Matric No|Second|Total\nK/101|12|33',
  };
  const entry = { like: ['First', 'Second'], columns: { A: 'ignored', B: 'score' } };
  expect((await read(sheets, entry)).marks).toEqual(marksIn('K/101 GEO201 61, K/102 GEO201 44, K/101 GEO203 33'));
  expect((await read(sheets, { like: entry.like, skip: true })).marks).toEqual(['K/101 GEO203 33']);
});

test('one that matches nothing is named in a warning', async () => {
  const { warnings } = await read('Matric No|GEO201\nK/101|61', SHEET);
  expect(warnings.map(({ kind }) => kind)).toContain('setting-not-used');
});
