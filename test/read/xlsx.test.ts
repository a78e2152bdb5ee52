import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { Notices } from '../../lib/problem/notices.ts';
import { readGrids } from '../../lib/read/formats/read-grids.ts';
import { sourceFromBytes } from '../../lib/read/source.ts';
import { fileOf, kindsOf, outcomeOf, workbook } from '../support/reading.ts';

/** Each filled cell, by `worksheet line:column`, and each merge across columns. */
async function cellsOf(bytes) {
  const [cells, spans] = [{}, []];
  await readGrids(sourceFromBytes('a.xlsx', bytes), undefined, new Notices(), ({ worksheet }) => ({
    row(row) {
      for (const [column, text] of row.cells.entries()) if (text) cells[`${worksheet} ${row.line}:${column}`] = text;
      for (const span of row.spans ?? []) spans.push(`${row.line}:${span.join('-')}`);
    },
    end() {},
  }));
  return { cells, spans };
}

async function cellsByAnother(bytes) {
  const textOf = (value) =>
    value instanceof Date
      ? value.toISOString().slice(0, 10)
      : String(value).replace(/^(true|false)$/, (word) => word.toUpperCase());
  const entries = (await readWorkbook(bytes, { trim: false })).flatMap(({ sheet, data }) =>
    data.flatMap((row, line) =>
      row.flatMap((value, column) => (value === null ? [] : [[`${sheet} ${line + 1}:${column}`, textOf(value)]])),
    ),
  );
  return Object.fromEntries(entries);
}

const MERGED_DOWN = { 'Other 2:0': 'down', 'Other 3:0': 'down', 'Other 3:26': 'block' };
const UNCALCULATED = Object.fromEntries([3, 4, 5, 6].map((line) => [`Sheet ${line}:62`, '#UNCALCULATED!']));

// The other reader gives a merged cell once, and nothing for a formula with no result.
test.each([
  ['xlsxwriter', MERGED_DOWN, ['1:0-29', '2:26-28', '3:26-28']],
  ['libreoffice', MERGED_DOWN, ['1:0-29', '2:26-28', '3:26-28']],
  ['openpyxl', { ...UNCALCULATED, 'Sheet 10:27': 'down' }, ['1:0-29']],
])('a workbook by %s reads as another reader has it, cell for cell', async (writer, more, spans) => {
  const bytes = readFileSync(`test/read/workbooks/${writer}.xlsx`);
  const theirs = await cellsByAnother(bytes);
  expect(Object.keys(theirs).length).toBeGreaterThan(280);
  expect(await cellsOf(bytes)).toEqual({ cells: { ...theirs, ...more }, spans });
});

/** A workbook of one row, with its parts changed. */
function changed(row, change = (parts) => parts, extras = {}) {
  const parts = Object.entries(unzipSync(workbook({ A: [row] }, extras))).map(([path, bytes]) => [
    path,
    strFromU8(bytes),
  ]);
  return Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(change(Object.fromEntries(parts))).map(([path, xml]) => [path, strToU8(xml)])),
    ),
  );
}
const textsOf = async (bytes) => Object.values((await cellsOf(bytes)).cells);
const replacing = (path, from, to) => (parts) => ({ ...parts, [path]: parts[path].replace(from, to) });
const styled = (style, value) => ({ xml: ` s="${style}"><v>${value}</v>` });

test('text is all its runs, without its phonetic guide, and once where it is stored twice', async () => {
  const rich = '<r><t>K/</t></r><r><t>104</t></r><rPh><t>kay</t></rPh><r><t>_x0041_</t></r>';
  const row = [
    'shared',
    { xml: ` t="inlineStr"><is>${rich}</is>` },
    { xml: ' t="inlineStr"><v>7</v><is><t>7</t></is>' },
    8,
  ];
  expect(await textsOf(changed(row, replacing('xl/strings.xml', '<t>shared</t>', rich)))).toEqual([
    'K/104A',
    'K/104A',
    '7',
    '8',
  ]);
});

