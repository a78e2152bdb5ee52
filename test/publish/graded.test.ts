import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { drawSheets, gradeCohorts } from '../../lib/index.ts';
import { solveHere } from '../support/cohorts.ts';
import { FULL_SETTINGS, fullCohort, semesterOf } from '../support/grading.ts';
import { expectLegible, readPdf, readShapes } from '../support/pdf.ts';

const draw = async (cohort) => drawSheets(cohort, (await solveHere(cohort, { runs: 1 })).groups, FULL_SETTINGS);
const cohort = fullCohort();
const [{ students }] = gradeCohorts([cohort], FULL_SETTINGS);
const drawing = await draw(cohort);
const FIGURES = ['units', 'unitsPassed', 'points', 'gpa', 'cumulativeUnits', 'cumulativePoints', 'cgpa'];
const remarkOf = ({ id, remark }) => (id === 'GEO/21/1049' ? `${remark}. * Differs: GPA` : remark);

test('no two of these students share a figure', () => {
  for (const figure of FIGURES) expect(new Set(students.map((own) => own[figure])).size, figure).toBe(25);
});

test("a full sheet is one legible page, with every figure in its student's row", async () => {
  const pages = await readPdf(drawing.pdf);
  expect(pages).toHaveLength(1);
  expectLegible(pages);
  const [{ pieces, text }] = pages;
  const ids = pieces.filter((piece) => piece.text.startsWith('GEO/21/'));
  const half = (ids[1].y - ids[0].y) / 2;
  const start = pieces.find((piece) => piece.text === 'GEO313' && piece.y < ids[0].y).x + 6;
  for (const [row, figures] of students.entries()) {
    const { y } = ids.find((piece) => piece.text === figures.id);
    const own = pieces
      .filter((piece) => Math.abs(piece.y - y) < half && piece.x > start)
      .sort((a, b) => a.left - b.left || a.y - b.y);
    const expected = [
      ...cohort.students[row].details,
      ...FIGURES.map((figure) => figures[figure]),
      figures.class,
      remarkOf(figures),
    ];
    expect(own.map((piece) => piece.text).join(' ')).toBe(expected.filter(Boolean).join(' '));
  }
  expect(text).toMatch(
    /Faculty of Environmental Sciences · Department of Geography.*Points: A from 70 = 5.*figures brought forward/,
  );
  const boxes = (await readShapes(drawing.pdf)).lines.filter(({ weight }) => weight === 1.5);
  expect(boxes).toHaveLength(students.flatMap(({ failed }) => failed).length);
  for (const box of boxes)
    expect(
      pieces
        .filter(({ x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom)
        .map((piece) => piece.text)
        .join(' '),
    ).toMatch(/^2\d F$/);
});

test("the workbook has every figure under its heading, in its student's row", async () => {
  const [{ data }] = await readWorkbook(Buffer.from(drawing.xlsx));
  const header = data.find((row) => row[1] === 'Student');
  const from = header.indexOf('Units taken');
  expect(header.slice(from - 1).join()).toBe(
    'GPA (given),Units taken,Units passed,Points,GPA,Cum. units,Cum. points,CGPA,Class so far,Remark',
  );
  for (const figures of students) {
    const row = data.find(([, id]) => id === figures.id);
    expect(row.slice(from)).toEqual([
      ...FIGURES.map((figure) => Number(figures[figure])),
      figures.class,
      remarkOf(figures),
    ]);
    expect(row[header.indexOf('GEO402') + 1]).toBe(figures.grades.GEO402);
  }
});

test('a given grade stands, and a long list of carry-overs prints whole', async () => {
  const codes = Array.from({ length: 24 }, (_, course) => `GEO3${10 + course}`);
  const one = semesterOf({ 'K/104': [...codes.map((code) => `${code}:2:21`), 'GEO399:2:69:A'].join(', ') });
  const pages = await readPdf((await draw(one)).pdf);
  expectLegible(pages);
  expect(pages[0].text).toContain(`Probation. Carry over: ${codes.join(', ')}. * Differs: GEO399`);
  expect(pages[0].text).toMatch(/this semester only.*69 A\*/);
  expect(pages[0].text).not.toMatch(/CGPA|Class so far/);
});

test('the summary counts, and lists each student once', async () => {
  const pages = await readPdf(drawing.summary);
  expectLegible(pages);
  const text = pages.map((page) => page.text).join(' ');
  const count = (standing) => students.filter((figures) => figures.standing === standing).length;
  expect(text).toContain(`Incomplete 25 ${count('pass')} ${count('carry-over')} ${count('probation')} 0`);
  expect(text).toMatch(/GEO402 Methods in Field Survey 1 1 25 [\d. ]+ 18 7 72%/);
  for (const { id, gpa, cgpa, remark } of students)
    expect(text).toMatch(new RegExp(`${id} \\D+ ${gpa} ${cgpa} ${remark}`));
  expect(text).toMatch(/Where the export differs.*GEO\/21\/1049 Ilsa Brom GPA 4.99/);
});
