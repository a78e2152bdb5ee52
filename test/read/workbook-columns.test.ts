import { readFileSync } from 'node:fs';
import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { SWOLLEN, sheetOfParts } from '../../bench/swollen-files.ts';
import { fileOf, outcomeOf, workbook } from '../support/reading.ts';

const read = (bytes) => outcomeOf({ name: 'export.xls', bytes: Buffer.from(bytes) });
const saved = (sheet, bookType) => write(utils.book_new(sheet, 'Marks'), { type: 'buffer', bookType });
const edited = (zipped, path, edit) => {
  const parts = unzipSync(zipped);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
};
const ROWS = [
  ['Reg No', 'GEO201', 'GEO203'],
  ['K/104', 47, 52],
  ['K/117', 63, 58],
  ['K/121', 71, 44],
];

describe.each(['xlsx', 'ods'])('a column of format 0 in %s', (type) => {
  const typed = (v) => ({ t: 'n', v, z: '0' });
  const formula = (v) => ({ ...typed(v), f: 'C1/3' });
  const scoresOf = async (cells, footer = []) => {
    const rows = [['Reg No', 'GEO201'], ...cells.map((cell, row) => [`K/10${row}`, cell]), footer];
    return (await read(saved(utils.aoa_to_sheet(rows), type))).marks.map((mark) => mark.split(' ')[2]);
  };
  test('rounds every result if it ends one long fraction', async () => {
    expect(await scoresOf([formula(39.75), formula(119 / 3), typed(52.25)])).toEqual(['40', '40', '52']);
    expect(await scoresOf([typed(39.75), typed(119 / 3)])).toEqual(['40', '40']);
  });
  test('rounds no typed mark for the sake of the mean below', async () => {
    const mean = ['Average', formula(148 / 3)];
    expect(await scoresOf([typed(39.75), typed(52.25), typed(56)], mean)).toEqual(['39.75', '52.25', '56']);
  });
});

test('a score that is stored as a date is rejected, though it shows as a number', async () => {
  const rows = [...ROWS.slice(0, 3), ['K/121', { t: 'n', v: 46_144, z: 'd.m' }, 44]];
  const { marks, rejected } = await read(saved(utils.aoa_to_sheet(rows), 'xlsx'));
  expect(marks).toContain('K/121 GEO201 ?');
  expect(rejected).toMatchObject([{ line: 4, reason: expect.stringContaining('2.5 is stored as a date') }]);
});

describe('hidden rows and columns are read, and named', () => {
  const sheet = {
    ...utils.aoa_to_sheet(ROWS),
    '!rows': [{}, {}, { hidden: true }],
    '!cols': [{}, {}, { hidden: true }],
  };
  const columns =
    '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>';
  const hideInOds = (xml) =>
    xml.replace(/(<table:table-row.*?){2}<table:table-row/s, `${columns}$& table:visibility="filter"`);
  test.each([
    ['xlsx', () => saved(sheet, 'xlsx')],
    ['xlsb', () => saved(sheet, 'xlsb')],
    ['ods', () => edited(saved(utils.aoa_to_sheet(ROWS), 'ods'), 'content.xml', hideInOds)],
    // LibreOffice saved this from the XLSX above.
    ['xls', () => readFileSync('test/read/workbooks/hidden.xls')],
  ])('in %s', async (_, bytes) => {
    const { marks, warnings } = await read(bytes());
    expect(marks).toHaveLength(6);
    expect(warnings.filter(({ kind }) => kind.startsWith('hidden')).flatMap(({ examples }) => examples)).toEqual([
      'export.xls, sheet Marks, rows 3',
      'export.xls, sheet Marks, column C ("GEO203")',
    ]);
  });

  test('unless they hold nothing that is read', async () => {
    const { warnings } = await read(saved({ ...sheet, '!rows': [], '!cols': [{}, {}, {}, { hidden: true }] }, 'xlsx'));
    expect(warnings.filter(({ kind }) => kind.startsWith('hidden'))).toEqual([]);
  });
});

