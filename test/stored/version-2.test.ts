// The files in v2 are as that version wrote them. Never edit one: add a folder for a new version.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseSettingsFile } from '../../lib/pipeline/settings-file.ts';
import { workspace } from '../support/cli.ts';
import { startCloud } from '../support/cloud.ts';
import { AFTER } from './exports.ts';

const stored = (name) => readFileSync(new URL(`v2/${name}.json`, import.meta.url));
const expected = (name) => JSON.parse(stored(name), (key, value) => (key === 'seconds' ? expect.any(Number) : value));

test('settings open whole', () => {
  expect(parseSettingsFile('settings.json', stored('settings'))).toMatchObject(expected('settings'));
});

test('a result is revised, and the page that did not change keeps its code', async () => {
  const space = workspace({ 'a.csv': AFTER, 's.json': stored('settings') });
  cpSync(new URL('v2/result', import.meta.url), join(space.cwd, 'signed'), { recursive: true });
  expect((await space.broadsheet('run a.csv --settings s.json --previous signed')).code).toBe(0);
  const { cohorts } = space.json('results/changes.json');
  expect(cohorts.map(({ reprint }) => reprint)).toEqual([[], ['1']]);
  expect(cohorts).toMatchObject(expected('changes').cohorts);
});

test('a graded revision that was left half done is finished', async () => {
  const cloud = await startCloud();
  const { objects, messages } = JSON.parse(stored('half-done-revision'));
  for (const [key, body] of Object.entries(objects))
    await cloud.bucket.put(key, JSON.stringify(body));
  await cloud.services.splitter.solveQueue.send(messages);
  await cloud.pump.drain();
  for (const name of ['summary', 'changes', 'gpa'])
    expect(JSON.parse(await cloud.result('a.csv', `${name}.json`))).toMatchObject(expected(name));
});
