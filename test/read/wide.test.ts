import { describe, expect, test } from 'vitest';
import { kindsOf, read, registrationsOf, workbook } from '../support/reading.ts';

const marksOf = ({ cohorts }) =>
  cohorts.flatMap(({ students }) =>
    students.flatMap(({ id, registrations }) =>
      registrations.map(({ source, ...entry }) => [id, ...Object.values(entry)].join(' ')),
    ),
  );

describe('the wide layout', () => {
  test('a filled cell is a registration, 0 included, and a dash is not', async () => {
    const reading = await read(
      'S/N,Matric No,LAW 201 (3),LAW101,Total,GPA\n1,07,0,-,0,0.00\n2,08,,ABS,0,1\n3,09,,,,\n,Average,0,0,,\n',
    );
    expect(registrationsOf(reading)).toEqual(['export|2|07|LAW201|2|0', 'export|2|08|LAW101|1|ABS']);
    expect(reading.cohorts[0]).toMatchObject({
      detailHeadings: ['Total', 'GPA'],
      courses: [{ code: 'LAW101' }, { units: '3' }],
    });
    expect(kindsOf(reading.warnings)).toEqual(expect.arrayContaining(['dashes', 'no-courses']));
  });

  test.each([
    'Student,LAW201 CA,LAW201 Total,LAW201 Grade\n',
    'Student,LAW201,,\n,CA,Total,Grade\n',
    'Student,LAW201_exam,LAW201,LAW201 (grade)\n',
  ])('a course may have several columns: %j', async (header) => {
    const { cohorts } = await read(`${header}07,20,58,C\n`);
    expect(cohorts[0].students[0].registrations).toMatchObject([{ course: 'LAW201', score: '58', grade: 'C' }]);
  });

  test('a row of units under the codes is no student', async () => {
    const { cohorts } = await read('Student,LAW201,LAW202\nUnits,3,2\n07,58,60\n');
    expect([cohorts[0].students.length, cohorts[0].courses.map(({ units }) => units)]).toEqual([1, ['3', '2']]);
  });

  test('a catalogue makes any header a course', async () => {
    expect(registrationsOf(await read('Student,Torts\n07,58\n', {}, 'Course,Year\nTorts,2nd\n'))).toEqual([
      'export|2|07|TORTS|2|58',
    ]);
  });

  test('a code may be starred, and a title may look like a part of a mark', async () => {
    expect(marksOf(await read('Student,LAW101*,LAW201 Practical\n07,58,60\n'))).toEqual([
      '07 LAW101 58',
      '07 LAW201 60',
    ]);
  });

  test('a part of a mark registers a student, and grade points do not', async () => {
    const reading = await read('Student,LAW201 CA,LAW201 Total,LAW201 GP,LAW202\n07,20,,0,\n08,,,0,60\n');
    expect(marksOf(reading)).toEqual(['07 LAW201', '08 LAW202 60']);
  });

  test('a course with parts and no total gets a question', async () => {
    const reading = await read('Student,LAW201 CA,LAW201 Exam,LAW202\n07,20,38,61\n');
    expect(marksOf(reading)).toEqual(['07 LAW201 true', '07 LAW202 61']);
    expect(reading.questions).toMatchObject([{ cells: ['B1', 'C1'] }]);
  });

  test.each([
    'Std Dev,7',
    '% Pass,50',
    'No. Registered,2',
    "Number of A's,1",
    'Lecturer,Dr Ade',
    'HOD: ____,Dean: ____',
  ])('the footer %j is no student', async (footer) => {
    const reading = await read(`Student,LAW201\n07,58\n${footer}\n`);
    expect([marksOf(reading), reading.errors]).toEqual([['07 LAW201 58'], []]);
  });

  test('any other row with words for an id is kept among students, and asked about after them', async () => {
    const { warnings, rows } = await read('Student,LAW201\n07,58\nPending,40\n08,60\n');
    expect([rows.used, warnings.find(({ kind }) => kind === 'odd-id').examples]).toEqual([3, ['Pending']]);
    expect((await read('Student,LAW201\n07,58\n08,60\nPending,40\n')).questions).toMatchObject([{ cells: ['A4'] }]);
  });
});

