import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { read } from '../support/reading.ts';

const FILES = {
  'a.csv': `Programme,Level,Reg No,Course,Units,Score,Prev Units,Prev Points
Maps,3,K/104,GEO301,3,71,40,150\nMaps,3,K/104,GEO303,2,31,40,150
Maps,3,K/117,GEO301,4,52,38,61\nMaps,3,K/117,GEO303,2,22,38,61
Maps,3,K/121,GEO301,3,64,42,99\nMaps,3,K/121,GEO301,3,46,42,99\n`,
};

test('with grading a run writes the figures, a summary and their chart', async () => {
  const space = workspace(FILES);
  expect((await space.broadsheet('run a.csv --grading nuc-5 --heading Science')).code).toBe(0);
  expect(space.json('results/gpa.json')).toMatchObject({
    schemaVersion: 1,
    cohorts: [
      {
        id: 'maps-3',
        students: [
          {
            id: 'K/104',
            units: 5,
            unitsPassed: 3,
            points: 15,
            gpa: '3.00',
            cumulativeUnits: 45,
            cumulativePoints: 165,
            cgpa: '3.67',
            outstanding: ['GEO303'],
          },
          { id: 'K/117', units: 6, points: 12, cgpa: '1.66' },
          { id: 'K/121', gpa: null, cgpa: null, reasons: ['two marks that disagree in GEO301'] },
        ],
      },
    ],
  });
  expect(space.text('results/gpa.csv').split('\n')[1]).toMatch(
    /^maps-3,K\/104,,5,3,15,3.00,45,165,3.67,.*,Second Upper,/,
  );
  expect(space.text('results/report.html')).toContain('Half or more failed GEO303 (2 of 2)');
  expect(space.text('results/summaries/maps-3.pdf')).toMatch(/^%PDF/);
});

test('without it no figure is worked out, and no file is added', async () => {
  const space = workspace(FILES);
  await space.broadsheet('run a.csv');
  const files = readdirSync(join(space.cwd, 'results'), { recursive: true });
  expect(files.filter((file) => /gpa|summaries/.test(file))).toEqual([]);
  expect(space.text('results/report.html') + space.text('results/summary.json')).not.toMatch(/GPA|grading/);
});

test('marks that cannot be right give a warning, and a course marked out of more does not', async () => {
  const rows = ['47,140', '9999,96', '−20,172', '7O,121', '104,88', '55%,', 'ABS,', '40*,', '66.5,'];
  const { warnings } = await read(`Reg No,GEO301,GEO303\n${rows.map((row, at) => `K/10${at},${row}\n`).join('')}`);
  expect(warnings.find(({ kind }) => kind === 'impossible-mark').examples.map((text) => text.split(' in ')[1])).toEqual(
    ['9999', '−20', '7O', '104'].map((mark) => `GEO301: ${mark}`),
  );
});
