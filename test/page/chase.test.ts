// The Chase step. All the data is synthetic.
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { byCourse, letterOf } from '../../lib/page/chase/courses.ts';
import { mergesIn, withMerge, withoutMerge } from '../../lib/page/chase/merges.ts';
import { digestChecks } from '../../lib/problem/checks.ts';
import { CHROMIUM, expectAccessible, openPage } from '../support/page.ts';
import { filesOf, folderOf, outcomeOf } from '../support/reading.ts';

const PEOPLE = ['K/1046|Ife Danjo', 'K/1170|Tam Weru', 'K/1285|Bo Kasimu', 'K/1399|Lia Sento', 'K/1423|Ona Pirel'];
const ROSTER = ['Reg No|Name|Programme|Level', ...PEOPLE.map((one) => `${one}|Maps|1`)].join('\n');
/** Five students' marks, which go up in sevens. A student whose mark is null is not there. */
const sheet = (first, changes = {}) =>
  [
    'Reg No|Name|Total',
    ...PEOPLE.flatMap((one, row) => (changes[row] === null ? [] : `${one}|${changes[row] ?? first + 7 * row}`)),
  ].join('\n');
const slipped = (text) => text.replace('K/1046', 'K/1064');
const register = (...courses) =>
  ['Reg No|Name|Course', ...courses.flatMap((course) => PEOPLE.map((one) => `${one}|${course}`))].join('\n');
const read = (files, settings) => outcomeOf(folderOf(files), settings);
const student = (from, to) => ({ field: 'student', from, to });
const marksOf = ({ marks }, id) => marks.filter((mark) => mark.startsWith(id));

describe('where a check is', () => {
  test('a blank mark is its own cell, and a student who is missing has the sheet', async () => {
    const { checks } = await read({ 'GEO101.csv': sheet(51, { 1: '', 3: null }), 'portal.csv': register('GEO101') });
    expect(checks.map(({ student, source, sheet }) => [student, source, sheet])).toEqual([
      ['K/1170', { file: 'GEO101.csv', line: 3, cell: 'C3' }, undefined],
      ['K/1399', undefined, { file: 'GEO101.csv', line: 1, cell: 'C1' }],
    ]);
    expect(Object.keys(digestChecks(checks)[0].examples[0])).toEqual(['kind', 'student', 'name', 'detail']);
  });

  test('a student left out of a sheet has that sheet, and an unknown id its cell', async () => {
    const { checks } = await read({ 'GEO101.csv': sheet(51), 'GEO102.csv': sheet(53, { 2: null }) });
    expect(checks).toMatchObject([{ kind: 'left-out', sheet: { file: 'GEO102.csv', cell: 'C1' } }]);
    const unknown = await read({ 'class.csv': ROSTER, 'GEO102.csv': { Marks: slipped(sheet(53)) } });
    expect(unknown.checks).toMatchObject([{ kind: 'unknown-id', source: { worksheet: 'Marks', cell: 'C2' } }]);
  });
});

