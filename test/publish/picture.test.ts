import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderPicture } from '../../lib/publish/picture/picture.ts';
import { workspace } from '../support/cli.ts';
import { startCloud } from '../support/cloud.ts';
import { fileOf, outcomeOf } from '../support/reading.ts';

const pictureOf = async (...files) =>
  renderPicture((await outcomeOf(files.map((file) => fileOf(file)))).account.picture());
/** Each row of each grid, as its cells' text between `|`. */
const rowsIn = (page) =>
  [...page.matchAll(/<tr.*?<\/tr>/gs)].map(([row]) =>
    [...row.matchAll(/<t[hd].*?<\/t[hd]>/gs)]
      .map(([cell]) => cell.replaceAll('<br/>', ' ').replace(/<.*?>/g, '').trim())
      .join('|'),
  );
const students = (count, line = (id, row) => `${id}|${30 + ((row * 7) % 60)}`) =>
  Array.from({ length: count }, (_, row) => line(`K/${1000 + row}`, row)).join('\n');
const UNPLACED = 'Reg No,Score\nK/104,47\n';

test('shows each column by its use, what was left out, and a question at its cell', async () => {
  const page = await pictureOf(
    'Results\nReg No|Sex||GEO301|GPA\nK/104|F|72|47|2.5\nK/117|M|38|63|3.1\n|M|44|51|2.2\nMean|||55|',
  );
  expect(rowsIn(page).slice(0, 10)).toEqual([
    'Id|Name|GEO301',
    'K/104||47',
    'K/117||63',
    'Row||A student|B ignored|C unsure|D score in GEO301|E per-student column',
    '1|letterhead|Results||||',
    '2|header|Reg No|Sex||GEO301|GPA',
    '3||K/104|F|1 72|47|2.5',
    '4||K/117|M|38|63|3.1',
    '5|rejected||M|44|51|2.2',
    '6|left out: statistics|Mean|||55|',
  ]);
  expect([...page.matchAll(/scope="col" class="(\w+)"/g)].map(([, tone]) => tone)).toEqual([
    'student',
    'unused',
    'unsure',
    'mark',
    'printed',
  ]);
  for (const words of [
    '0 tables read, 0 left out, and 1 with a question',
    '<td class="mark">47',
    '<td class="unsure asked">',
    '<td class="runs-on">Results',
    'It is no mark',
    '1 row rejected',
    'Row 5: The row has no student',
  ])
    expect(page).toContain(words);
  expect(page).not.toMatch(/Not read<|more table|more column/);
});

test('shows the top and the bottom of a long table, and those with a question first', async () => {
  const page = await pictureOf({
    Good: `Reg No|GEO301\n${students(5000)}`,
    Notes: 'Read me',
    Bad: 'Reg No|Score\nK/104|47',
  });
  expect([...page.matchAll(/<h3>(<span.*?)<\/h3>/g)].map(([, title]) => title.replace(/<.*?>/g, ''))).toEqual([
    'question Reg No, Score 1 table',
    'certain Reg No, GEO301 1 table',
  ]);
  expect(page).toMatch(/Left out, with no table .*: export.xlsx, sheet Notes/);
  expect(page).toContain('5,000 students in 1 course.');
  expect(rowsIn(page).join('\n')).toMatch(/2\|\|K\/1000\|30\n.*⋮ 4,9\d\d rows\n.*5001\|\|K\/5999\|43/s);
  expect(page.length).toBeLessThan(16_000);
});

test('stays small for many wide tables with long cells', async () => {
  const codes = Array.from({ length: 120 }, (_, index) => `GEO${301 + index}`);
  const table = `Reg No|Name|${codes.join('|')}\n${students(4, (id, row) => `${id}|${'n'.repeat(900)}|${codes.map((_, at) => (row * 7 + at) % 90).join('|')}`)}`;
  const page = await pictureOf(Object.fromEntries(Array.from({ length: 210 }, (_, sheet) => [`Part ${sheet}`, table])));
  expect(page.length).toBeLessThan(50_000);
  expect(page).toMatch(/120 courses.*210 tables read.* in 1 layout.*16 of its 122 columns/s);
  expect(rowsIn(page).at(-1)).toMatch(/^C–DR\|GEO301, GEO302, GEO303, …\|.*\|score, 120 columns\|/);
});

test('stays small for many layouts', async () => {
  const tableOf = (sheet) =>
    `Reg No|GEO301|${'Note '.repeat(9)}${sheet}\n${students(9, (id) => `${id}||${'n'.repeat(90)}`)}\nK/1|47|`;
  const page = await pictureOf(
    Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`S${at}`, tableOf(`x${at}`)])),
  );
  expect(page.length).toBeLessThan(700_000);
  expect(page).toContain('200 more layouts');
});

