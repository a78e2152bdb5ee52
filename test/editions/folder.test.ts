// Editions in folders on one machine.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { AFTER, BEFORE } from '../stored/exports.ts';
import { BIN, execute, workspace } from '../support/cli.ts';
import { sheet } from '../support/officer.ts';
import { workbook } from '../support/reading.ts';

const MARKS = 'Reg No,Course,Score\nK/104,GEO201,61\nK/105,GEO201,47\nK/106,GEO201,72\n';
const VERSIONS = { 'a/m.csv': MARKS, 'b/m.csv': MARKS.replace('61', '64'), 'c/m.csv': MARKS.replace('72', '75') };
const lastLine = ({ stdout }) => stdout.trim().split('\n').at(-1);
const changesIn = (space, out = 'results') =>
  space.json(`${out}/changes.json`).cohorts.flatMap(({ changes }) => changes.map(({ was, now }) => `${was} ${now}`));

/** Runs the command after `script`, which may change `fs`. */
const runAfter = (script, line, { cwd }) => {
  const code = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'; ${script}; syncBuiltinESMExports();`;
  return execute(['--import', `data:text/javascript,${encodeURIComponent(code)}`, BIN, ...line.split(' ')], { cwd });
};

test('an edition that another result replaces is kept whole, and can be revised; the same one again is not', async () => {
  const space = workspace(VERSIONS);
  await space.broadsheet('run a/m.csv');
  const signed = space.bytes('results/sheets/m-2.pdf');
  await space.broadsheet('run a/m.csv');
  expect([existsSync(join(space.cwd, 'results/kept')), space.json('results/summary.json').edition]).toEqual([false, 1]);

  const forgot = await space.broadsheet('run b/m.csv');
  expect(forgot.stdout).toContain('Edition 2 replaces edition 1 whole.');
  expect(lastLine(forgot)).toBe('The result that was here, edition 1, is kept in results/kept/edition-1.');
  expect(space.bytes('results/kept/edition-1/sheets/m-2.pdf').equals(signed)).toBe(true);
  await space.broadsheet('run b/m.csv --previous results/kept/edition-1');
  expect([space.json('results/summary.json').edition, changesIn(space)]).toEqual([3, ['61 64']]);
});

test('a file that she has edited is kept, and no kept file is read as marks', async () => {
  const space = workspace({ 'd/GEO201.csv': sheet({ 'K/104': 61, 'K/105': 47 }) });
  const run = (flags = '') => space.broadsheet(`run d --out d/out --formats xlsx,csv ${flags}`);
  await run();
  appendFileSync(join(space.cwd, 'd/out/sheets/d-2.xlsx'), 'typed');
  expect(lastLine(await run())).toBe(
    'You had edited d/out/sheets/d-2.xlsx. Your copy is kept as d/out/kept/edited/sheets/d-2.xlsx.',
  );
  expect(space.text('d/out/kept/edited/sheets/d-2.xlsx')).toMatch(/typed$/);
  await run('--draft');
  const { tables, errors } = JSON.parse((await space.broadsheet('inspect d --json')).stdout);
  expect([tables.map(({ file }) => file), errors]).toEqual([['GEO201.csv'], []]);
  expect(readdirSync(join(space.cwd, 'd/out/kept'))).toEqual(['edited', 'edition-1']);
});

test("a lecturer's file in sheets/ is read each time, though the results lie around it", async () => {
  const lecturers = workbook({
    Marks: [
      ['Reg No', 'Score'],
      ['K/104', 38],
      ['K/105', 66],
    ],
  });
  const space = workspace({ 'd/GEO201.csv': sheet({ 'K/104': 61, 'K/105': 47 }), 'd/sheets/geo203.xlsx': lecturers });
  for (const _ of [1, 2]) {
    await space.broadsheet('run d --out d --formats xlsx');
    expect(space.json('d/summary.json')).toMatchObject({ status: 'complete', totals: { registrations: 4 } });
  }
});