describe('two ids are one student', () => {
  const SHEETS = { 'GEO101.csv': sheet(51), 'GEO102.csv': slipped(sheet(53)), 'GEO103.csv': sheet(56) };
  const LISTS = [
    ['no list', {}, 'near-ids'],
    ['a roster, so that the row was rejected', { 'class.csv': ROSTER }, 'unknown-id'],
    ['registrations', { 'portal.csv': register('GEO101', 'GEO102', 'GEO103') }, 'unknown-id'],
  ];
  describe.each(LISTS)('with %s', (_, lists, kind) => {
    test.each([
      ['K/1064', 'K/1046'],
      ['K/1046', 'K/1064'],
    ])('the marks of %s go to %s', async (from, to) => {
      const before = await read({ ...SHEETS, ...lists });
      expect(before.checks.filter((check) => check.kind === kind)).toMatchObject([
        { student: 'K/1064', sameAs: { value: 'K/1046', name: 'Ife Danjo' }, source: { file: 'GEO102.csv', line: 2 } },
      ]);
      const after = await read({ ...SHEETS, ...lists }, withMerge({}, student(from, to)));
      expect(marksOf(after, to)).toEqual([`${to} GEO101 51`, `${to} GEO102 53`, `${to} GEO103 56`]);
      expect([after.marks.length, after.checks, after.errors, after.certainty]).toEqual([15, [], [], 'certain']);
      expect(after.warnings.map((one) => one.kind)).not.toContain('no-courses');
    });
  });

  test('it holds in tables that she has confirmed, and they stay confirmed', async () => {
    const files = { ...SHEETS, 'class.csv': ROSTER };
    const tables = (await read(files)).layouts.flatMap(({ confirmation }) => confirmation);
    const after = await read(files, withMerge({ tables }, student('K/1046', 'K/1064')));
    expect([marksOf(after, 'K/1064').length, after.errors, after.certainty]).toEqual([3, [], 'confirmed']);
  });

  test('decisions share one entry, never form a chain or a circle, and can be taken back', () => {
    const decided = (...pairs) => pairs.reduce((all, pair) => withMerge(all, student(...pair.split('>'))), {});
    const said = (...pairs) => decided(...pairs).tables;
    expect(said('A1>B2', 'b2>C3')).toEqual([{ values: { student: { A1: 'C3', b2: 'C3' } } }]);
    expect(said('B2>C3', 'A1>B2')).toEqual([{ values: { student: { B2: 'C3', A1: 'C3' } } }]);
    expect(said('A1>B2', 'B2>A1')).toEqual([{ values: { student: { B2: 'A1' } } }]);
    const settings = decided('A1>B2', 'C3>D4');
    expect(mergesIn(settings).reduce(withoutMerge, settings)).toEqual({});
  });
});

test('marks that came under another code are suggested for the course that has none, and can be moved to it', async () => {
  const files = { 'GEO101.csv': sheet(51), 'GEO120.csv': sheet(53), 'portal.csv': register('GEO101', 'GEO102') };
  expect((await read(files)).checks[0]).toMatchObject({ course: 'GEO102', sameAs: { value: 'GEO120' } });
  for (const [from, to] of [
    ['GEO120', 'GEO102'],
    ['GEO102', 'GEO120'],
  ]) {
    const after = await read(files, withMerge({}, { field: 'course', from, to }));
    expect([marksOf(after, 'K/1170'), after.checks]).toEqual([['K/1170 GEO101 58', `K/1170 ${to} 60`], []]);
  }
  const few = { ...files, 'GEO120.csv': sheet(53, { 0: null, 1: null, 2: null }) };
  expect((await read(few)).checks[0]).not.toHaveProperty('sameAs');
});

const TROUBLED = {
  'GEO101.csv': sheet(51, { 1: '' }),
  'GEO102.csv': slipped(sheet(53)),
  'portal.csv': register('GEO101', 'GEO102'),
};

test("the gravest course is first, and its lecturer's list is plain text", async () => {
  const courses = byCourse((await read(TROUBLED)).checks);
  expect(courses.map(({ course }) => course)).toEqual(['GEO102', 'GEO101']);
  expect(letterOf(courses[0], 'Maps II').split('\n')).toEqual([
    'GEO102 Maps II: 2 things to check',
    '',
    'An id that is on no class list:',
    '- K/1064 (Ife Danjo): K/1064 is on no class list or registration. The nearest is K/1046, Ife Danjo. See GEO102.csv, line 2.',
    '',
    'A registration with no mark:',
    expect.stringMatching(/^- K\/1046 \(Ife Danjo\): Registered in .*level 1, and has no mark\.$/),
    '',
  ]);
});

