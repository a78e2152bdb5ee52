import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { marksIn, outcomeOf } from '../support/reading.ts';

const read = (bytes) => outcomeOf({ name: 'export.xls', bytes: Buffer.from(bytes) });

function book(bookType) {
  const sheet = utils.aoa_to_sheet([
    ['Reg No', 'Name', 'GEO201', 'GEO203'],
    [{ t: 'n', v: 4104, z: '000000' }, 'Éva Brøm', { t: 'n', v: 47.5, z: '0' }, 0],
    ['004117', 'Odo Parn', 'ABS', 61],
    ['004121', 'Uma Lisk', 58],
  ]);
  sheet['!merges'] = [utils.decode_range('C4:D4')];
  return write(utils.book_new(sheet, 'Marks'), { type: 'buffer', bookType });
}

test.each(['biff8', 'xlsb', 'ods', 'fods', 'xlml'])('a workbook saved as %s is read as an XLSX is', async (type) => {
  const { marks, cohorts } = await read(book(type));
  expect(marks).toEqual(
    marksIn(
      `004104 GEO201 47.5, 004104 GEO203 0, 004117 GEO201 ABS, 004117 GEO203 61, 004121 GEO201 ?, 004121 GEO203 ?`,
    ),
  );
  expect(cohorts[0].students[0].name).toBe('Éva Brøm');
});

test('a cut XLS, and an ODS that repeats a cell over a whole worksheet, are refused', async () => {
  expect((await read(book('biff8').subarray(0, 700))).message).toMatch(/damaged or incomplete XLS/);
  const parts = unzipSync(book('ods'));
  const xml = strFromU8(parts['content.xml'])
    .replace('<table:table-row', '$& table:number-rows-repeated="1000000"')
    .replace('<table:table-cell', '$& table:number-columns-repeated="1000"');
  expect((await read(zipSync({ ...parts, 'content.xml': strToU8(xml) }))).message).toMatch(
    /over the limit of 3,000,000 cells/,
  );
});

describe('a web page', () => {
  const TABLE = '<table><tr><th>Reg No<th>Score<tr><td>004104<td>47<tr><td>004117&nbsp;<td><b>6</b>3</table>';
  test.each([
    [
      'with its course above the table',
      `<html><title>GEO999</title><script>"<td>"</script><h2>GEO201 Results</h2>${TABLE}`,
    ],
    ['laid out by another table', `<table><tr><td>Menu</td></tr><tr><td>Course Code: GEO201${TABLE}</td></tr></table>`],
    [
      'with cells that span rows and columns',
      `<table><tr><th rowspan=2>Reg No<th colspan=2>GEO201<tr><th>CA<th>Total
      <tr><td>004104<td>20<td>47<tr><td>004117<td>25<td><table><tr><td>63</table></table>`,
    ],
    [
      'with its marks in a form',
      `<table><tr><td>Reg No<td>GEO201<tr><td>004104<input type=hidden value=9><td><input value=47>
      <tr><td>004117<td><select><option>62<option selected>63</select></table>`,
    ],
    ['in UTF-16', iconv.encode(`<p>GEO201 Results</p>${TABLE}`, 'utf-16le', { addBOM: true })],
  ])('%s', async (_, page) => {
    expect(await read(page)).toMatchObject({ exit: 0, marks: ['004104 GEO201 47', '004117 GEO201 63'] });
  });

  test('has the encoding that it declares', async () => {
    const page =
      '<meta charset="windows-1251"><table><tr><td>Reg No<td>Name<td>GEO201<tr><td>004104<td>Ильза Бром<td>47</table>';
    expect((await read(iconv.encode(page, 'windows-1251'))).cohorts[0].students[0].name).toBe('Ильза Бром');
  });

  test('that ends within a mark is refused', async () => {
    expect((await read('<table><tr><td>Reg No<td>GEO201<tr><td>004104<td>4')).message).toMatch(/cut short/);
  });
});

test('a 0 that stands for an error in an ODS, or for text in an XLS from LibreOffice, is no mark', async () => {
  const parts = unzipSync(book('ods'));
  const xml = strFromU8(parts['content.xml']).replace(
    /(office:value="0"[^>]*)><text:p>0/,
    '$1 table:formula="of:=1/0"><text:p>#DIV/0!',
  );
  expect((await read(zipSync({ ...parts, 'content.xml': strToU8(xml) }))).marks).toContain('004104 GEO203 ?');
  // LibreOffice saved this from a CSV file with the formulas =1/0, =NA(), =40+5 and ="".
  expect((await read(readFileSync('test/read/workbooks/formulas.xls'))).marks).toEqual(
    marksIn('K/104 GEO201 ?, K/104 GEO203 ?, K/117 GEO201 45, K/117 GEO203 ?, K/121 GEO201 0, K/121 GEO203 55'),
  );
});