test('a date is as Excel shows it, in either system', async () => {
  const [row, extras] = [[styled(1, 43_000), styled(2, 58)], { formats: ['yyyy-mm-dd', '0.0'] }];
  const from1904 = replacing('xl/workbook.xml', '<sheets>', '<workbookPr date1904="1"/><sheets>');
  expect(await textsOf(changed(row, undefined, extras))).toEqual(['2017-09-22', '58.0']);
  expect(await textsOf(changed(row, from1904, extras))).toEqual(['2021-09-23', '58.0']);
});

test.each([
  [0, '0;-0;-', '0'],
  [0.585, '0%', '58.5%'],
  [0.58, '0.0%', '58.0%'],
  [20231017, '#,##0', '20231017'],
  [20231017, '0.00E+00', '20231017'],
  [104, '&quot;K/&quot;0000', 'K/0104'],
  [58.5, '0&quot; marks&quot;', '58.5'],
  [-3, '0;(0)', '-3'],
])('%d in the format %s is %s', async (value, format, text) => {
  expect(await textsOf(changed([styled(1, value)], undefined, { formats: [format] }))).toEqual([text]);
});

test("the workbook is found through the package's relations", async () => {
  const moved = ({ 'xl/workbook.xml': book, 'xl/_rels/workbook.xml.rels': relations, ...parts }) => ({
    ...parts,
    'xl/book2.xml': book,
    'xl/_rels/book2.xml.rels': relations,
    '_rels/.rels':
      '<Relationships><Relationship Id="1" Type="x/officeDocument" Target="xl/book2.xml"/></Relationships>',
  });
  expect(await textsOf(changed(['found'], moved))).toEqual(['found']);
});

test('a 0 that waits to be calculated is no mark, unless its column has a real result', async () => {
  const formula = (value) => ({ xml: `><f>B1</f><v>${value}</v>` });
  const recalculating = replacing('xl/workbook.xml', '</sheets>', '</sheets><calcPr fullCalcOnLoad="1"/>');
  const twoRows = (parts) =>
    replacing('xl/s0.xml', '</row>', '</row><row><c/><c><f>B1</f><v>58</v></c></row>')(recalculating(parts));
  expect(await textsOf(changed([formula(0), formula(0), 0], twoRows))).toEqual(['#UNCALCULATED!', '0', '0', '58']);
  expect(await textsOf(changed([formula(0), { xml: ' t="str"><f>B1</f><v></v>' }]))).toEqual(['0']);
});

test.each([
  [/sheet A, is missing/, ({ 'xl/s0.xml': _, ...parts }) => parts],
  [/outside any worksheet/, replacing('xl/s0.xml', 'r="A1"', 'r="XFE1"')],
  [/damaged or incomplete/, replacing('xl/s0.xml', '</row>', '')],
])('damage is named: %s', async (message, change) => {
  await expect(cellsOf(changed(['a'], change))).rejects.toThrow(message);
});

test('a hidden worksheet is read, with a warning, and each mark knows its cell past column Z', async () => {
  const codes = Array.from({ length: 30 }, (_, index) => `GEO${301 + index}`);
  const rows = `</row><row><c t="inlineStr"><is><t>K/104</t></is></c><c r="AD2"><v>47</v></c></row>`;
  const hide = (parts) =>
    replacing('xl/s0.xml', '</row>', rows)(replacing('xl/workbook.xml', '<sheet ', '<sheet state="hidden" ')(parts));
  const { cohorts, warnings } = await outcomeOf(fileOf(changed(['Reg No', ...codes], hide)));
  expect(cohorts[0].students[0].registrations).toEqual([
    { course: 'GEO329', score: '47', source: { file: 'export.xlsx', worksheet: 'A', line: 2, cell: 'AD2' } },
  ]);
  expect(kindsOf(warnings)).toContain('hidden-sheet');
});
