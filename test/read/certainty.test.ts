import { describe, expect, test } from 'vitest';
import { dress } from '../../bench/dress/dress.ts';
import { attempt, isRight } from '../../bench/dress/judge.ts';
import { scatter } from '../../bench/dress/scatter.ts';
import { readExport } from '../../lib/index.ts';
import { fileOf, filesOf, folderOf, outcomeOf } from '../support/reading.ts';

const IDS = ['K/104', 'K/117', 'K/121', 'K/135', 'K/142', 'K/158'];
const SCORES = [47, 81, 63, 38, 72, 55];
const NAMES = ['Ife Danjo', 'Tomi Bere', 'Ada Kolo', 'Sam Oyin', 'Bo Lare', 'Uche Mba'];
/** A header, and a row for each of six students. */
const table = (header, row = (id, score) => `${id}|${score}`) =>
  [header, ...IDS.map((id, at) => row(id, SCORES[at], at))].join('\n');
const PLAIN = table('Reg No|Total');
const withParts = (header, off = 0) =>
  table(header, (id, score, at) => `${id}|${11 + at}|${score - 11 - at - off}|${score}`);
const beside = (header, texts) =>
  table(`Reg No|Total|${header}`, (id, score, at) => `${id}|${score}|${texts[at % texts.length]}`);
const long = (header, course = 'GEO301', more = '') => table(header, (id, score) => `${id}|${course}|${score}${more}`);

const read = (contents, settings) => outcomeOf(filesOf(contents), settings);
const doubtsIn = ({ layouts }) => layouts.flatMap(({ doubts }) => doubts).join('\n');
const confirming = ({ layouts }) => ({ tables: layouts.flatMap(({ confirmation }) => confirmation) });

test.each([
  ['a total under a usual header', { 'GEO301.csv': PLAIN }],
  ['coursework and an exam that add up', { 'GEO301.csv': withParts('Reg No|CA|Exam|Total') }],
  ['a row for each registration', { 'a.csv': long('Student ID|Course Code|Score') }],
  [
    'a column for each course',
    { 'a.csv': table('Matric No|GEO 301|MAP310 (3)', (id, score) => `${id}|${score}|${99 - score}`) },
  ],
  ['facts about the students beside the marks', { 'GEO301.csv': beside('Sex', ['M', 'F']) }],
  ['statistics below', { 'GEO301.csv': `${PLAIN}\nAverage|59.3` }],
  ['a note among the files', { 'GEO301.csv': PLAIN, 'b.xlsx': { GEO303: PLAIN, Notes: 'Sent on Friday' } }],
  [
    'ids that a roster vouches for',
    { 'GEO301.csv': table('Nambari|Total'), 'class.csv': table('Reg No|Name', (id, _, at) => `${id}|${NAMES[at]}`) },
  ],
  [
    'a course that the registrations vouch for',
    { 'a.csv': long('Reg No|Course|Score', 'R164204'), 'b.csv': table('Reg No|Course Code', (id) => `${id}|R164204`) },
  ],
])('certain: %s', async (_, contents) => {
  const reading = await read(contents);
  expect([reading.certainty, doubtsIn(reading)]).toEqual(['certain', '']);
});

