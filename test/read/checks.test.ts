// What an officer would notice is missing or odd. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { summaryTables } from '../../lib/publish/cohort-summary.ts';
import { fileOf, folderOf } from '../support/reading.ts';
import { COURSES, resultOf } from '../support/results.ts';

const idOf = (row) => `K/${104 + 3 * row}`;
/** A lecturer's sheet for those of a class of 40 who pass a test. */
const sheet = (sat = () => true, size = 40) =>
  `Reg No|Total\n${Array.from({ length: size }, (_, row) => (sat(row) ? `${idOf(row)}|${45 + ((row * 7) % 40)}\n` : '')).join('')}`;
const chaseIn = async (files, settings) =>
  (await resultOf(folderOf({ ...COURSES, ...files }), settings)).chase.filter((one) => !one.startsWith('no-sheet'));
const long = (rows) =>
  fileOf(
    `Reg No|Name|Programme|Level|Session|Semester|Course|Title|Units|Score\n${rows.replace(/^/gm, 'K/104|Ife Danjo|Maps|1|')}`,
  );

describe('a student who lacks a course that nearly all the class sat', () => {
  const core = { 'GEO101.csv': sheet(), 'GEO102.csv': sheet() };
  test('is named, in a large class or a small one', async () => {
    expect(await chaseIn({ ...core, 'GEO103.csv': sheet((row) => row !== 5 && row !== 9) })).toEqual([
      'left-out GEO103 K/119',
      'left-out GEO103 K/131',
    ]);
    const small = { 'GEO101.csv': sheet(undefined, 5), 'GEO102.csv': sheet((row) => row !== 1, 5) };
    expect(await chaseIn(small)).toEqual(['left-out GEO102 K/107']);
  });

  test('is not named where many have put it off to sit a carry-over', async () => {
    const row = (student, course) => `${idOf(student)}|2|${course}|${45 + ((student * 7) % 40)}`;
    const rows = Array.from({ length: 20 }, (_, student) =>
      ['GEO201', 'GEO202', student < 4 ? 'GEO101' : 'GEO203'].map((course) => row(student, course)),
    );
    expect((await resultOf(fileOf(['Reg No|Level|Course|Score', ...rows.flat()].join('\n')))).chase).toEqual([]);
  });

  test.each([
    [
      'the others took its alternative',
      { 'GEO103.csv': sheet((row) => row > 1), 'GEO104.csv': sheet((row) => row <= 1) },
    ],
    ['it is an option that many pass over', { 'GEO103.csv': sheet((row) => row % 3 > 0) }],
    ['they sit only a carry-over', { 'GEO104.csv': 'Reg No|Total\nK/900|51' }],
    [
      'their registrations are known',
      {
        'GEO103.csv': sheet((row) => row > 0),
        'registered.csv': `Reg No|Course\n${Array.from({ length: 40 }, (_, row) => [1, 2, 3].map((n) => (row > 0 || n < 3 ? `${idOf(row)}|GEO10${n}\n` : '')).join('')).join('')}`,
      },
    ],
  ])('is not named where %s', async (_, files) => expect(await chaseIn({ ...core, ...files })).toEqual([]));
});

describe('two near ids with one name', () => {
  const first = { 'GEO101.csv': 'Reg No|Name|Total\nK/1046|Ife Danjo|51\nK/1170|Tam Weru|63' };
  test.each(['K/1O46', 'K/1064', 'K1046'])('are named: %s', async (id) => {
    const { checks } = await resultOf(
      folderOf({ ...first, 'GEO102.csv': `Reg No|Name|Total\n${id}|Danjo, Ife|58\nK/1170|Tam Weru|44` }),
    );
    expect(checks).toMatchObject([{ kind: 'near-ids', detail: expect.stringContaining(id) }]);
  });
  test('are two students if they sat one paper together', async () => {
    expect(await chaseIn({ 'GEO101.csv': `${first['GEO101.csv']}\nK/1047|Ife Danjo|70` })).toEqual([]);
  });
});

test('a resit of a passed course is named, in its semester or a later one', async () => {
  expect(await chaseIn({ 'GEO101.csv': 'Reg No|Total|Resit\nK/104|66|41\nK/117|30|52' })).toEqual([
    'passed-resit GEO101 K/104',
  ]);
  expect((await resultOf(long('2030/31|1|GEO101|Maps|2|66\n2031/32|1|GEO101|Maps|2|58'))).chase).toEqual([
    'passed-resit GEO101 K/104',
  ]);
});

test.each([
  ['Oceans|2', ['changed-course GEO101']],
  ['Map Reading|4', ['changed-course GEO101']],
  ['Intro. to Map Read.|2.0', []],
])('a code that was Map Reading, of 2 units, and is %s', async (now, expected) => {
  expect((await resultOf(long(`2030/31|1|GEO101|Map Reading|2|30\n2031/32|1|GEO101|${now}|58`))).chase).toEqual(
    expected,
  );
});

test('a carry-over is chased once its semester has come round again', async () => {
  const before = '2030/31|1|GEO101|Maps|2|30\n2030/31|2|GEO102|Soils|2|25\n2031/32|1|GEO201|Tides|2|58';
  expect((await resultOf(long(before))).chase).toEqual(['not-retaken GEO101 K/104']);
  expect((await resultOf(long(`${before}\n2031/32|1|GEO101|Maps|2|35`))).chase).toEqual([]);
});

test('a class that mostly fails, with no score over 50, may be marked out of less', async () => {
  const scores = [38, 45, 31, 22, 29, 36].map((score, row) => `${idOf(row)}|${score}`).join('\n');
  expect(await chaseIn({ 'GEO101.csv': `Reg No|Total\n${scores}` })).toEqual(['low-scores GEO101']);
  expect(await chaseIn({ 'GEO101.csv': `Reg No|Total (50)\n${scores}` })).toEqual([]);
});

test("a cohort's summary names the catalogue's courses for which no marks came", async () => {
  const { cohorts, grades } = await resultOf(folderOf({ ...COURSES, 'GEO101.csv': sheet(), 'GEO102.csv': sheet() }));
  expect(summaryTables(cohorts[0], grades[0])[1]).toMatchObject({ title: /no marks came/, rows: [['GEO103, GEO104']] });
});
