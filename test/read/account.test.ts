// What a reading says of itself, and how the settings overrule it.
import { expect, test } from 'vitest';
import { fileOf, kindsOf, marksIn, outcomeOf, rowsOf, workbook } from '../support/reading.ts';

const examplesOf = ({ warnings }, kind) => warnings.find((warning) => warning.kind === kind)?.examples;

test('every ignored column is named', async () => {
  const headers = ['Phone', 'Email', 'Address', 'Hall', 'Religion', 'State', 'Sponsor', 'Hobby'];
  const outcome = await outcomeOf(
    fileOf(`Reg No|GEO301|${headers.join('|')}\nK/104|47|${headers.map(() => 'some').join('|')}`),
  );
  expect([examplesOf(outcome, 'ignored-columns'), outcome.exit]).toEqual([headers, 0]);
});

test('a per-student value is as given', async () => {
  const { cohorts } = await outcomeOf(fileOf('Reg No|GEO301|Outstanding|GPA\nK/104|47|101,102|2,5'));
  expect(cohorts[0].students[0].details).toEqual(['101,102', '2.5']);
});

test('each table is reported, read or not', async () => {
  const { tables, leftOut, warnings } = await outcomeOf(
    fileOf({
      GEO301: 'Title\nNambari|Total|Born\nK/104|47|2004-01-09\nK/117|63|2003-11-30',
      Class: 'Reg No|Name\nK/104|Ife Danjo',
    }),
  );
  expect(tables).toMatchObject([
    {
      file: 'export.xlsx, sheet GEO301',
      format: 'XLSX',
      layout: 'wide',
      headerLine: 2,
      rows: '3-4',
      course: 'GEO301',
      columns: [
        { column: 'A', header: 'Nambari', takenFor: 'student' },
        { column: 'B', header: 'Total', takenFor: 'score' },
        { column: 'C', header: 'Born', takenFor: 'ignored', reason: 'dates' },
      ],
    },
  ]);
  expect(leftOut).toMatchObject([{ rows: '2', reason: 'it is a roster, which is joined to the marks' }]);
  expect(examplesOf({ warnings }, 'by-values')).toEqual(['"Nambari" as student']);
  expect(kindsOf(warnings)).toEqual(expect.arrayContaining(['one-course', 'ignored-columns']));
});

test.each([
  ['no-header', 'K/104|GEO301|47\nK/117|GEO303|63'],
  ['filled-down', 'Reg No|Course|Score\nK/104|GEO301|47\n|GEO303|72\nK/117|GEO301|63\n|GEO303|38'],
  ['unnamed-column', 'Reg No|GEO301|\nK/104|47|see me'],
  ['dashes', 'Reg No|GEO301|GEO303\nK/104|47|NR'],
  ['no-courses', 'Reg No|GEO301\nK/104|47\nK/117|'],
  ['attempts', 'Reg No|GEO301|GEO301 Resit\nK/104||47'],
  ['units', 'Reg No|Course|Units\nK/104|GEO301|3\nK/117|GEO301|2'],
  ['status', 'Reg No|Course|Status\nK/104|GEO301|On hold'],
  ['hnd', 'Reg No|Course|Level\nK/104|GEO301|HND1'],
  ['two-marks', 'Reg No|Course|Score\nK/104|GEO301|47\nK/104|GEO301|48'],
])('warns of %s, and only where it is so', async (kind, content) => {
  expect(kindsOf((await outcomeOf(fileOf(content))).warnings)).toContain(kind);
  expect(kindsOf((await outcomeOf(fileOf('Reg No|GEO301\nK/104|47'))).warnings)).not.toContain(kind);
});

const FILES = [
  fileOf(
    { One: 'Reg No|GEO301|GEO303\nK/104|47|72\nK/117|63|38', Two: 'Reg No|GEO305|GEO307\nK/104|55|81' },
    'dept/a.xlsx',
  ),
  fileOf('Reg No|GEO309|GEO311\nK/121|52|66', 'b.csv'),
];
const ignoring = (letter) => ({ columns: { [letter]: 'ignored' } });

test.each([
  ['every table', [ignoring('C')], '47 63 55 52'],
  ['one file, by any end of its path', [{ file: 'A.xlsx', ...ignoring('C') }], '47 63 55 52 66'],
  ['one worksheet', [{ worksheet: 'two', skip: true }], '47 72 63 38 52 66'],
  ['some rows', [{ worksheet: 'One', rows: '3-', skip: true }], '47 72 55 81 52 66'],
  ['a column by its header', [ignoring('GEO303')], '47 63 55 81 52 66'],
  [
    'the more particular first',
    [{ worksheet: 'One', columns: { C: 'score in GEO303' } }, ignoring('C')],
    '47 72 63 38 55 52',
  ],
])('a setting may be for %s', async (_, tables, scores) => {
  const { marks, warnings } = await outcomeOf(FILES, { tables });
  expect(marks.map((mark) => mark.split(' ')[2]).sort()).toEqual(scores.split(' ').sort());
  expect(kindsOf(warnings)).not.toContain('setting-not-used');
});

test('a setting that matches nothing is named', async () => {
  expect(examplesOf(await outcomeOf(FILES, { tables: [{ file: 'c.csv', skip: true }] }), 'setting-not-used')).toEqual([
    '{"file":"c.csv","skip":true}',
  ]);
});