const GUESSES = [
  ['ids under an odd header', { 'GEO301.csv': table('Nambari|Total') }, /"Nambari".* no usual header/],
  [
    'row numbers for ids',
    { 'GEO301.csv': table('Student ID|Total', (_, score, at) => `${at + 1}|${score}`) },
    /may be no student's id/,
  ],
  [
    'a second id',
    { 'GEO301.csv': beside('Ref', ['70412', '70977', '70318', '70551', '70126', '70843']) },
    /"Ref".* left out/,
  ],
  ['a term for a course', { 'a.csv': long('Reg No|Course|Score', 'FALL2025') }, /"FALL2025" was taken for a course/],
  ['a year in every code', { 'a.csv': long('Reg No|Course|Score', 'BCA2024') }, /may be a year/],
  ['a score under an odd header', { 'GEO301.csv': table('Reg No|Nilai') }, /"Nilai".* does not plainly say so/],
  [
    'the questions of one paper',
    { 'GEO301.csv': withParts('Reg No|Q1|Q2|Total') },
    /not plainly coursework and an exam/,
  ],
  ['a total that is no sum', { 'GEO301.csv': withParts('Reg No|CA|Exam|Total', 7) }, /not the sum/],
  ['low scores', { 'GEO301.csv': table('Reg No|Total', (id, score) => `${id}|${score >> 1}`) }, /No score is over 70/],
  ['a title that names a test', { 'GEO301.csv': `Mid-semester marks\n${PLAIN}` }, /says "Mid"/],
  [
    'a filler among the marks',
    { 'a.csv': `${long('Reg No|Course|Score')}\nK/160|GEO301|-1` },
    /"-1" stands among the marks/,
  ],
  [
    'zeros that may mean not registered',
    { 'a.csv': table('Reg No|GEO301|GEO303', (id, score, at) => `${id}|${score}|${at % 2 ? 0 : score + 3}`) },
    /Many scores are 0/,
  ],
  ['an unfamiliar status', { 'a.csv': long('Reg No|Course|Score|Status', 'GEO301', '|On hold') }, /holds "On hold"/],
  ['a remark that a student left', { 'GEO301.csv': beside('Remark', ['Seen', 'Withdrawn']) }, /says "Withdrawn"/],
  [
    'a list that registers nobody',
    { 'attendance.csv': table('Reg No|Course', (id) => `${id}|GEO301`) },
    /says "attendance"/,
  ],
  [
    'letters that may be attendance',
    { 'a.csv': table('Reg No|GEO301|GEO303', (id, _, at) => `${id}|P|${at % 3 ? 'P' : 'A'}`) },
    /only one or two values/,
  ],
  ['a row that comes twice', { 'GEO301.csv': `${PLAIN}\nK/104|47` }, /more than once/],
  ['marks that disagree', { 'GEO301.csv': PLAIN, 'GEO301 again.csv': PLAIN.replace('47', '74') }, /disagree/],
  ['no header', { 'a.csv': long('').trim() }, /no header/],
  ['a worksheet of names and numbers', { 'a.xlsx': { GEO301: PLAIN, Late: 'Bo Lare|66' } }, /No table was found in it/],
  [
    'one course with no marks',
    { 'GEO301.csv': PLAIN, 'MAP310.csv': table('Reg No|Name', (id, _, at) => `${id}|${NAMES[at]}`) },
    /It has no marks/,
  ],
];

test.each(GUESSES)('guessed, until it is confirmed: %s', async (_, contents, doubt) => {
  const reading = await read(contents);
  expect([reading.exit, reading.certainty]).toEqual([0, 'guessed']);
  expect(doubtsIn(reading)).toMatch(doubt);
  const again = await read(contents, confirming(reading));
  expect([again.certainty, again.marks]).toEqual(['confirmed', reading.marks]);
  expect(again.warnings.map(({ kind }) => kind)).not.toContain('setting-not-used');
});

test('a column that the settings tell is evidence, and one that a description leaves out is not', async () => {
  const told = { columns: { A: 'student', B: 'score' } };
  expect((await read({ 'GEO301.csv': table('Nambari|Nilai') }, { tables: [told] })).certainty).toBe('certain');
  const described = await read(
    { 'GEO301.csv': beside('Units', [3, 2]) },
    { tables: [{ ...told, header: 1, course: 'GEO301' }] },
  );
  expect(doubtsIn(described)).toMatch(/"Units".* left out/);
});

describe('a confirmed layout', () => {
  const settings = { tables: [{ like: ['Reg No', 'Total'], columns: { A: 'student', B: 'score' }, confirmed: true }] };

  test('serves every file that has it', async () => {
    const { tables } = await read({ 'GEO301.csv': PLAIN, 'MAP310.csv': PLAIN }, settings);
    expect(tables.map(({ certainty }) => certainty)).toEqual(['confirmed', 'confirmed']);
  });

  test.each([
    ['Grace', /Column C \("Grace"\)/],
    ['', /Column C is not in the entry/],
  ])('is guessed again when a column is added, headed "%s"', async (header, doubt) => {
    const contents = { 'GEO301.csv': beside(header, [3, 2]) };
    const reading = await read(contents, settings);
    expect([reading.certainty, doubtsIn(reading)]).toEqual(['guessed', expect.stringMatching(doubt)]);
    const tables = [...settings.tables, ...confirming(reading).tables];
    expect((await read(contents, { tables })).certainty).toBe('confirmed');
  });

  test('is guessed while it has a question, which no entry confirms', async () => {
    const { layouts } = await read(
      { 'GEO301.csv': table('Reg No|Total', (id) => `${id}|100`), 'MAP310.csv': PLAIN },
      settings,
    );
    expect(layouts).toMatchObject([{ certainty: 'guessed', hasQuestion: true, tables: 2, confirmation: [] }]);
  });
});

