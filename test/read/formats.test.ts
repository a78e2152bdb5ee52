import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { kindsOf, read, registrationsOf, workbook } from '../support/reading.ts';

const TEXT = 'programme,level,student,name,course,year,score\nLaw,2,007,Zoë O’Hara,LAW201,2,58\n';
const ROWS = TEXT.trim()
  .split('\n')
  .map((line) => line.split(','));
const nameIn = ({ cohorts }) => cohorts[0].students[0].name;

describe('text', () => {
  test.each(
    ['utf-8', 'utf-16le', 'utf-16be'].flatMap((encoding) => [
      [encoding, true],
      [encoding, false],
    ]),
  )('%s, with a mark: %s', async (encoding, addBOM) => {
    const reading = await read(iconv.encode(TEXT.normalize('NFD'), encoding, { addBOM }));
    expect([nameIn(reading), reading.warnings]).toEqual(['Zoë O’Hara', []]);
  });

  test('windows-1252 is guessed with a warning, and a setting overrides the guess', async () => {
    const guessed = await read(iconv.encode(TEXT, 'windows-1252'));
    expect([nameIn(guessed), kindsOf(guessed.warnings)]).toEqual(['Zoë O’Hara', ['encoding']]);
    const told = await read(iconv.encode(TEXT.replace('Zoë O’Hara', 'Пётр'), 'windows-1251'), {
      encoding: 'windows-1251',
    });
    expect([nameIn(told), told.warnings]).toEqual(['Пётр', []]);
  });

  test('one stray byte does not garble the rest of a UTF-8 file', async () => {
    const reading = await read(
      Buffer.concat([Buffer.from(TEXT), Buffer.from('Law,2,008,Ren\xe9,LAW201,2,60\n', 'latin1')]),
    );
    expect([nameIn(reading), kindsOf(reading.warnings), reading.rows.used]).toEqual(['Zoë O’Hara', ['encoding'], 2]);
  });

  test('a sep= line, mixed line ends and decimal commas', async () => {
    const reading = await read('sep=;\r\nstudent;course;score\r1;LAW201;58,5\n2;LAW201;1,5\r\n');
    expect(registrationsOf(reading)).toEqual(['export|2|1|LAW201|2|58.5', 'export|2|2|LAW201|2|1.5']);
  });

  test('lines are counted through a quoted line break', async () => {
    const { rejected } = await read('student,name,course\n1,"Two\nLines",LAW201\n2,Other,\n');
    expect(rejected).toMatchObject([{ line: 4, reason: expect.stringContaining('no course') }]);
  });

  test.each([
    ['never closed', '1,"Ann,LAW201\n2,Bo,LAW201\n'],
    ['closed by a later cell', '1,"Ann,LAW201\n2,"Bo, B",LAW201\n'],
    ['closed by another stray quote', '1,"Ann,LAW201\n2,Bo",LAW201\n'],
  ])('a stray quote that is %s is named', async (_, rows) => {
    await expect(read(`student,name,course\n9,Cy,LAW201\n${rows}8,Di,LAW201\n`)).rejects.toThrow(
      /line 3, opens a quote/,
    );
  });
});

test.each([
  [/is a PDF/, '%PDF-1.7\n'],
  [/damaged or incomplete XLS/, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  [/is an image/, Buffer.from('89504e470d0a1a0a', 'hex')],
  [/no registrations/, '<html><table></table></html>'],
  [/ZIP archive/, zipSync({ 'a.csv': Buffer.from(TEXT) })],
  [/binary data/, Buffer.alloc(500, 1)],
  [/is empty/, ''],
  [/is empty/, '\n\n'],
  [/no registrations/, 'student,course\n'],
  [/damaged or incomplete workbook/, workbook({ A: ROWS }).subarray(0, 300)],
])('refuses by content: %s', async (message, content) => {
  await expect(read(content)).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
});

describe('XLSX', () => {
  const header = ['Student', 'Course', 'Score'];
  const styled = (style, value) => ({ xml: ` s="${style}"><v>${value}</v>` });

  test('every sheet that holds registrations is read, whatever the file is called', async () => {
    const reading = await read(
      workbook({ Notes: [['Read me']], A: ROWS, B: [['Title'], [], ROWS[0], ['Law', 2, 8, 'Bo', 'LAW101', 1, 0]] }),
    );
    expect(registrationsOf(reading)).toEqual(['Law|2|007|LAW201|2|58', 'Law|2|8|LAW101|1|0']);
    expect(kindsOf(reading.warnings)).toContain('sheet-skipped');
  });

  test('numbers read as their author saw them, but a typed mark is never rounded', async () => {
    const rows = [
      header,
      [styled(1, 1234), 'LAW201', styled(2, 66.5)],
      [201924000123, 'LAW201', styled(3, 200 / 3)],
      [5, 'LAW201', 0.1 + 0.2],
    ];
    const reading = await read(workbook({ A: rows }, { formats: ['000000', '0', '0.00'] }));
    expect(registrationsOf(reading)).toEqual([
      'export|2|001234|LAW201|2|66.5',
      'export|2|201924000123|LAW201|2|66.67',
      'export|2|5|LAW201|2|0.3',
    ]);
  });

  test('a merged cell belongs to each of its rows', async () => {
    const bytes = workbook(
      { A: [header, ['S1', 'LAW201', 51], ['', 'LAW202', 62], ['', 'LAW203', 43]] },
      { after: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>' },
    );
    expect((await read(bytes)).rows).toMatchObject({ used: 2, rejected: 1 });
  });

  test('errors, uncalculated formulas and ids of over 15 digits are rejected', async () => {
    const rows = [
      header,
      ['S1', 'LAW201', 1],
      ['S2', 'LAW201', { xml: ' t="e"><v>#DIV/0!</v>' }],
      ['S3', 'LAW201', { xml: '><f>1+1</f>' }],
      [1234567890123450000, 'LAW201', 1],
    ];
    expect((await read(workbook({ A: rows }))).rejected.map(({ line }) => line)).toEqual([3, 4, 5]);
  });
});
