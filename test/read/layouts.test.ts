import { describe, expect, test } from 'vitest';
import { read, registrationsOf } from '../support/reading.ts';

describe('headers', () => {
  test.each([
    'Programme,Level,Matric No,Course Code,Score',
    'DEPT,level,Reg.No,Module,Total',
    'acad_prog,Year of Study,EMPLID,course_id,Mark',
    'Program,Student Level,SPRIDEN_ID,Module Code,Total (100)',
    ' Department , LEVEL ,user_id,Subject,Final Mark',
  ])('%s', async (header) => {
    expect(registrationsOf(await read(`${header}\nLaw,300L,07,law 201,58\n`))).toEqual(['Law|3|07|LAW201|2|58']);
  });

  test.each([
    'Student,Course,Score (CA),Score (Exam),Total\n',
    'Student,Crs Code,CA,Exam,Marks Obtained\n',
    'Student,Course,Scores,,\n,,CA,Exam,Total\n',
  ])('a part of a mark is never taken for the whole: %j', async (header) => {
    expect(registrationsOf(await read(`${header}07,LAW201,20,38,58\n`))).toEqual(['export|2|07|LAW201|2|58']);
  });

  test('a subject and a number make a code', async () => {
    expect(registrationsOf(await read('Student ID,Subject,Number\n07,LAW, 201\n'))).toEqual(['export|2|07|LAW201|2|']);
  });

  test('the better name wins, and the other becomes the name or the title', async () => {
    const [cohort] = (await read('Student,Matric No,Course,Course Code,Dept,Programme\nAnn,07,Torts,LAW201,Arts,Law\n'))
      .cohorts;
    expect(cohort).toMatchObject({
      programme: 'Law',
      students: [{ id: '07', name: 'Ann' }],
      courses: [{ code: 'LAW201', title: 'Torts' }],
    });
  });

  test('two equally good columns are named when they differ, and a setting chooses', async () => {
    const text = 'Matric No,Reg No,Course\n07,07,LAW201\n08,X8,LAW201\n';
    await expect(read(text)).rejects.toThrow(
      /cells A1, B1: "Matric No" and "Reg No" could each be the student column, and they differ/,
    );
    expect((await read(text, { headers: { student: 'reg no' } })).cohorts[0].students.map(({ id }) => id)).toEqual([
      '07',
      'X8',
    ]);
  });

  test('a missing column is named with the headers found, and a setting maps any header', async () => {
    const text = 'Matric No,Gebiet,Wert\n07,Torts,5\n';
    await expect(read(text)).rejects.toThrow(/no course column.*its headers are "Matric No", "Gebiet", "Wert"/);
    expect(registrationsOf(await read(text, { headers: { course: 'Gebiet', score: 'Wert' } }))).toEqual([
      'export|1|07|TORTS|1|5',
    ]);
  });

  test('all that the sheets print is kept', async () => {
    const text =
      'Matric No,Surname,First Name,Course Code,Course Title,Units,Score,Grade,GPA,CGPA,Remark,Hall,Phone\n07,Ade,Ann,LAW201,Torts,3,58,C,3.50,3.1,Pass,East,1\n';
    const { cohorts, warnings } = await read(text, { details: ['hall'] });
    expect(cohorts[0]).toMatchObject({
      courses: [{ code: 'LAW201', title: 'Torts', units: '3' }],
      detailHeadings: ['GPA', 'CGPA', 'Remark', 'Hall'],
      students: [
        { name: 'Ade Ann', details: ['3.50', '3.1', 'Pass', 'East'], registrations: [{ score: '58', grade: 'C' }] },
      ],
    });
    expect(warnings.find(({ kind }) => kind === 'ignored-columns').examples).toEqual(['Phone']);
  });
});

describe('rows', () => {
  test('titles, blank rows, repeated headers, footers and duplicates are counted and passed over', async () => {
    const page = 'A UNIVERSITY\nCourse:,LAW201,Students:,2\n\nstudent,course,score\n';
    const reading = await read(
      `${page}1,LAW201,58\n,,\n${page}2,LAW201,60\n1,law201,58\nTotal,,118\nPrinted on 1 July 2026\n`,
    );
    expect(reading.rows).toEqual({ read: 14, used: 2, duplicate: 1, skipped: 11, rejected: 0 });
  });

  test.each([
    'name,student,course,score\nMax Power,12,TORTS,58\nPage Turner,13,LAND,\nMean,14,EQUITY,1\n',
    'student,LAW201\nMax Power,58\nPage Turner,60\nTotal Recall,1\nAverage,39.7\n',
  ])('a name that begins like a footer is still a student', async (text) => {
    expect((await read(text, { columns: 'dynamic' })).rows.used).toBe(3);
  });

  test("a student's row of totals is no course", async () => {
    const { rows, errors } = await read('student,course,units\n07,LAW201,3\n07,Total,3\n');
    expect([rows.used, errors]).toEqual([1, []]);
  });

  test("a later section's title is no student", async () => {
    const section = (code) => `Course,${code}\nstudent,course\n1,${code}\n`;
    expect(registrationsOf(await read(section('LAW201') + section('LAW202')))).toEqual([
      'export|2|1|LAW201|2|',
      'export|2|1|LAW202|2|',
    ]);
  });

  test('a second header may put the columns in another order', async () => {
    const reading = await read('student,course,score\n1,LAW201,58\nscore,student,course\n60,2,LAW201\n');
    expect(registrationsOf(reading)).toEqual(['export|2|1|LAW201|2|58', 'export|2|2|LAW201|2|60']);
  });

  test('rows that a sort has put above the header are read', async () => {
    expect((await read('1,LAW201,58\nstudent,course,score\nX2,LAW201,60\n')).rows.used).toBe(2);
  });

  test('a row with a cell too many is rejected, and so is a last row cut short', async () => {
    const { rejected, rows } = await read(
      'student,name,course,score\n1,Ann,LAW201,58\n2,Bo, B,LAW201,60\n3,Cy,LAW201\n4,Di,LAW2',
    );
    expect([rejected.map(({ line }) => line), rows.used]).toEqual([[3, 5], 2]);
  });

  test.each(['', 'Student,Course,Year\n'])("the paper's three columns, under the header %j", async (header) => {
    expect(registrationsOf(await read(`${header}1,ALPHA,4\n2,BETA,1\n`))).toEqual([
      'export|4|1|ALPHA|4|',
      'export|4|2|BETA|1|',
    ]);
  });
});