test('tables whose headers differ only in codes and maxima are one layout, and the least certain comes first', async () => {
  const wide = (header) => table(header, (id, score) => `${id}|${score}|${99 - score}`);
  const { layouts } = await read(
    {
      'a.csv': wide('Reg No|GEO301|GEO303'),
      'b.csv': wide('REG. NO|MAP310|MAP 312'),
      'LAW301.csv': withParts('Reg No|CA (30)|Exam (70)|Total'),
      'LAW303.csv': withParts('Reg No|CA (25)|Exam (75)|Total'),
      'LAW305.csv': table('Reg No|Nilai'),
    },
    { programme: 'Law' },
  );
  expect(layouts.map(({ certainty, files }) => [certainty, ...files].join(' '))).toEqual([
    'guessed LAW305.csv',
    'certain a.csv b.csv',
    'certain LAW301.csv LAW303.csv',
  ]);
});

test('the example department leaves few layouts to confirm', async () => {
  const reading = await readExport('examples/department');
  expect(reading.tables.length + reading.leftOut.length).toBe(48);
  expect(reading.layouts.filter(({ certainty }) => certainty === 'guessed').length).toBeLessThanOrEqual(6);
  expect((await readExport('examples/department', confirming(reading))).certainty).toBe('confirmed');
});

describe('strict', () => {
  const guessed = { 'GEO301.csv': table('Reg No|Nilai'), 'MAP310.csv': table('Reg No|Nilai'), 'LAW301.csv': PLAIN };

  test('asks once for each guessed layout, still reads it, and is satisfied by the answer', async () => {
    const reading = await read(guessed, { strict: true });
    expect([reading.exit, reading.questions.length, reading.marks.length]).toEqual([3, 1, 18]);
    const [{ setting }] = reading.questions[0].choices;
    expect((await read(guessed, { strict: true, tables: [setting] })).exit).toBe(0);
  });

  test("in a subfolder's settings is for that folder's files", async () => {
    const own = (path) => ({ name: `${path}/settings.json`, bytes: Buffer.from('{"strict":true}') });
    const folder = folderOf({ 'a/GEO301.csv': guessed['GEO301.csv'], 'b/LAW301.csv': PLAIN });
    const exitWith = async (path) => (await outcomeOf({ ...folder, members: [...folder.members, own(path)] })).exit;
    expect([await exitWith('a'), await exitWith('b')]).toEqual([3, 0]);
  });
});

test('a hidden worksheet that was read is a guess', async () => {
  const { layouts } = await readExport('test/read/workbooks/hidden.xls');
  expect(layouts.flatMap(({ doubts }) => doubts).join()).toMatch(/hidden/);
});

test('each column says why', async () => {
  const { tables } = await outcomeOf(fileOf(withParts('Reg No|CA|Exam|Total'), 'GEO301.csv'));
  for (const { because } of tables[0].columns) expect(because).toMatch(/^\S.+\.$/);
});

test('of generated files, only right readings are certain, and confirming a right one keeps it', async () => {
  const seeds = (count) => Array.from({ length: count }, (_, at) => 1000 + at);
  let certain = 0;
  for (const file of [...seeds(200).map(dress), ...seeds(20).map(scatter)]) {
    const first = await attempt(file, []);
    if (first.account.picture().certainty === 'certain') {
      certain++;
      expect(isRight(first), file.features.join()).toBe(true);
    }
    if (!isRight(first)) continue;
    const confirmed = await attempt(file, confirming({ layouts: first.account.layouts() }).tables);
    expect([isRight(confirmed), confirmed.account.picture().certainty], file.features.join()).toEqual([
      true,
      'confirmed',
    ]);
  }
  expect(certain).toBeGreaterThan(10);
});
