import { crc32 } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { kindsOf, outcomeOf } from '../support/reading.ts';

const SHEET = strToU8('Reg No,Score\nK/104,47\n');
const read = (bytes, settings) => outcomeOf({ name: 'Maps.zip', bytes }, settings);

/** As Windows writes it: the name in a code page, and nothing to say which. */
function zipWith(name, encoding, content = SHEET, others = {}) {
  const raw = iconv.encode(name, encoding);
  const standIn = '@'.repeat(raw.length);
  const text = Buffer.from(zipSync({ [standIn]: content, ...others }, { level: 0 })).toString('latin1');
  return Buffer.from(text.replaceAll(standIn, raw.toString('latin1')), 'latin1');
}

test.each([
  ['ГЕО201.csv', 'cp866', 'cp866', 'ГЕО201.csv'],
  ['Оценки/ГЕО201.csv', 'cp866', 'windows-1251', 'ГЕО201.csv'],
  ['ГЕО201.csv', 'windows-1251', 'windows-1251', 'ГЕО201.csv'],
  ['ŁĄK201.csv', 'cp852', 'windows-1250', 'ŁĄK201.csv'],
  ['成績表/GEO201 表.csv', 'shift_jis', 'shift_jis', 'GEO201 表.csv'],
])('%s, named in %s, is read with the encoding %s', async (name, written, encoding, file) => {
  const { tables, marks } = await read(zipWith(name, written), { encoding });
  expect([tables[0].file, marks]).toEqual([file, [`K/104 ${file.slice(0, 6)} 47`]]);
});

test("the ZIP's own settings may name the encoding, and it holds for a ZIP inside", async () => {
  const settings = { 'settings.json': strToU8('{"encoding": "cp866"}') };
  const { tables } = await read(zipWith('Поздние.zip', 'cp866', zipWith('ГЕО201.csv', 'cp866'), settings));
  expect(tables[0].file).toBe('Поздние.zip/ГЕО201.csv');
});

test('with no encoding given, a warning says that the names are a guess', async () => {
  const { tables, warnings } = await read(zipWith('GEO201 Géographie.csv', 'cp850'));
  expect([tables[0].file, kindsOf(warnings)]).toEqual(['GEO201 Géographie.csv', expect.arrayContaining(['encoding'])]);
});

test('a Unicode Path field gives the name', async () => {
  const field = Buffer.concat([Buffer.from([1, 0, 0, 0, 0]), Buffer.from('ГЕО201.csv')]);
  field.writeUInt32LE(crc32('___201.csv'), 1);
  const bytes = Buffer.from(zipSync({ '___201.csv': [SHEET, { extra: { 28789: field } }] }));
  expect((await read(bytes, { encoding: 'cp850' })).marks).toEqual(['K/104 ГЕО201 47']);
});
