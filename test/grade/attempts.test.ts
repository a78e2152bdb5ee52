// What a mark is, from its cell to the page. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { gradeCohorts, readExport } from '../../lib/index.ts';
import { withFewPlaces } from '../../lib/publish/long-decimals.ts';
import { figuresFor } from '../support/grading.ts';
import { fileOf, folderOf, kindsOf } from '../support/reading.ts';
import { answered, COURSES, resultOf } from '../support/results.ts';

const job = (files) => folderOf({ ...COURSES, ...files });
const rowIn = async (files, settings) => (await resultOf(job(files), settings)).rows('K/104').join();

describe('a score is graded against its maximum', () => {
  const rows = 'K/104|35\nK/117|19';
  test.each([
    ['in the header', `Reg No|Total (50)\n${rows}`],
    ['after a slash', `Reg No|Score/50\n${rows}`],
    ['in words', `Reg No|Marks out of 50\n${rows}`],
    ['in the letterhead', `Course Code: GEO101\nMax. Marks: 50\nReg No|Total\n${rows}`],
    ['after the code', `Reg No|GEO101 (50)\n${rows}`],
    ['in a row of maxima', `Reg No|GEO101\nMax|50\n${rows}`],
    ['in each cell', 'Reg No|Total\nK/104|35/50\nK/117|19/50'],
    ['in a column', 'Reg No|Course|Score|Max Marks\nK/104|GEO101|35|50\nK/117|GEO102|64|100'],
    ['under Total Marks', 'Reg No|Course|Obtained|Total Marks\nK/104|GEO101|35|50\nK/117|GEO101|19|50'],
    ['beside its course', 'Reg No|GEO101 Marks|GEO101 Max|GEO102 Marks|GEO102 Max\nK/104|35|50||\nK/117|19|50|64|100'],
    ['of its parts', 'Reg No|CA (20)|Exam (30)|Total\nK/104|14|21|35\nK/117|8|11|19'],
  ])('%s', async (_, sheet) => {
    expect(await rowIn({ 'GEO101.csv': sheet })).toBe('35/50 A | 5.00 - | Pass');
  });

  test('in the settings, or of parts that are added', async () => {
    expect(await rowIn({ 'GEO101.csv': `Reg No|Total\n${rows}` }, { tables: [{ outOf: 50 }] })).toMatch(/^35\/50 A/);
    const parts = { 'GEO101.csv': 'Reg No|CA (20)|Exam (30)\nK/104|14|21\nK/117|8|11' };
    expect(await rowIn(parts, { tables: [{ addParts: true }] })).toMatch(/^35\/50 A/);
  });

  test('in the catalogue', async () => {
    const files = { 'courses.csv': 'Course Code|Units|Max Marks\nGEO101|2|50', 'GEO101.csv': `Reg No|Total\n${rows}` };
    expect(await rowIn(files)).toMatch(/^35\/50 A/);
  });

  test('over 100, and in a resit beside it', async () => {
    expect(await rowIn({ 'GEO101.csv': 'Reg No|Total (200)|Resit\nK/104|70|121\nK/117|150|' })).toMatch(
      /^70\/200 \/ 121\/200 F \/ B/,
    );
  });

  test('but not against credits', async () => {
    const { rows: of } = await resultOf(fileOf('Reg No|GEO101 (20)|GEO102 (25)\nK/104|18|64\nK/117|12|51'));
    expect(of('K/104')).toEqual(['18 F, 64 B | 2.22 - | Carry over: GEO101']);
  });

  test('and stays as it is on a scale of its own size', async () => {
    const scale = [
      { grade: 'TB', from: 16, points: 4 },
      { grade: 'P', from: 10, points: 2 },
      { grade: 'AJ', from: 0, points: 0 },
    ];
    expect(await rowIn({ 'GEO101.csv': 'Reg No|Total /20\nK/104|12\nK/117|17' }, { grading: { scale } })).toBe(
      '12 P | 2.00 - | Pass',
    );
    expect(await rowIn({ 'GEO101.csv': `Reg No|Total /50\n${rows}` }, { grading: { scale } })).toContain('Incomplete');
  });

  test.each([
    ['a score is over it', { 'GEO101.csv': `Reg No|Total (50)\n${rows}\nK/121|66` }],
    [
      'a late sheet does not say',
      { 'GEO101.csv': 'Reg No|Total (50)\nK/117|19', 'GEO101 late.csv': 'Reg No|Total\nK/104|35' },
    ],
  ])('and is asked about where %s', async (_, files) => {
    expect(await rowIn(files).catch(String)).not.toContain('Pass');
    expect((await answered(job(files), 'They are out of 50')).rows('K/104')).toEqual(['35/50 A | 5.00 - | Pass']);
    expect((await answered(job(files), 'They are out of 100')).rows('K/104')[0]).toMatch(/^35 F/);
  });

  test('which the library keeps beside its strings, and after a program changes them', async () => {
    const settings = { grading: { scale: 'nuc-5' } };
    const file = fileOf('Reg No|Course|Units|Total (50)|Resit\nK/104|GEO101|2|19|27');
    const { cohorts } = await readExport(file, settings);
    const [registration] = cohorts[0].students[0].registrations;
    expect(registration).toMatchObject({
      score: '19 / 27',
      attempts: [
        { sitting: 1, score: '19', outOf: 50, source: { cell: 'D2' } },
        { sitting: 2, score: '27', outOf: 50, source: { cell: 'E2' } },
      ],
    });
    registration.score = '19 / 36';
    expect(gradeCohorts(cohorts, settings)[0].students[0].grades).toEqual({ GEO101: 'F / A' });
  });
});

