import { describe, expect, test } from 'vitest';
import { readExport } from '../../lib/index.ts';
import { kindsOf, read, registrationsOf } from '../support/reading.ts';

describe("a course's year", () => {
  test('comes from the catalogue before the code', async () => {
    const reading = await read(
      'student,course\n1,LAW201\n1,LAW301\n',
      {},
      'Course Code,Level,Title,Units\nlaw 201,100,Torts,3\n',
    );
    expect(reading.cohorts[0].courses).toEqual([
      { code: 'LAW201', year: 1, title: 'Torts', units: '3' },
      { code: 'LAW301', year: 3 },
    ]);
    expect(reading.warnings.find(({ kind }) => kind === 'year-from-code').examples).toEqual(['LAW301: year 3']);
  });

  test('that nothing gives is a warning, since it moves no mark', async () => {
    const reading = await read('student,course\n1,TORTS\n1,LAW201\n');
    expect(registrationsOf(reading)).toEqual(['export|2|1|LAW201|2|', 'export|2|1|TORTS|2|']);
    expect(reading.warnings.find(({ kind }) => kind === 'no-year').examples).toEqual(['TORTS']);
  });

  test.each([
    ['Course,Year\nA,1\nA,2\n', /line 3, gives A year 2/],
    ['Course,Year\nA,soon\n', /line 2, gives A the year "soon"/],
    ['Nothing here\n', /lists no courses/],
  ])('a faulty catalogue is named', async (catalogue, message) => {
    await expect(read('student,course\n1,A\n', {}, catalogue)).rejects.toThrow(message);
  });

  test('is not a Year that holds sessions', async () => {
    const { cohorts } = await read('student,course,year\n1,LAW201,2025/2026\n2,LAW201,2025/26\n1,LAW201,2024/2025\n');
    expect(cohorts.map(({ id, students }) => [id, students.length])).toEqual([
      ['export-2-2024-2025', 1],
      ['export-2-2025-2026', 2],
    ]);
  });

  test('is a Level that varies within most students', async () => {
    const reading = await read('student,course,level\n1,A,300\n1,B,100\n2,A,300\n2,C,200\n');
    expect(registrationsOf(reading)).toEqual([
      'export|3|1|A|3|',
      'export|3|1|B|1|',
      'export|3|2|A|3|',
      'export|3|2|C|2|',
    ]);
  });
});

describe('the level', () => {
  const text = 'programme,student,course\nLaw,1,LAW401\nLaw,2,LAW101\nArt,3,ART201\n';
  const levels = ({ cohorts }) => cohorts.map(({ id, students }) => [id, students.length]);

  test("is the programme's highest year, never the student's, unless a setting gives it", async () => {
    expect(levels(await read(text))).toEqual([
      ['art-2', 1],
      ['law-4', 2],
    ]);
    expect(levels(await read(text, { level: 3 }))).toEqual([
      ['art-3', 1],
      ['law-3', 2],
    ]);
  });

  test('is a Year that follows the student', async () => {
    expect(levels(await read('student,year,course\n1,3,LAW301\n1,3,LAW201\n2,2,LAW201\n2,2,LAW202\n'))).toEqual([
      ['export-2', 1],
      ['export-3', 1],
    ]);
  });

  test('below a course warns once for the cohort', async () => {
    const { warnings } = await read('level,student,course\n1,1,LAW201\n1,2,LAW301\n');
    expect(warnings.find(({ kind }) => kind === 'later-year').count).toBe(1);
  });
});

test('each semester is a cohort of its own', async () => {
  const { cohorts } = await read('student,course,semester\n1,LAW201,First\n2,LAW201,1\n1,LAW202,Second\n');
  expect(cohorts.map(({ semester, students }) => [semester, students.length])).toEqual([
    ['1', 2],
    ['Second', 1],
  ]);
});