test('after a kill at any point of the swap, no result is read as marks, and the revision is still made', async () => {
  const space = workspace({ 'saved/GEO201.csv': sheet({ 'K/104': 61, 'K/105': 47 }) });
  await space.broadsheet('run saved --out saved/out --formats csv --programme Maps');
  appendFileSync(join(space.cwd, 'saved/GEO201.csv'), 'K/106,3,72\n');
  const line = 'run d --out d/out --previous d/out --formats csv';
  let kills = 0;
  for (let moves = 1; ; moves += 2, kills++) {
    rmSync(join(space.cwd, 'd'), { recursive: true, force: true });
    cpSync(join(space.cwd, 'saved'), join(space.cwd, 'd'), { recursive: true });
    const dying = `let left = ${moves}; const { renameSync } = fs; fs.renameSync = (...paths) => left-- > 0 ? renameSync(...paths) : process.exit(9)`;
    if ((await runAfter(dying, line, space)).code !== 9) break;
    const { tables, errors } = JSON.parse((await space.broadsheet('inspect d --json')).stdout);
    expect([moves, tables.map(({ file }) => file), errors]).toEqual([moves, ['GEO201.csv'], []]);
    expect((await space.broadsheet(line)).stdout).toContain('Edition 2 revises edition 1: 1 page');
  }
  expect(kills).toBeGreaterThan(4);
});

test('an export with no programme that comes back as "export(1).csv" keeps its programme and its pages', async () => {
  const space = workspace({ 'export.csv': MARKS, 'export(1).csv': MARKS.replace('61', '64') });
  await space.broadsheet('run export.csv --rows-per-page 2 --formats json');
  await space.broadsheet('run export(1).csv --previous results --formats json');
  expect(space.json('results/changes.json').cohorts).toMatchObject([{ id: 'export-2', reprint: ['1'] }]);
});

test('a first draft, named after --previous, does not hide the edition in the output folder', async () => {
  const space = workspace(VERSIONS);
  for (const line of ['a/m.csv --draft --out draft', 'a/m.csv', 'b/m.csv --previous draft'])
    await space.broadsheet(`run ${line} --formats json`);
  expect([space.json('results/summary.json').edition, changesIn(space)]).toEqual([2, ['61 64']]);
});

test('a catalogue, a header and an answer that the edition had, and a revision lacks, are named', async () => {
  const space = workspace({
    ...VERSIONS,
    'list.csv': 'Course,Year,Title\nGEO201,2,Maps\n',
    's.json': '{"courses": "list.csv", "headers": {"name": null}, "tables": [{"file": "m.csv", "accept": true}]}',
  });
  await space.broadsheet('run a/m.csv --settings s.json --formats json');
  const { stderr } = await space.broadsheet('run a/m.csv --previous results --formats json');
  expect(stderr).toMatch(/"headers" was name null.*\n.*the catalogue .*list\.csv; an entry of "tables" for m\.csv/);
});

describe('two revisions of one edition', () => {
  const revise = (space, version, out) =>
    space.broadsheet(`run ${version}/m.csv --previous results --out ${out} --formats pdf`);

  test('at once, into its own folder, take turns', async () => {
    const space = workspace(VERSIONS);
    await space.broadsheet('run a/m.csv --formats pdf');
    const both = await Promise.all(['b', 'c'].map((version) => revise(space, version, 'results')));
    expect(both.map(({ stdout }) => /Edition \d revises edition \d/.exec(stdout)[0]).sort()).toEqual([
      'Edition 2 revises edition 1',
      'Edition 3 revises edition 2',
    ]);
  });

  test('at once, into two folders, are not both edition 2', async () => {
    const space = workspace(VERSIONS);
    await space.broadsheet('run a/m.csv --formats pdf');
    const both = await Promise.all(['b', 'c'].map((version) => revise(space, version, `out-${version}`)));
    expect(
      both.map(({ stdout, stderr }) => /Edition 2 revises|made edition 2|Edition 3/.exec(stdout + stderr)[0]),
    ).toEqual(expect.arrayContaining(['Edition 2 revises', expect.stringMatching(/made edition 2|Edition 3/)]));
  });

  test('one after the other have two numbers, and the second is to be printed whole', async () => {
    const space = workspace(VERSIONS);
    await space.broadsheet('run a/m.csv --formats pdf');
    await revise(space, 'b', 'second');
    const { stdout, stderr } = await revise(space, 'c', 'third');
    expect(stdout).toMatch(/Edition 3 revises edition 1[\s\S]*Print the PDFs/);
    expect(stderr).toMatch(/Edition 1 has been revised already: edition 2 was written to .*second/);
  });
});