describe('a header of several rows', () => {
  test.each([
    ['Student,LAW201,,,LAW202,,,GPA\n,CU,SC,GR,CU,SC,GR,', '07,3,58,C,2,60,B,4'],
    ['Student,LAW201,,,LAW202,,,GPA\nStudent,CA,TOT,GRD,CA,TOT,GRD,GPA', '07,20,58,C,21,60,B,4'],
    ['Student,LAW201,,,LAW202,,,GPA\n,Viva,Total 100,Grade,Viva,Total 100,Grade,', '07,20,58,C,21,60,B,4'],
    ['Student,LAW201,,LAW202,,GPA\n,3 units,,2 units,,\n,Score,Grade,Score,Grade,', '07,58,C,60,B,4'],
    [',LAW201,,LAW202,,\nStudent,Score,Grade,Score,Grade,GPA', '07,58,C,60,B,4'],
    [',LAW201,,LAW202,,\n,Torts,,Land,,\nStudent,Score,Grade,Score,Grade,GPA', '07,58,C,60,B,4'],
    ['Student,Courses,,,,GPA\n,LAW201,LAW201 Grade,LAW202,LAW202 Grade,', '07,58,C,60,B,4'],
    ['Student,GPA,LAW201,,LAW202,', '07,4,58,C,60,B'],
  ])('%j', async (header, row) => {
    const reading = await read(`${header}\n${row}\n`);
    expect(marksOf(reading)).toEqual(['07 LAW201 58 C', '07 LAW202 60 B']);
    expect([reading.cohorts[0].detailHeadings, reading.errors]).toEqual([['GPA'], []]);
    expect(kindsOf(reading.warnings)).not.toContain('unnamed-column');
  });

  test.each(['Student,LAW201,\n,Units,Score\n07,3,58\n', 'Student,LAW201,\n,3 units,\n,CA,Total\n07,20,58\n'])(
    'units are kept: %j',
    async (text) => {
      expect((await read(text)).cohorts[0].courses[0].units).toBe('3');
    },
  );

  test('where no label is familiar and nothing adds up, it asks', async () => {
    await expect(read('Student,LAW201,,LAW202,\n,Oral,Written,Oral,Written\n07,20,58,,\n')).rejects.toThrow(
      /cells B1, C1: .* none is plainly the total of LAW201/,
    );
  });

  test('of several values under one code, with no labels, the score is the one that the others add up to', async () => {
    expect(marksOf(await read('Student,LAW201,,,GPA\n07,20,38,58,4\n'))).toEqual(['07 LAW201 58']);
    await expect(read('Student,LAW201,,,GPA\n07,20,38,51,4\n')).rejects.toThrow(/none is plainly the total of LAW201/);
  });

  test('a later block may have other codes', async () => {
    const block = (code, id) => `,${code},\nStudent,Score,Grade\n${id},58,C\n`;
    const reading = await read(block('LAW201', '07') + block('LAW202', '08'));
    expect([marksOf(reading), reading.errors]).toEqual([['07 LAW201 58 C', '08 LAW202 58 C'], []]);
  });

  test('a first student with no id is rejected, not taken for labels', async () => {
    const reading = await read('Student,Name,LAW201\n,Ann,U\n07,Bo,A\n');
    expect([marksOf(reading), reading.rows.rejected]).toEqual([['07 LAW201 A'], 1]);
  });

  test.each([
    [',,Previous,Current\nStudent,LAW201,GPA,GPA', ['Previous GPA', 'Current GPA']],
    ['Student,LAW201,Previous,Current\n,,GPA,GPA', ['Previous GPA', 'Current GPA']],
    ['Student,LAW201,GPA,GPA', ['GPA', 'GPA (2)']],
  ])('no per-student column hides another: %j', async (header, detailHeadings) => {
    const [cohort] = (await read(`${header}\n07,58,3.3,4.6\n`)).cohorts;
    expect(cohort).toMatchObject({ detailHeadings, students: [{ details: ['3.3', '4.6'] }] });
  });
});

describe("a worksheet's name", () => {
  const sheet = (id, code) => [
    ['Student', code],
    [id, 58],
  ];
  const idsIn = async (sheets, settings) => (await read(workbook(sheets), settings)).cohorts.map(({ id }) => id);

  test('gives the level and semester that the header lacks, unless a setting gives the level', async () => {
    const sheets = { '100 Level': sheet('07', 'LAW101'), '200L 2nd Sem': sheet('08', 'LAW102') };
    expect(await idsIn(sheets)).toEqual(['export-1', 'export-2-2nd-sem']);
    expect(await idsIn({ '100 Level': sheets['100 Level'] }, { level: 3 })).toEqual(['export-3']);
    expect(await idsIn({ 'Part 1': sheet('07', 'LAW201'), Sheet300: sheet('08', 'LAW201') })).toEqual(['export-2']);
  });

  test('gives the course of a list of marks, and everyone on it is registered', async () => {
    const list = [['Student', 'CA', 'Total'], ['07', 20, 58], ['08']];
    expect(marksOf(await read(workbook({ 'LAW 201': list })))).toEqual(['07 LAW201 58', '08 LAW201']);
    for (const name of ['Sheet12', 'Dec2026'])
      await expect(read(workbook({ [name]: list }))).rejects.toThrow(/no course column/);
  });
});
