// Small synthetic files that stand for a great many cells, and tables with a great many columns.
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { Random } from '../lib/solve/random.ts';
import { workbook } from './dress/workbook.ts';

const MARKS = [
  ['Reg No', 'GEO201'],
  ['K/104', 47],
  ['K/117', 63],
];

const each = (count: number, text: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => text(index)).join('');

function withInserted(zipped: Uint8Array, path: string, before: string, xml: string): Uint8Array {
  const parts = unzipSync(zipped);
  return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace(before, xml + before)) });
}

const saved = (bookType: 'ods' | 'xlml'): Buffer =>
  write(utils.book_new(utils.aoa_to_sheet(MARKS), 'Marks'), { type: 'buffer', bookType });
const page = (rows: string): Uint8Array =>
  strToU8(`<table>${MARKS.map((row) => `<tr><td>${row.join('<td>')}`).join('')}${rows}</table></body>`);
const ods = (rows: number, cells: string): Uint8Array =>
  withInserted(
    saved('ods'),
    'content.xml',
    '</table:table>',
    `<table:table-row table:number-rows-repeated="${rows}">${cells}</table:table-row>`,
  );
const xlsx = (rows: string, merges = ''): Uint8Array =>
  withInserted(workbook({ Marks: MARKS }, { after: merges }), 'xl/s0.xml', '</sheetData>', rows);
const xml = (rows: string): Uint8Array => strToU8(saved('xlml').toString().replace('</Table>', `${rows}</Table>`));

const odsCell = (attributes: string, text = '<text:p>x</text:p>'): string =>
  `<table:table-cell ${attributes}>${text}</table:table-cell>`;
const TYPED = 'office:value-type="string"';
const repeated = (count: number): string => `table:number-columns-repeated="${count}"`;
const mergedDown = (column: number): string =>
  `<mergeCell ref="${utils.encode_col(column)}4:${utils.encode_col(column)}1048576"/>`;
const XML_DATA = '<Data ss:Type="Number">1</Data>';

export const SWOLLEN: Record<string, () => Uint8Array> = {
  'Web page: 200 cells of 1,000 by 65,534': () =>
    page(`<tr>${'<td colspan=1000 rowspan=65534>x'.repeat(200)}${'<tr>'.repeat(5000)}`),
  'Web page: 16 such cells': () => page(`<tr>${'<td colspan=1000 rowspan=65534>x'.repeat(16)}${'<tr>'.repeat(5000)}`),
  'Web page: 1,000 cells down 5,000 rows': () => page(`<tr>${'<td rowspan=0>x'.repeat(1000)}${'<tr>'.repeat(5000)}`),
  'Web page: 100,000 tags within each other': () => page(`<tr><td>${'<div>'.repeat(100_000)}`),
  'Web page: 1,000 open tags, reopened 5,000 times': () =>
    page(`<tr><td><p>${each(1000, (index) => `<b id=${index}>`)}${'<p>x'.repeat(5000)}`),
  'ODS: a cell in column 1,024, down 100,000 rows': () => ods(100_000, odsCell(repeated(1023), '') + odsCell(TYPED)),
  'ODS: 1,024 untyped cells, down 100,000 rows': () => ods(100_000, odsCell(repeated(1024))),
  'ODS: 25 cells, down 100,000 rows': () => ods(100_000, odsCell(`${TYPED} ${repeated(25)}`)),
  'ODS: blank cells to the last row and column': () => ods(1_048_000, odsCell(repeated(16_384), '')),
  'ODS: 400 million spaces': () => ods(1, odsCell(TYPED, '<text:p><text:s text:c="400000000"/></text:p>')),
  'XLSX: a cell in column XFD of 100,000 rows': () =>
    xlsx(each(100_000, (row) => `<row><c r="XFD${row + 4}"><v>1</v></c></row>`)),
  'XLSX: 1,000 cells merged down 100,000 rows': () =>
    xlsx(`<row>${'<c><v>1</v></c>'.repeat(1000)}</row>${'<row/>'.repeat(100_000)}`, each(1000, mergedDown)),
  'XLSX: 20,000 merges of the whole worksheet': () =>
    xlsx(`<row><c><v>1</v></c></row>${'<row/>'.repeat(100_000)}`, '<mergeCell ref="A4:XFD1048576"/>'.repeat(20_000)),
  'XLSX: one row, a million times': () => xlsx('<row><c><v>1</v></c><c><v>2</v></c></row>'.repeat(1e6)),
  'XML: a cell in column 900 million': () => xml(`<Row><Cell ss:Index="900000000">${XML_DATA}</Cell></Row>`),
  'XML: a cell in column 1,000 of 20,000 rows': () =>
    xml(`<Row><Cell ss:Index="1000">${XML_DATA}</Cell></Row>`.repeat(20_000)),
  'XML: a merge of the whole worksheet': () =>
    xml(`<Row><Cell ss:MergeAcross="16383" ss:MergeDown="1000000">${XML_DATA}</Cell></Row>`),
  'XML: 900 million columns': () => xml('<Column ss:Index="3" ss:Span="900000000"/>'),
};

/** One course's sheet, with so many columns of parts before their total. */
export function sheetOfParts(count: number, students = 60): string {
  const random = new Random(1);
  const rows = each(students, (student) => {
    const parts = Array.from({ length: count }, () => random.below(11));
    return `K/${1000 + student},${parts.join()},${parts.reduce((a, b) => a + b)}\n`;
  });
  return `Course Code: GEO201\nReg No,${each(count, (part) => `Q${part + 1},`)}Total\n${rows}`;
}