test('what a run left before the computer last started is not waited for, whoever has its process number', async () => {
  const left = `results/.broadsheet-${process.pid}-${'0'.repeat(36)}`;
  const space = workspace({ ...VERSIONS, [`${left}/work.json`]: '{}' });
  utimesSync(join(space.cwd, left), 0, 0);
  expect((await space.broadsheet('run a/m.csv --formats json')).code).toBe(0);
  expect(existsSync(join(space.cwd, left))).toBe(false);
});

describe('on Windows', () => {
  test('a file that is locked for a moment does not cost the run', async () => {
    const space = workspace(VERSIONS);
    const locking = `let calls = 0; const { renameSync } = fs; fs.renameSync = (...paths) => { if (++calls % 3) throw Object.assign(new Error('locked'), { code: 'EPERM' }); renameSync(...paths); }`;
    expect((await runAfter(locking, 'run a/m.csv --formats json', space)).code).toBe(0);
    expect(space.json('results/summary.json').status).toBe('complete');
  });

  test('no working file stays where `rmSync` does nothing', async () => {
    const space = workspace(VERSIONS);
    await runAfter('fs.rmSync = () => {}', 'run a/m.csv --formats json --out résultats', space);
    expect(readdirSync(join(space.cwd, 'résultats')).sort()).toEqual(['grouping.json', 'pages', 'summary.json']);
  });
});

describe('a result of version 2', () => {
  const { draft, ...settings } = JSON.parse(readFileSync('test/stored/v2/settings.json'));
  function spaceWith(stored, marks) {
    const space = workspace({ 'a.csv': marks, 's.json': JSON.stringify(settings) });
    cpSync(`test/stored/${stored}`, join(space.cwd, 'results'), { recursive: true });
    return space;
  }

  test.each([
    ['that was signed', 'v2-editions/signed', BEFORE, '--settings s.json'],
    ['that is a draft', 'v2/result', BEFORE, '--settings s.json --draft'],
    ['that is partial', 'v2-editions/partial', `${AFTER}Art,1,ID-774,,4,20,30\n`, '--settings s.json'],
  ])('%s has no page reprinted when nothing has changed', async (_, stored, marks, flags) => {
    const space = spaceWith(stored, marks);
    await space.broadsheet(`run a.csv --previous results ${flags}`);
    expect(space.json('results/summary.json').revision).toMatchObject({ reprint: 0, withdrawn: 0 });
    expect(readdirSync(join(space.cwd, 'results/kept'))).toHaveLength(1);
  });

  test('that was partial and took the place of an edition has every page reprinted, as any may have changed', async () => {
    const space = spaceWith('v2-editions/partial', AFTER);
    const { stdout } = await space.broadsheet('run a.csv --previous results --settings s.json');
    expect(stdout).toContain('Edition 3 revises edition 2: 2 pages to reprint');
  });

  test('that was only ever a draft is followed by edition 1', async () => {
    const space = spaceWith('v2/result', BEFORE);
    await space.broadsheet('run a.csv --previous results --settings s.json');
    const { edition, revision } = space.json('results/summary.json');
    expect([edition, revision]).toEqual([1, undefined]);
  });
});