test('cohort ids are safe and never shared', async () => {
  const names = ['../A', 'A', 'A/', 'Ä', '法', '医', 'a'.repeat(200), `${'a'.repeat(200)}b`];
  const { cohorts } = await read(
    `programme,student,course\n${names.map((name, id) => `${name},${id},LAW201`).join('\n')}\n`,
  );
  expect(new Set(cohorts.map(({ id }) => id)).size).toBe(names.length);
  for (const { id } of cohorts) expect(id).toMatch(/^[a-z0-9][a-z0-9-]{1,99}$/);
});

test('case and padding do not make two students, but leading zeros do, with a warning', async () => {
  const { cohorts, warnings } = await read('student,course\nug/1 ,LAW201\n UG/1,LAW202\n012,LAW201\n12,LAW201\n');
  expect(cohorts[0].students.map(({ id }) => id)).toEqual(['UG/1', '012', '12']);
  expect(kindsOf(warnings)).toContain('leading-zeros');
});

test('dropped rows and staff are left out and counted', async () => {
  const reading = await read(
    'student,course,status,role\n1,LAW201,active,student\n2,LAW201,Dropped,student\n3,LAW201,deleted,student\n4,LAW201,active,teacher\n',
  );
  expect(reading.rows).toMatchObject({ used: 1, rejected: 0 });
  expect(reading.warnings.slice(0, 2)).toMatchObject([
    { kind: 'dropped', count: 2 },
    { kind: 'staff', count: 1 },
  ]);
});

test('two marks for one registration are both kept, and a blank beside a mark is a duplicate', async () => {
  const reading = await read('student,course,score\n1,LAW201,60\n1,LAW201,45\n2,LAW201,\n2,LAW201,70\n');
  expect(registrationsOf(reading)).toEqual(['export|2|1|LAW201|2|60 / 45', 'export|2|2|LAW201|2|70']);
  expect([reading.rows.duplicate, kindsOf(reading.warnings).includes('two-marks')]).toEqual([1, true]);
});

test.each([
  [/has no student/, '2,,Ann,LAW203,2'],
  [/rounded by a spreadsheet/, '2,2.01924E+11,Ann,LAW203,2'],
  [/"soon" is not a year of study/, '2,1,Ann,LAW203,soon'],
  [/at level 3 here, and at level 2/, '3,1,Ann,LAW203,2'],
  [/LAW201 is in year 1 here, and in year 2/, '2,3,Cy,LAW201,1'],
  [/is "Zed" here, and "Ann"/, '2,1,Zed,LAW203,2'],
])('a row is rejected with its line when it %s', async (reason, row) => {
  const sound = '2,1,Ann,LAW201,2\n2,1,Ann,LAW202,2\n2,2,Bo,LAW201,2\n2,2,Bo,LAW202,2\n';
  const { rejected, rows, errors } = await read(`level,student,name,course,year\n${row}\n${sound}`);
  expect(rejected).toMatchObject([{ file: 'export.csv', line: 2, reason: expect.stringMatching(reason) }]);
  expect([rows.used, kindsOf(errors)]).toEqual([4, ['rejected-rows']]);
});

test('warnings are gathered by kind, with a few examples', async () => {
  const { warnings } = await read(
    `student,course,status\n0,LAW201,\n${Array.from({ length: 50 }, (_, id) => `${id},LAW202,withdrawn\n`).join('')}`,
  );
  expect(
    warnings.filter(({ kind }) => kind === 'dropped').map(({ count, examples }) => [count, examples.length]),
  ).toEqual([[50, 5]]);
});

test('several files make one job, and one that cannot be read is named', async () => {
  const file = (name, text) => ({ name, bytes: Buffer.from(text) });
  const reading = await readExport([
    file('a.csv', 'programme,student,course\nLaw,1,LAW201\n'),
    file('b.pdf', '%PDF-1.7'),
    file('in/Law.csv', 'Matric No;LAW202\n1;60\n'),
  ]);
  expect(registrationsOf(reading)).toEqual(['Law|2|1|LAW201|2|', 'Law|2|1|LAW202|2|60']);
  expect(reading.errors).toMatchObject([{ kind: 'file', message: expect.stringContaining('b.pdf is a PDF') }]);
});
