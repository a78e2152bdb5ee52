import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { drawSheets } from '../../lib/index.ts';
import { cohortOf, solveHere } from '../support/cohorts.ts';
import { crowdedCohort, marksOf } from '../support/sheets.ts';

async function draw(cohort) {
  const { xlsx } = await drawSheets(cohort, (await solveHere(cohort, { runs: 1 })).groups, {
    formats: ['xlsx'],
    signatures: ['R&D <Dean>'],
  });
  const parts = Object.fromEntries(Object.entries(unzipSync(xlsx)).map(([path, bytes]) => [path, strFromU8(bytes)]));
  return { sheets: await readWorkbook(Buffer.from(xlsx)), parts };
}

test('every mark is there once, in its row and column, with scores as numbers', async () => {
  const cohort = crowdedCohort();
  const { sheets } = await draw(cohort);
  const marks = sheets.slice(0, -1).flatMap(({ data }) => {
    const headings = data.find((row) => row[1] === 'Student');
    const rows = data.filter((row) => typeof row[0] === 'number');
    return rows.flatMap((row) =>
      headings.flatMap((code, column) =>
        /^(NEW|OLD)/.test(code) && typeof row[column] === 'number'
          ? `${row[1]} ${code} ${row[column]} ${row[column + 1]}`
          : [],
      ),
    );
  });
  expect(marks.sort()).toEqual(marksOf(cohort));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Group 1', 'Group 2', 'Group 3', 'Index']);
  expect(sheets[3].data.find(([id]) => id === 'U/26').slice(2)).toEqual([1, 26, 2]);
});

test('a mark keeps its fraction and its zeros, and a GPA its row', async () => {
  const cohort = { ...cohortOf({ a: 'N1', b: 'N1', c: 'N1' }), detailHeadings: ['GPA'] };
  for (const [index, [score, gpa]] of [
    ['69.5', '3.10'],
    ['07', '0.25'],
    ['39.75', '2'],
  ].entries())
    Object.assign(cohort.students[index], { registrations: [{ course: 'N1', score }], details: [gpa] });
  const { sheets, parts } = await draw(cohort);
  expect(sheets[0].data.slice(3, 7)).toEqual([
    ['S/N', 'Student', 'N1', 'GPA'],
    [1, 'a', 69.5, 3.1],
    [2, 'b', 7, 0.25],
    [3, 'c', 39.75, 2],
  ]);
  for (const format of ['0.0', '00', '0.00']) expect(parts['xl/styles.xml']).toContain(`formatCode="${format}"`);
});

test('ids and formulas stay text', async () => {
  const cohort = cohortOf({ '=1+1': 'N1', '007': 'N1' });
  cohort.students[0].registrations[0].score = '=SUM(A1)';
  const { sheets, parts } = await draw(cohort);
  expect(sheets[0].data.slice(4, 6)).toEqual([
    [1, '007', null],
    [2, '=1+1', '=SUM(A1)'],
  ]);
  expect(Object.values(parts).join()).not.toMatch(/<f[ >]/);
});

test('a blank registration and no registration have different styles', async () => {
  const { parts } = await draw(cohortOf({ a: 'N1', b: 'N2' }));
  const styleOf = (cell) => new RegExp(`<c r="${cell}"[^>]* s="(\\d+)"`).exec(parts['xl/worksheets/sheet1.xml'])[1];
  expect(styleOf('C5')).toBe(styleOf('D6'));
  expect(styleOf('C5')).not.toBe(styleOf('D5'));
});

test('headings are frozen and repeat, on A4 landscape pages one page wide', async () => {
  const { parts } = await draw(crowdedCohort());
  for (const markup of [
    'state="frozen"',
    'fitToPage="1"',
    'paperSize="9" orientation="landscape" fitToWidth="1"',
    '<brk id="30"',
    'R&amp;&amp;D &lt;Dean&gt;',
  ]) {
    expect(parts['xl/worksheets/sheet1.xml']).toContain(markup);
  }
  expect(parts['xl/workbook.xml']).toContain(`'Group 1'!$1:$5`);
});

test('a row grows to hold a long name', async () => {
  const cohort = cohortOf({ a: 'N1', b: 'N1' });
  cohort.students[0].name = 'Wolfeschlegelstein '.repeat(4).trim();
  cohort.students[1].name = 'Li';
  const xml = (await draw(cohort)).parts['xl/worksheets/sheet1.xml'];
  const heightOf = (row) => Number(new RegExp(`<row r="${row}"[^>]* ht="(\\d+)"`).exec(xml)?.[1] ?? 0);
  expect(heightOf(5)).toBeGreaterThanOrEqual(36);
  expect(heightOf(6)).toBe(0);
});

test('codes stand on end only where the sheet is wider than a page', async () => {
  expect((await draw(crowdedCohort())).parts['xl/styles.xml']).toContain('textRotation="90"');
  expect((await draw(cohortOf({ a: 'N1' }))).parts['xl/styles.xml']).not.toContain('textRotation');
});

test('any text comes back as it was', async () => {
  const names = [
    'constructor',
    '__proto__',
    '_x0041_',
    '_x005F_x0041_',
    '_x0041\u0001',
    '<b>&amp;',
    'a\u0008b',
    '𝒜\ud800',
  ];
  const cohort = cohortOf(Object.fromEntries(names.map((_, at) => [`s${at}`, 'N1'])));
  for (const [at, name] of names.entries()) cohort.students[at].name = name;
  const { sheets, parts } = await draw(cohort);
  expect(sheets[1].data.slice(1).map(([, name]) => name)).toEqual(names);
  expect(parts['xl/sharedStrings.xml']).toContain('>_x005F_x0041_<');
  expect(parts['xl/sharedStrings.xml']).not.toMatch(/(?!\n)\p{Cc}|\ufffd/u);
});

test('six lines to sign wrap before they reach the page number, and the margin holds them', async () => {
  const signatures = ['Examinations Officer', 'Head of Department', 'Dean', 'External Examiner', 'Registrar', 'Chair'];
  const cohort = cohortOf({ a: 'N1' });
  const { xlsx } = await drawSheets(cohort, (await solveHere(cohort, { runs: 1 })).groups, {
    formats: ['xlsx'],
    signatures,
  });
  const xml = strFromU8(unzipSync(xlsx)['xl/worksheets/sheet1.xml']);
  const lines = /&amp;L(.*)&amp;R/s.exec(xml)[1].split('\n');
  expect(lines.map((line) => line.split(/ _+ */).filter(Boolean))).toEqual([
    signatures.slice(0, 3),
    signatures.slice(3),
  ]);
  expect(xml).toContain('bottom="1.0"');
});
