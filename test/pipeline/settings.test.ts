import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { exportFolder } from '../../lib/pipeline/keys.ts';
import { parseSettings, settingsSchema } from '../../lib/pipeline/settings.ts';
import { parseSettingsFile } from '../../lib/pipeline/settings-file.ts';

test("the defaults are the contract's and the paper's", () => {
  expect(parseSettings({})).toMatchObject({
    ...{
      algorithm: 'aco-tabu',
      columns: 'fixed',
      maxNew: 13,
      maxOld: 13,
      maxColumns: 26,
      objective: 'groups',
      rowsPerPage: 25,
      runs: 10,
      seed: 1,
    },
    aco: { alpha: 0, beta: 1, evaporation: 0.02, minPheromone: 0.1, maxPheromone: 10 },
    ga: { crossoverRate: 0.5, mutationRate: 0.5, tournament: 3, patience: 20 },
  });
});

test.each([
  ['{"maxnew": 3}', 'In s.json, "maxnew" is not known'],
  ['{"aco": {"antz": 3}}', '"aco.antz" is not known'],
  ['{"headers": {"pupil": "Id"}}', '"headers.pupil" is not known'],
  ['{"runs": 1.5}', '"runs" must be a whole number from 1 to 1000, not 1.5.'],
  ['{"formats": ["doc"]}', '"formats" must be one of json, csv, html, pdf, xlsx, not "doc".'],
  ['{"encoding": "klingon"}', '"encoding" must name an encoding'],
  ['[]', 's.json must be a JSON object'],
  ['{"runs": 1,}', 's.json is not valid JSON'],
])('%s is refused by name', (json, message) => {
  expect(() => parseSettingsFile('s.json', Buffer.from(json))).toThrow(message);
});

test.each(['utf8', 'utf16le'])('a settings file may be %s with a byte-order mark', (encoding) => {
  expect(parseSettingsFile('s.json', Buffer.from('\ufeff{"runs": 3}', encoding)).runs).toBe(3);
});

test('the published JSON Schema is current (npm run schema)', () => {
  expect(JSON.parse(readFileSync('settings.schema.json', 'utf8'))).toEqual(
    z.toJSONSchema(settingsSchema, { io: 'input' }),
  );
});

test("each upload has its own results folder, which is one step deep and not the schedule's", () => {
  const names = ['a/b.csv', 'a%2Fb.csv', '..', '../x', 'scheduled', 'é'.repeat(500), `${'é'.repeat(500)}2`];
  const folders = names.map(exportFolder);
  expect(new Set(folders).size).toBe(names.length);
  for (const folder of folders) expect(folder).toMatch(/^(?!\.|scheduled$)[^/]{1,120}$/);
});