test.each([
  ['Total\nK/104|62.00', '62 B'],
  ['Total\nK/104|62%', '62% B'],
  ['Total (50)\nK/104|31', '31/50 B'],
])('62 is one mark with %j', async (copy, printed) => {
  const files = { 'GEO101.csv': 'Reg No|Total (100)\nK/104|62', 'GEO101 (1).csv': `Reg No|${copy}` };
  expect(await rowIn(files)).toBe(`${printed} | 4.00 - | Pass`);
});

describe('a grade beside a score', () => {
  test.each([
    ['P, among letters, is a credit', 'A1:2:72:A, A2:3:46:P', {}, { gpa: '5.00', unitsPassed: 5 }],
    ['P is a credit where the settings say', 'A1:2:72, A2:3:46:P', { codes: { P: 'credit' } }, { gpa: '5.00' }],
    ['P, with no letters, only says who passed', 'A1:2:72:P, A2:3:46:P', {}, { gpa: '3.20' }],
    ['a code that fails, fails', 'A1:2:72:A, A2:3:46:ABS', {}, { gpa: '2.00', outstanding: ['A2'] }],
    ['AU counts for nothing', 'A1:2:72:A, A2:3:20:AU', {}, { gpa: '5.00', remark: 'Pass. Audited: A2' }],
    ...['46:F', '46:Fail', '31:C', '31:P', '46:W', '46:S'].map((mark) => [
      `${mark} is in doubt`,
      `A1:2:72:A, A2:3:${mark}`,
      {},
      { remark: `Incomplete: both ${mark.replace(':', ' and ')} in A2` },
    ]),
  ])('%s', (_, marks, grading, expected) => expect(figuresFor(marks, grading)).toMatchObject(expected));

  test("on one lecturer's sheet of passes and fails, says only who passed", async () => {
    const files = {
      'GEO101.csv': 'Reg No|Total|Grade\nK/104|72|A\nK/117|55|C',
      'GEO102.csv': 'Reg No|Total|Result\nK/104|46|P\nK/117|30|F',
    };
    expect(await rowIn(files)).toBe('72 A, 46 P | 3.20 - | Pass');
  });
});

test.each(['Status', 'Grading Basis'])(
  'a course that is audited, under %s, is neither failed nor owed',
  async (header) => {
    const file = fileOf(
      `Reg No|Course|Units|${header}|Score\nK/104|GEO101|2|Enrolled|72\nK/104|GEO102|3|Audit|20\nK/117|GEO102|3|Enrolled|51`,
    );
    expect((await resultOf(file)).rows('K/104')).toEqual(['72 A, 20 | 5.00 - | Pass. Audited: GEO102']);
  },
);