test('a setting for a column that has since moved is not applied', async () => {
  const { exit, message } = await outcomeOf(FILES[1], { tables: [{ columns: { 'B: GEO311': 'score in MAP310' } }] });
  expect([exit, message]).toEqual([2, expect.stringContaining('expect "GEO311" over column B')]);
});

test("a setting may give a table's programme, level, session and semester", async () => {
  const { cohorts, marks } = await outcomeOf(FILES[1], {
    tables: [{ programme: 'Maps', level: 4, session: '2025/2026', semester: 'First' }],
  });
  expect(cohorts).toMatchObject([{ programme: 'Maps', level: 4, session: '2025/2026', semester: 'First' }]);
  expect(marks).toEqual(marksIn('K/121 GEO309 52, K/121 GEO311 66'));
});

test.each([
  ['a rejected row', 'Geo|K/117|#REF!', ['geo-3']],
  ['a row of no known student', 'Law||63', ['law-3']],
  ['a question about the whole table', 'Geo|K/117|Tam Weru', ['geo-3', 'law-3']],
])('%s marks as incomplete only the cohorts that may lack something', async (_, row, ids) => {
  const { cohorts } = await outcomeOf(
    fileOf({ A: `Dept|Reg No|GEO301\nGeo|K/104|47\nLaw|K/121|52\n${row}`, B: 'Dept|Reg No|GEO301\nArt|K/130|71' }),
  );
  expect(cohorts.filter(({ incomplete }) => incomplete).map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['has two ids, "K/999" and "K/998"', `Reg No|Reg No|GEO301\n${'K/104|K/104|47\n'.repeat(1001)}K/999|K/998|63`, {}],
  [' is empty. Fill in each', 'GEO301\nReg No|CA|Exam\nK/104|21|26\nK/117|21|', { tables: [{ addParts: true }] }],
  [
    "unlike the column's other courses with scores",
    'Reg No|Courses\nK/1|GEO301 (47), GEO303 (72)\nK/2|GEO301 (63)\nK/3|see GEO301 (5)',
    {},
  ],
])('a row that %s is rejected', async (reason, content, settings) => {
  expect((await outcomeOf(fileOf(content), settings)).rejected).toMatchObject([
    { reason: expect.stringContaining(reason) },
  ]);
});

test("a mark merged across courses is neither's, and a dash merged so is no registration", async () => {
  const rows = rowsOf('Reg No|GEO301|GEO303|GEO305\nK/104|47|72|55\nK/117|ABS||61\nK/121|-||38');
  const after = '<mergeCells><mergeCell ref="B3:C3"/><mergeCell ref="B4:C4"/></mergeCells>';
  const { marks, rejected } = await outcomeOf(fileOf(workbook({ A: rows }, { after })));
  expect(marks.slice(3)).toEqual(['K/117 GEO301 ?', 'K/117 GEO303 ?', 'K/117 GEO305 61', 'K/121 GEO305 38']);
  expect(rejected).toMatchObject([
    { line: 3, reason: expect.stringContaining('"ABS" in B3 is merged across 2 courses') },
  ]);
});

test('the settings may start a table where none was seen, split one, and take no score or grade', async () => {
  const marksWith = async (content, settings) => (await outcomeOf(fileOf(content), settings)).marks;
  const columns = { A: 'student', B: 'score' };
  expect(await marksWith('Notes\nann|47', { tables: [{ rows: '2', course: 'GEO301', columns }] })).toEqual([
    'ann GEO301 47',
  ]);
  expect(await marksWith('Reg No|GEO301|Id|GEO303\nK/104|47|9117|38', { tables: [{ splitAt: ['C'] }] })).toEqual([
    '9117 GEO303 38',
    'K/104 GEO301 47',
  ]);
  const long = 'Reg No|Course|Score|Grade\nK/104|GEO301|47|D';
  expect(await marksWith(long, { headers: { grade: null } })).toEqual(['K/104 GEO301 47']);
  expect(await marksWith(long, { headers: { score: null } })).toEqual(['K/104 GEO301 D']);
});

test('a header that the settings name and the file lacks gets a warning', async () => {
  expect(examplesOf(await outcomeOf(FILES[1], { details: ['Hall'] }), 'header-not-found')).toEqual(['"Hall" in b.csv']);
});

test('only the first 50 questions are printed, and the rest counted', async () => {
  const sheets = Object.fromEntries(
    Array.from({ length: 52 }, (_, sheet) => [`Part ${sheet}`, 'Reg No|Score\nK/104|47']),
  );
  const { questions, message } = await outcomeOf(fileOf(sheets));
  expect([questions.length, message.match(/nothing names/g).length]).toEqual([52, 50]);
  expect(message).toContain('2 more questions');
});

test("a course's units and title are taken from its headings", async () => {
  const { cohorts } = await outcomeOf(fileOf('|Map Making|Rivers\nReg No|GEO301 (3)|GEO303\nUnits||2\nK/104|47|72'));
  expect(cohorts[0].courses).toEqual([
    { code: 'GEO301', year: 3, title: 'Map Making', units: '3' },
    { code: 'GEO303', year: 3, title: 'Rivers', units: '2' },
  ]);
});

test('a refusal says so when an answer missed its table', async () => {
  const file = fileOf('ACC201\nReg No|CA|Exam\nK/104|21|26\nK/117|18|45');
  const { message } = await outcomeOf(file, { tables: [{ file: 'other.csv', addParts: true }] });
  expect(message).toMatch(/none is plainly the total.*matches no table.*other.csv/s);
});
