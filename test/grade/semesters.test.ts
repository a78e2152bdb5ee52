// Which semester a mark is in, and which came first. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { countPeople } from '../../lib/problem/histories.ts';
import { fileOf, folderOf } from '../support/reading.ts';
import { answered, COURSES, resultOf } from '../support/results.ts';

const FIRST = 'Reg No|GEO101|GEO102\nK/104|31|64\nK/117|73|52';
const SECOND = 'Reg No|GEO103|GEO104\nK/104|55|71\nK/117|47|22';
const APART = ['31 F, 64 B | 2.40 2.40 | Carry over: GEO101', '55 C, 71 A | 3.40 2.90 | Carry over: GEO101'];
const CLEARED = ['31 / 58 F / C, 64 B | 2.57 2.57 | Pass', '55 C, 71 A | 3.40 2.92 | Pass'];
const SEMESTERS = { ...COURSES, 'Semester 1/marks.csv': FIRST, 'Semester 2/marks.csv': SECOND };
const long = (rows) =>
  fileOf(`Reg No|Programme|Level|Session|Semester|Course|Units|Score\n${rows.replace(/^/gm, 'K/104|Maps|1|')}`);

describe('folders part the semesters', () => {
  test.each([
    ['of wide sheets', { 'Semester 1/a.csv': FIRST, 'Semester 2/b.csv': SECOND }],
    ['with bare names', { 'Harmattan/marks.csv': FIRST, 'Rain/marks.csv': SECOND }],
    ['of sessions', { '2030-2031/marks.csv': FIRST, '2031-2032/marks.csv': SECOND }],
    ['of years of study', { '100 Level/marks.csv': FIRST, '200 Level/marks.csv': SECOND }],
    ['as the names of files do', { 'First Semester.csv': FIRST, 'Second Semester.csv': SECOND }],
    [
      "of a long sheet and a lecturer's",
      {
        'Spring 2031/marks.csv': 'Reg No|Course|Score\nK/104|GEO101|31\nK/104|GEO102|64',
        'Summer II 2031/GEO103.csv': 'Reg No|Total\nK/104|55',
        'Summer II 2031/GEO104.csv': 'Reg No|Total\nK/104|71',
      },
    ],
  ])('%s', async (_, files) => {
    const { rows, errors } = await resultOf(folderOf({ ...COURSES, ...files }), { programme: 'Maps' });
    expect([rows('K/104'), errors]).toEqual([APART, []]);
  });

  test('and one student in both is counted once', async () => {
    expect(countPeople((await resultOf(folderOf(SEMESTERS))).cohorts)).toBe(2);
  });
});

describe('a resit joins the registration that it repeats', () => {
  test.each([
    ['from a wide sheet with no semester', { 'resits.csv': 'Reg No|GEO101|GEO104\nK/104|58|\nK/117||49' }],
    ["from a lecturer's sheet", { 'GEO101 resit.csv': 'Reg No|Total\nK/104|58' }],
    [
      'from a sheet titled with a later semester',
      { 'Second Semester resits.xlsx': { 'Second Semester': 'Reg No|GEO101|GEO104\nK/104|58|\nK/117||49' } },
    ],
    ['from a folder of resits', { 'Resits/GEO101.csv': 'Reg No|Total\nK/104|58' }],
    ["from a later semester's folder", { 'Semester 2/supplementary.csv': 'Reg No|Course|Score\nK/104|GEO101|58' }],
    ['from a column of resits alone', { 'August.csv': 'Reg No|Course|Resit\nK/104|GEO101|58' }],
  ])('%s', async (_, files) => {
    const { rows, errors } = await resultOf(folderOf({ ...SEMESTERS, ...files }));
    expect([rows('K/104'), errors]).toEqual([CLEARED, []]);
  });

  test.each(['Resit', 'First (Supplementary)'])('from a row whose semester is %s', async (name) => {
    const rows = `2030/31|${name}|GEO101|2|58\n2030/31|First|GEO101|2|31\n2030/31|First|GEO102|3|64
2030/31|Second|GEO103|4|55\n2030/31|Second|GEO104|1|71`;
    expect((await resultOf(long(rows))).rows('K/104')).toEqual(CLEARED);
  });

  test('or, with no first sitting, the semester of those who resit with it', async () => {
    const files = { ...SEMESTERS, 'resits.csv': 'Reg No|GEO101|GEO104\nK/104|58|\nK/121|44|' };
    const { cohorts } = await resultOf(folderOf(files));
    expect(cohorts.map(({ students }) => students.map(({ id }) => id))).toEqual([
      ['K/104', 'K/117', 'K/121'],
      ['K/104', 'K/117'],
    ]);
  });

  test('and is rejected where it could repeat either of two', async () => {
    const files = {
      ...SEMESTERS,
      'Semester 2/GEO101.csv': 'Reg No|Total\nK/104|35',
      'GEO101 resit.csv': 'Reg No|Total\nK/104|58',
    };
    const { rejected } = await resultOf(folderOf(files));
    expect(rejected).toMatchObject([
      { file: 'GEO101 resit.csv', reason: expect.stringContaining('nothing says which') },
    ]);
  });
});

test('a summer comes after the semesters of its session, and clears their fails', async () => {
  const { rows } = await resultOf(long('2030/31|Summer|GEO101|2|66\n2030/31|7|GEO101|2|31\n2030/31|8|GEO102|3|50'));
  expect(rows('K/104').map((row) => row.split('| ').at(-1))).toEqual([
    'Carry over: GEO101',
    'Carry over: GEO101',
    'Pass',
  ]);
});

test('semesters in no known order are a question, whose answer orders them', async () => {
  const file = long('2030/31|First|GEO101|2|31\n2030/31|Second|GEO102|3|50\n2030/31|Bridge|GEO101|2|66');
  const { exit, rows } = await resultOf(file);
  expect([exit, rows('K/104')]).toEqual([3, Array(3).fill(expect.stringContaining('Incomplete'))]);
  const after = await answered(file, 'The order is First, Bridge, Second');
  expect([after.exit, after.rows('K/104')]).toEqual([0, expect.arrayContaining(['50 C | 3.00 2.43 | Pass'])]);
});

test('marks with no semester, beside others that have one, are a question', async () => {
  const folder = folderOf({ ...SEMESTERS, 'more.csv': 'Reg No|Course|Score\nK/104|GEO201|62\nK/117|GEO101|66' });
  const given = { programme: 'Maps', level: 1 };
  expect((await resultOf(folder, given)).questions).toMatchObject([{ file: 'more.csv' }]);
  const { rows, exit } = await answered(folder, 'They are of Semester 2', given);
  expect([exit, rows('K/104')[1]]).toEqual([0, '55 C, 71 A, 62 B | 3.57 3.08 | Carry over: GEO101']);
});
