// The files in v1 are as a release wrote them. Never edit one: add a folder for a new version.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseSettingsFile } from '../../lib/pipeline/settings-file.ts';
import { workspace } from '../support/cli.ts';
import { EXPORT, startCloud } from '../support/cloud.ts';

const stored = (name) => readFileSync(new URL(`v1/${name}`, import.meta.url));
const { objects, messages } = JSON.parse(stored('half-done-job.json'));

test('version 1 settings open whole', () => {
  expect(parseSettingsFile('settings.json', stored('settings.json'))).toMatchObject(
    JSON.parse(stored('settings.json')),
  );
});

test('a version 1 grouping verifies', async () => {
  const space = workspace({ 'a.csv': EXPORT, 'grouping.json': stored('grouping.json') });
  expect((await space.broadsheet('verify a.csv grouping.json')).code).toBe(0);
});

test('a job that version 1 left half done is finished, with a summary that has all that it had', async () => {
  const cloud = await startCloud();
  for (const [key, body] of Object.entries(objects)) await cloud.bucket.put(key, JSON.stringify(body));
  await cloud.services.splitter.solveQueue.send(messages);
  await cloud.pump.drain();
  const summary = JSON.parse(stored('summary.json'), (key, value) => (key === 'seconds' ? expect.any(Number) : value));
  expect(await cloud.summary('a.csv')).toMatchObject(summary);
});