describe.runIf(CHROMIUM)('in the page', () => {
  async function chase(files, before) {
    const page = await openPage({ before });
    const buffer = Buffer.from(zipSync(Object.fromEntries(filesOf(files).map(({ name, bytes }) => [name, bytes]))));
    await page
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name: 'Maps.zip', mimeType: 'application/zip', buffer });
    await page.getByRole('button', { name: 'Chase', exact: true }).click();
    return { page, button: (name) => page.getByRole('button', { name }) };
  }

  test('she opens a cell, says whose an id is by keyboard, and takes that back', async () => {
    const { page, button } = await chase({ ...TROUBLED, 'GEO101.csv': sheet(51) });
    await button('Open the cell: K/1064').click();
    await page.getByRole('dialog').getByText('GEO102.csv').first().waitFor();
    await page.keyboard.press('Escape');
    await expectAccessible(page);
    await button('Same student').press('Enter');
    await page.getByText('This id is on your class list or registrations. The marks of K/1064 go to K/1046.').waitFor();
    await page.getByRole('radio', { name: 'Another id' }).check();
    await page.getByLabel('The id that K/1064 should be').fill('k/1064');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').textContent()).toBe('This must differ from K/1064.');
    await expectAccessible(page);
    await page.getByRole('radio', { name: 'K/1046, Ife Danjo' }).check();
    await button('They are one student').press('Enter');
    await page.getByText('All is well').waitFor();
    expect(await page.getByRole('region', { name: 'Your decisions' }).textContent()).toContain(
      'K/1064 is read as K/1046',
    );
    await button('Take back K/1064').click();
    await page.getByText('2 things to check in 1 course').waitFor();
  });

  test('a near id with no name to vouch for it is not chosen for her', async () => {
    const { page, button } = await chase({
      'class.csv': ROSTER,
      'GEO102.csv': slipped(sheet(53)).replace(/\|[^|\n]+\|/g, '|'),
    });
    await button('Same student').click();
    await button('They are one student').click();
    expect(await page.getByRole('alert').textContent()).toBe('Choose one.');
  });

  test('a letter that looks like a digit is pointed out', async () => {
    const { page, button } = await chase({ 'class.csv': ROSTER, 'GEO102.csv': sheet(53).replace('K/1046', 'K/1O46') });
    await button('Same student').click();
    await page.getByText('It has the letter O where K/1046 has the digit 0.').waitFor();
  });

  test('a list is copied, or shown to be copied by hand where the clipboard is refused', async () => {
    const { page, button } = await chase(TROUBLED, () => {
      const writeText = async (text) => {
        if (globalThis.copied) throw new DOMException('Refused', 'NotAllowedError');
        globalThis.copied = text;
      };
      Object.defineProperty(navigator, 'clipboard', { value: { writeText } });
    });
    await button('Copy for the lecturer of GEO101').click();
    expect(await page.evaluate(() => globalThis.copied)).toMatch(/^GEO101: 1 thing to check\n.*K\/1170/s);
    await button('Copy for the lecturer of GEO102').click();
    const selected = await page
      .getByRole('textbox', { name: 'The list' })
      .evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
    expect(selected).toMatch(/^GEO102: 2 things to check\n.*no mark\.\n$/s);
  });

  test('many checks are paged, and can be searched', async () => {
    const rows = Array.from({ length: 30 * 40 }, (_, at) => {
      const [course, one] = [Math.floor(at / 40), at % 40];
      return `K/${2000 + one}|Maps|1|GEO${101 + course}|${one < 12 ? '' : 35 + ((at * 7) % 60)}`;
    });
    const { page, button } = await chase({ 'all.csv': ['Reg No|Programme|Level|Course|Score', ...rows].join('\n') });
    await page.getByText('360 things to check in 30 courses').waitFor();
    expect(await page.getByRole('row').count()).toBe(20 * 8);
    await button('More courses').click();
    await button('Show the other 4 in GEO130').click();
    expect(await page.getByRole('row').count()).toBe(10 * 8 + 4);
    await page.getByRole('searchbox').fill('geo107 k/2011');
    await page.getByText('1 course', { exact: true }).waitFor();
    expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(['K/2011']);
  });
});
