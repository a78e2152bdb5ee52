import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Random } from '../../lib/solve/random.ts';
import { BIN, workspace } from '../support/cli.ts';
import { syntheticExport } from '../support/cohorts.ts';
import { readPdf } from '../support/pdf.ts';

const SMALL = 'Student,Course,Year\n1,A,4\n2,B,1\n';
const filesIn = ({ cwd }, folder) => readdirSync(join(cwd, folder), { recursive: true }).sort();

test('writes every file of the contract, and a table beside the baseline', async () => {
  const space = workspace({ 'a.csv': syntheticExport() });
  const { code, stdout } = await space.broadsheet('run a.csv --out out --runs 2');
  const summary = space.json('out/summary.json');
  expect(code).toBe(0);
  expect(filesIn(space, 'out')).toEqual([
    'checks.csv',
    'grouping.csv',
    'grouping.json',
    'pages',
    'pages/csc-4.json',
    'pages/phy-1.json',
    'reading.html',
    'report.html',
    'sheets',
    'sheets/csc-4.pdf',
    'sheets/csc-4.xlsx',
    'sheets/phy-1.pdf',
    'sheets/phy-1.xlsx',
    'summary.json',
  ]);
  expect(summary).toMatchObject({
    schemaVersion: 1,
    status: 'complete',
    errors: [],
    totals: { cohorts: 2, students: 43, registrations: 387 },
  });
  expect(summary.cohorts[1]).toMatchObject({
    id: 'phy-1',
    status: 'solved',
    groups: 1,
    lowerBound: 1,
    provenOptimal: true,
    fitness: 2,
    baseline: { groups: 1, pages: 1 },
    runs: { count: 1, mean: 2 },
  });
  expect((await readPdf(space.bytes('out/sheets/csc-4.pdf'))).length).toBe(summary.cohorts[0].pages);
  expect(space.text('out/grouping.csv').trim().split('\n')).toHaveLength(44);
  expect(stdout).toMatch(new RegExp(`All 2 +43 +${summary.totals.groups} +${summary.totals.baseline.groups} `));
});

test('one thread, two threads and shuffled rows give the same grouping, and another seed a different one', async () => {
  const [header, ...rows] = syntheticExport(70).trim().split('\n');
  const shuffled = new Random(1).shuffle([...rows.keys()]).map((index) => rows[index]);
  const space = workspace({ 'a.csv': [header, ...rows].join('\n'), 'b.csv': [header, ...shuffled].join('\n') });
  const groupings = [];
  for (const line of ['a.csv --threads 1', 'a.csv --threads 2', 'b.csv --threads 3', 'a.csv --seed 2']) {
    await space.broadsheet(`run ${line} --formats json --runs 4`);
    groupings.push(space.text('results/grouping.json'));
  }
  expect(groupings.map((grouping) => grouping === groupings[0])).toEqual([true, true, true, false]);
});

test.each([
  ['run none.csv', 'none.csv does not exist.'],
  ['run empty.csv', 'empty.csv is empty'],
  ['run columns.csv', 'has no course column'],
  ['run a.csv --runs 0', '--runs must be a whole number from 1 to 1000, not 0.'],
  ['run a.csv --time-limit soon', '--time-limit must be a number'],
  ['run a.csv --algorithm best', '--algorithm must be one of aco-tabu'],
  ['run a.csv --header pupil=Id', '--header pupil is not known'],
  ['run a.csv --speed 3', "unknown option '--speed'"],
  ['run a.csv --settings a.csv', 'a.csv is not valid JSON'],
  ['run a.csv --courses none.csv', 'none.csv does not exist.'],
  ['run a.csv --rows-per-page 80', 'cannot fit an A4 page'],
  ['run a.csv --out a.csv', 'is a file, not a folder'],
  ['run grouping.csv --out .', 'would replace grouping.csv'],
  ['run', 'missing required argument'],
])('`%s` is refused in one line, and writes nothing', async (line, message) => {
  const space = workspace({
    'a.csv': SMALL,
    'grouping.csv': SMALL,
    'empty.csv': '',
    'columns.csv': 'Student,Name\n1,Ann\n',
  });
  const { code, stdout, stderr } = await space.broadsheet(line);
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 2,
    stdout: '',
    lines: [expect.stringContaining(message)],
  });
  expect(filesIn(space, '.')).toHaveLength(4);
});

test('flags win over the settings file', async () => {
  const space = workspace({ 'a.csv': SMALL, 's.json': '{"seed": 7, "runs": 3, "formats": ["csv"]}' });
  await space.broadsheet('run a.csv --settings s.json --runs 2');
  expect(space.json('results/summary.json').settings).toMatchObject({ seed: 7, runs: 2, formats: ['json', 'csv'] });
});

test("a bad row makes the job partial, and users' text stays text in files and names", async () => {
  const space = workspace({ 'a.csv': 'programme,student,course\n../../x,=1+1,LAW201\n../../x,@cmd,\n' });
  expect((await space.broadsheet('run a.csv --formats csv,pdf')).code).toBe(3);
  expect(filesIn(space, 'results/sheets')).toEqual(['x-2.pdf']);
  expect(space.text('results/grouping.csv')).toContain(",'=1+1,");
  expect(space.text('results/rejected.csv')).toMatch(/^file,line,reason,row\na.csv,3,"The row has no course/);
  expect(space.json('results/summary.json')).toMatchObject({
    status: 'partial',
    rows: { read: 3, used: 1, skipped: 1, rejected: 1 },
  });
});

test('an overflow student is named, with whether the dynamic rule would do', async () => {
  const space = workspace({ 'a.csv': 'student,course\nS1,LAW201\nS1,LAW202\n' });
  const { code, stderr } = await space.broadsheet('run a.csv --max-new 1 --formats json');
  expect([code, stderr]).toEqual([0, expect.stringMatching(/would fit with --columns dynamic.*S1/)]);
});

test("a new result removes the last one's files, and no others", async () => {
  const space = workspace({ 'a.csv': `${SMALL}3,,1\n`, 'b.csv': SMALL });
  await space.broadsheet('run a.csv --out .');
  await space.broadsheet('run b.csv --out . --formats pdf');
  expect(filesIn(space, '.')).toEqual([
    'a.csv',
    'b.csv',
    'grouping.json',
    'pages',
    'pages/b-4.json',
    'sheets',
    'sheets/b-4.pdf',
    'summary.json',
  ]);
});

test('Ctrl-C leaves the last result as it was', async () => {
  const space = workspace({ 'a.csv': SMALL, 'b.csv': syntheticExport(150) });
  await space.broadsheet('run a.csv --formats json');
  const before = [filesIn(space, 'results'), space.text('results/summary.json')];
  const child = spawn(process.execPath, [BIN, 'run', 'b.csv', '--runs', '1000'], { cwd: space.cwd });
  const working = () =>
    readdirSync(join(space.cwd, 'results')).some((name) => existsSync(join(space.cwd, 'results', name, 'work')));
  await vi.waitUntil(working, { timeout: 200_000 });
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(130);
  expect([filesIn(space, 'results'), space.text('results/summary.json')]).toEqual(before);
});