test.each([
  ['latest', 'Carry over: A1. Another attempt counts: A1'],
  ['best', 'Pass. Another attempt counts: A1'],
  ['all', 'Pass. Passed at an earlier attempt: A1'],
])('a fail after a pass, where the %s count', (repeats, remark) => {
  expect(figuresFor('A1:2:66 / 30', { repeats }).remark).toBe(remark);
});

describe('a list of resits', () => {
  const main = 'Reg No|GEO101|GEO102\nK/104|31|64\nK/117|73|35\nK/121|28|55';
  test('that restates the year adds only what changed', async () => {
    const { marks } = await resultOf(
      job({ 'm.xlsx': { Main: main, Supp: 'Reg No|GEO101|GEO102\nK/104|44|64\nK/121|28|55' } }),
    );
    expect(marks.filter((mark) => mark.includes('/ '))).toEqual(['K/104 GEO101 31 / 44']);
  });
  test('that is a copy adds nothing, and says so', async () => {
    const { marks, warnings } = await resultOf(job({ 'm.xlsx': { Main: main, Supp: main } }));
    expect([marks.join().includes(' / '), kindsOf(warnings)]).toEqual([
      false,
      expect.arrayContaining(['resits-copied']),
    ]);
  });
  test('may repeat a fail by chance', async () => {
    const { marks } = await resultOf(
      job({ 'm.xlsx': { Main: main, Supp: 'Reg No|GEO101|GEO102\nK/104|31|\nK/117||48' } }),
    );
    expect(marks).toContain('K/104 GEO101 31 / 31');
  });
});

describe('parts on worksheets or in files', () => {
  const [CA, EXAM] = ['K/104|22|18\nK/117|15|25', 'K/104|50|44\nK/117|41|9'].map(
    (rows) => `Reg No|GEO101|GEO102\n${rows}`,
  );
  const [SUMMED, ADD] = ['72 A, 62 B | 4.40 - | Pass', { tables: [{ addParts: true }] }];
  test.each([
    ['worksheets', { 'm.xlsx': { CA, Exam: EXAM } }],
    ['one under an unknown name', { 'm.xlsx': { CA, Mtihani: EXAM } }],
    ['wide files', { 'Coursework.csv': CA, 'Exam marks.csv': EXAM }],
    ['a midterm and a final', { 'm.xlsx': { Midterm: CA, Final: EXAM } }],
    [
      'files',
      Object.fromEntries(
        Object.entries({ 'GEO101 CA': 22, 'GEO101 exam': 50, GEO102_Test: 18, GEO102_Exam: 44 }).map(
          ([name, score]) => [`${name}.csv`, `Reg No|Score\nK/104|${score}`],
        ),
      ),
    ],
  ])('are asked about, and then added: %s', async (_, files) => {
    expect(await resultOf(job(files))).toMatchObject({ exit: 2, message: expect.stringContaining('seem to be parts') });
    expect((await answered(job(files), 'Add them up')).rows('K/104')).toEqual([SUMMED]);
  });

  test.each(['Total', 'Final'])('give way to a worksheet named %s that is their sum', async (name) => {
    expect(
      await rowIn({ 'm.xlsx': { CA, Exam: EXAM, [name]: 'Reg No|GEO101|GEO102\nK/104|72|62\nK/117|56|34' } }),
    ).toBe(SUMMED);
  });

  test('are not 0 where a student or a course lacks one', async () => {
    const lacking = (exam) => rowIn({ 'm.xlsx': { CA, Exam: exam } }, ADD);
    expect(await lacking(EXAM.replace('|44', '|'))).toMatch(/^72 A, \? .*Incomplete/);
    expect(await lacking('Reg No|GEO101\nK/104|50\nK/117|41')).toMatch(/^72 A, \? .*Incomplete/);
  });

  test('are whole where one alone is named Exam', async () => {
    expect(await rowIn({ 'm.xlsx': { Exam: EXAM } })).toMatch(/^50 C, 44 E/);
  });
});

test('a long decimal is graded as given, and never shown as reaching the next mark', () => {
  expect(figuresFor('A1:2:39.99999').grades).toEqual({ A1: 'F' });
  expect(withFewPlaces('66.66666666666667 / 39.99999 / 39.667 B')).toBe('66.67 / 39.99 / 39.667 B');
});