test('opens with what was understood, and then has each layout once, the least certain first', async () => {
  const sheet = (header, ...marks) => `${header}\nK/104|Ife Danjo|${marks[0]}\nK/117|Tomi Bere|${marks[1]}`;
  const page = await pictureOf({
    GEO301: sheet('Reg No|Name|Total', 47, 81),
    GEO303: sheet('Reg No|Name|Total', 'ABS', 72.5),
    GEO305: sheet('Reg No|Name|Nilai', 55, 90),
  });
  expect(page.slice(page.indexOf('<main>')).replace(/<.*?>/g, '')).toMatch(
    new RegExp(
      [
        '1 layout to confirm',
        '2 students: K/104 \\(Ife Danjo\\)',
        'GEO301 47 to 81 2 studentsGEO303 72.5; ABS 2 studentsGEO305 55 to 90 2',
        'level 3: 2 students, 3 courses',
        'K/117Tomi Bere8172.590',
        'guessed Reg No, Name, Nilai 1 table.*was taken for the score, but its header',
        'certain Reg No, Name, Total 2 tables',
      ].join('.*'),
      's',
    ),
  );
});

test('a column that is read is drawn, however far to the right', async () => {
  const notes = Array.from(
    { length: 40 },
    (_, at) => `Note ${String.fromCharCode(97 + (at % 26)).repeat(2 + (at > 25))}`,
  );
  const page = await pictureOf(
    `Reg No|${notes.join('|')}|GEO301\n${students(3, (id, row) => `${id}|${notes.map(() => 'seen').join('|')}|${71 + row * 4}`)}`,
  );
  expect(rowsIn(page).find((row) => row.startsWith('Row|'))).toMatch(/^Row\|\|A student\|.*\|AP score in GEO301$/);
});

test("users' text stays text, and the page has no script and no outside address", async () => {
  const markup = '<img src=x onerror=alert(1)>';
  const page = await pictureOf(
    { [markup]: `${markup}\nReg No|${markup}|Score\nK/104|${markup}|47` },
    Buffer.from('%PDF-'),
  );
  expect(page).not.toMatch(/<img|<script|https?:/);
  expect(page).toMatch(/Not read<.*is a PDF.*img src=x/s);
});

test('inspect writes it on request, when refused too, and never over a file that is not one', async () => {
  const space = workspace({ 'a.csv': UNPLACED });
  expect((await space.broadsheet('inspect a.csv')).code).toBe(2);
  expect(existsSync(join(space.cwd, 'p.html'))).toBe(false);
  for (const _ of ['new', 'again'])
    expect((await space.broadsheet('inspect a.csv --picture p.html')).stderr).toContain('no course column');
  expect(space.text('p.html')).toContain('nothing names its course');
  expect((await space.broadsheet('inspect a.csv --picture a.csv')).stderr).toContain('--picture');
  expect(space.text('a.csv')).toBe(UNPLACED);
});

test('inspect writes settings that can be edited and handed back', async () => {
  const space = workspace({ 'a.csv': 'Reg No,GEO301,Phone\nK/104,47,0803\n' });
  await space.broadsheet('inspect a.csv --max-new 9 --write-settings s.json');
  const columns = { 'A: Reg No': 'student', 'B: GEO301': 'score in GEO301', 'C: Phone': 'ignored' };
  expect(space.json('s.json')).toEqual({ maxNew: 9, tables: [{ file: 'a.csv', rows: '2', columns }] });
  const edited = workspace({
    'a.csv': space.text('a.csv'),
    's.json': space.text('s.json').replace('in GEO301', 'in MAP310'),
  });
  expect(
    JSON.parse((await edited.broadsheet('inspect a.csv --settings s.json --json')).stdout).registrations,
  ).toMatchObject([{ course: 'MAP310', score: '47' }]);
});

test("it is among a job's results in the bucket, and a refused upload's", async () => {
  const cloud = await startCloud({ settings: { formats: ['html'] } });
  await cloud.submit('good.csv', 'Reg No,GEO301\nK/104,47\n');
  await cloud.submit('bad.csv', UNPLACED);
  for (const [name, words] of [
    ['good.csv', '1 table read'],
    ['bad.csv', 'nothing names its course'],
  ]) {
    expect((await cloud.summary(name)).files).toContain('reading.html');
    expect(await cloud.result(name, 'reading.html')).toContain(words);
  }
  expect(await cloud.result('good.csv', 'report.html')).toContain('href="reading.html"');
});