test.each([' t="str"><f>20+38</f>', '><f>20+38</f>', ' t="e"><f t="shared" si="0"/>', ' t="n"><f>20+38</f><v/>'])(
  'a formula with no stored value is no empty cell: %s',
  async (xml) => {
    const { marks, rejected } = await read(workbook({ A: [ROWS[0], ['K/104', { xml }, 52]] }));
    expect([marks, rejected[0].reason]).toEqual([
      ['K/104 GEO201 ?', 'K/104 GEO203 52'],
      expect.stringMatching(/calculat/),
    ]);
  },
);

test.each(['state="veryHidden" r:id=""', 'state="veryHidden" r:id="gone"', ''])(
  'a macro module that is listed as a sheet is passed over: %s',
  async (attributes) => {
    const listed = (xml) => xml.replace('<sheets>', `<sheets><sheet name="Module1" ${attributes}/>`);
    const { exit, marks } = await read(edited(workbook({ A: ROWS }), 'xl/workbook.xml', listed));
    expect([exit, marks.length]).toEqual([0, 6]);
  },
);

test("an escape is undone in either case, and in a worksheet's name", async () => {
  const { cohorts } = await read(workbook({ Geo_x0020_2: [ROWS[0], ['K/104_x000d_', '47_x000D__x000a_']] }));
  expect(cohorts[0].students).toMatchObject([
    { id: 'K/104', registrations: [{ score: '47', source: { worksheet: 'Geo 2' } }] },
  ]);
});

test('a workbook with a Word object in it is read, and a Word file with a workbook in it is not', async () => {
  const book = CFB.read(saved(utils.aoa_to_sheet(ROWS), 'biff8'), { type: 'buffer' });
  const word = CFB.utils.cfb_new();
  CFB.utils.cfb_add(word, '/WordDocument', Buffer.alloc(600));
  CFB.utils.cfb_add(word, '/ObjectPool/_1/Workbook', CFB.find(book, '/Workbook').content);
  CFB.utils.cfb_add(book, '/MBD0001/WordDocument', Buffer.alloc(600));
  expect((await read(CFB.write(book, { type: 'buffer' }))).marks).toHaveLength(6);
  expect((await read(CFB.write(word, { type: 'buffer' }))).message).toMatch(/a Word or other text document/);
});

test.each(Object.entries(SWOLLEN))('%s: it is refused with a reason, or its marks are read', async (name, make) => {
  const { marks, message } = await read(make());
  if (/blank cells|a merge of/.test(name)) expect(marks).toEqual(['K/104 GEO201 47', 'K/117 GEO201 63']);
  else expect(message).toMatch(/^export\.xls.* (is over the limit of|spreads over far more cells)/);
});

test('beside 300 columns of parts, the total is the mark', async () => {
  const text = sheetOfParts(300, 2);
  const { exit, marks } = await outcomeOf(fileOf(Buffer.from(text), 'export.csv'));
  const rows = text.trim().split('\n').slice(2);
  expect([exit, marks]).toEqual([0, rows.map((row) => row.replace(/,.*,/, ' GEO201 '))]);
});

test('in ODS and in XML too, a formula with no stored value is no empty cell', async () => {
  const sheet = utils.aoa_to_sheet([ROWS[0], ['K/104', { t: 'n', v: 58, f: '20+38' }, 52]]);
  const bare = (xml) =>
    xml.replace(/<table:table-cell[^>]*20\+38.*?<\/table:table-cell>/, '<table:table-cell table:formula="of:=1"/>');
  const ods = edited(saved(sheet, 'ods'), 'content.xml', bare);
  const xml = saved(sheet, 'xlml')
    .toString()
    .replace(/<Data[^>]*>58<\/Data>/, '');
  for (const file of [ods, xml]) expect((await read(file)).marks).toEqual(['K/104 GEO201 ?', 'K/104 GEO203 52']);
});
