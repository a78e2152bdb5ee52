// Where everything stands on a small sheet. After a change to the design, look at the sheet, then run `vitest -u`.
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { drawSheets } from '../../lib/index.ts';
import { cohortOf, solveHere } from '../support/cohorts.ts';
import { readPdf, readShapes } from '../support/pdf.ts';

async function draw(format) {
  const cohort = {
    ...cohortOf({ 'K/104': 'N301 N303 O101', 'K/117': 'N301' }),
    detailHeadings: ['GPA', 'Remark'],
    incomplete: true,
  };
  for (const [row, student] of cohort.students.entries()) {
    Object.assign(student, {
      name: ['Ife Danjo', 'Tamunotonye Weru-Lund '.repeat(4).trim()][row],
      details: [`3.${row}5`, 'Pass'],
    });
    for (const [at, one] of student.registrations.entries())
      Object.assign(one, { score: `${47 + 9 * at + row}`, grade: 'DCB'[at] });
  }
  for (const [at, course] of cohort.courses.entries())
    Object.assign(course, { units: `${at + 1}`, title: ['Maps', 'Rivers', ''][at] });
  const { groups } = await solveHere(cohort, { runs: 1 });
  return (await drawSheets(cohort, groups, { formats: [format], signatures: ['Dean', 'R'.repeat(150)] }))[format];
}

test('the PDF', async () => {
  const pdf = await draw('pdf');
  const [[{ pieces }], { lines }] = [await readPdf(pdf), await readShapes(pdf)];
  const place = ({ left, right, top, bottom }) =>
    [left, top, right, bottom].map((figure) => figure.toFixed(1)).join(' ');
  const drawn = [
    ...pieces.map((piece) => `${place(piece)} ${piece.text}`),
    ...lines.map((line) => `${place(line)} line ${line.weight}`),
  ];
  await expect(`${drawn.join('\n')}\n`).toMatchFileSnapshot('layouts/pdf.txt');
});

test('the workbook', async () => {
  const parts = unzipSync(await draw('xlsx'));
  const xml = ['worksheets/sheet1', 'worksheets/sheet2', 'sharedStrings'].map((part) =>
    strFromU8(parts[`xl/${part}.xml`]),
  );
  await expect(`${xml.join('\n').replaceAll('<row ', '\n<row ')}\n`).toMatchFileSnapshot('layouts/xlsx.txt');
});
