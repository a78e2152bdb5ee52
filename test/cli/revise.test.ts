import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { EXPORT } from '../support/cloud.ts';
import { expectLegible, readPdf } from '../support/pdf.ts';

const ROWS = Array.from({ length: 7 }, (_, id) => `Maps,3,K/10${id},GEO301,3,${31 + 7 * id}\n`).join('');
const FIRST = `Programme,Level,Reg No,Course,Units,Score\n${ROWS}Art,1,A/201,ART101,2,64\n`;
const FLAGS = '--rows-per-page 3 --grading nuc-5';
const textsOf = async (space, file) => (await readPdf(space.bytes(file))).map(({ text }) => text);

test('a changed mark reprints its page, behind a cover, and every other page is the same', async () => {
  const space = workspace({ 'a.csv': FIRST, 'b.csv': FIRST.replace('3,59', '3,61') });
  await space.broadsheet(`run a.csv ${FLAGS} --date 1-May`);
  const before = await textsOf(space, 'results/sheets/maps-3.pdf');
  const { stdout } = await space.broadsheet(`run b.csv ${FLAGS} --date 9-May --previous results`);
  const after = await textsOf(space, 'results/sheets/maps-3.pdf');
  expect(stdout).toContain('Edition 2 revises edition 1: 1 page to reprint. A fresh run would save no groups.');
  expect(after.map((text, page) => text === before[page])).toEqual([true, false, true]);
  expect([before[1], after[1]].map((text) => /Edition \d · \S+/.exec(text)[0])).toEqual([
    'Edition 1 · 1-May',
    'Edition 2 · 9-May',
  ]);

  const pages = await readPdf(space.bytes('results/changes.pdf'));
  expectLegible(pages);
  expect(pages.slice(1).map(({ text }) => text)).toEqual([after[1]]);
  for (const text of after) expect(pages[0].text).toContain(/Code (\S+)/.exec(text)[1]);
  expect(pages[0].text).toMatch(/K\/104 GEO301 59 61.*K\/104 GPA 3.00 4.00/);
  expect(space.text('results/report.html')).toMatch(/Edition 2 revises edition 1[\s\S]*GEO301<\/td><td>59<\/td><td>61/);
  expect(space.json('results/changes.json')).toMatchObject({
    schemaVersion: 1,
    cohorts: [
      { id: 'art-1', reprint: [], withdrawn: [], changes: [] },
      { id: 'maps-3', reprint: ['2'], changes: [{ student: 'K/104', course: 'GEO301', was: '59', now: '61' }] },
    ],
  });

  const again = await space.broadsheet(`run b.csv ${FLAGS} --previous results --out third`);
  expect(again.stdout).toContain('Edition 3 revises edition 2: nothing has changed');
  expect(await textsOf(space, 'third/changes.pdf')).toEqual([expect.stringContaining('nothing has changed')]);
  expect((await space.broadsheet(`run b.csv ${FLAGS}`)).stderr).toContain('--previous results keeps its pages');
  expect(() => space.bytes('results/changes.json')).toThrow(/ENOENT/);
});

test('a cohort may come and another go, and an inserted page has its label everywhere', async () => {
  const late = ['K/107', 'K/108', 'K/109'].map((id) => `Maps,3,${id},GEO301,3,50\n`).join('');
  const space = workspace({
    'a.csv': FIRST,
    'b.csv': FIRST.replace('Art,1,A/201,ART101', 'Law,1,L/301,LAW101') + late,
  });
  await space.broadsheet(`run a.csv ${FLAGS}`);
  await space.broadsheet(`run b.csv ${FLAGS} --previous results`);
  expect(space.json('results/changes.json').cohorts).toMatchObject([
    { id: 'law-1', reprint: ['1'] },
    { id: 'maps-3', reprint: ['3a'] },
    { id: 'art-1', reprint: [], withdrawn: ['1'], changes: [{ student: 'A/201', was: '64', now: null }] },
  ]);
  expect((await textsOf(space, 'results/sheets/maps-3.pdf'))[3]).toMatch(/Page 3a of 3.* 8 K\/107/);
  expect(space.text('results/grouping.csv')).toContain(',1,3a,K/107');
});

test('a result of version 1 keeps its groups and pages, and is reprinted whole', async () => {
  const stored = (name) => [`old/${name}`, readFileSync(`test/stored/v1/${name}`)];
  const space = workspace({
    ...Object.fromEntries(['summary.json', 'grouping.json'].map(stored)),
    'a.csv': `${EXPORT}Law,2,ID-100,Di,LAW201,44\n`,
  });
  expect((await space.broadsheet('run a.csv --previous old')).code).toBe(0);
  expect(space.json('results/changes.json').cohorts[1]).toMatchObject({
    reprint: ['1'],
    compared: false,
    moved: [{ student: 'ID-100' }],
  });
  expect((await textsOf(space, 'results/sheets/law-2.pdf'))[0]).toMatch(/1 ID-771 .* 2 ID-772 .* 3 ID-100 /);
});

test('a result that cannot be revised is named, and stays', async () => {
  const space = workspace({ 'a.csv': FIRST, 'b.csv': EXPORT });
  await space.broadsheet('run a.csv --formats json');
  const summary = space.text('results/summary.json');
  const refusal = async (line) => {
    const { code, stderr } = await space.broadsheet(`run ${line} --formats json`);
    return `${code} ${stderr}`;
  };
  expect(await refusal('b.csv --previous results')).toMatch(/^2 .*other cohorts/);
  expect(await refusal('a.csv --previous results --max-new 9')).toMatch(
    /^2 .*13 new and 13 old courses, and this job's column rule is 9 new/,
  );
  expect(await refusal('a.csv --previous nowhere')).toMatch(/^2 .*nowhere holds no result/);
  writeFileSync(join(space.cwd, 'results/pages/maps-3.json'), '{"book":');
  expect(await refusal('a.csv --previous results')).toMatch(/^2 .*maps-3.json is missing from results, or damaged/);
  expect(space.text('results/summary.json')).toBe(summary);
});

test.each([
  ['run a.csv --out .', 'report.html'],
  ['run a.csv --out .', 'summary.json'],
  ['run a.csv --out .', 'sheets/maps-3.pdf'],
  ['compare --csv own.csv a.csv', 'own.csv'],
])("`%s` does not replace a stranger's %s", async (line, file) => {
  const space = workspace({ 'a.csv': FIRST, [file]: '{"mine": true}' });
  expect(await space.broadsheet(line)).toMatchObject({ code: 2, stderr: expect.stringContaining('would replace') });
  expect(space.text(file)).toBe('{"mine": true}');
});
