import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { startCloud } from '../support/cloud.ts';

const GUESSED = 'K/104,GEO301,47\nK/117,GEO301,81\n';
const zipWith = (settings) =>
  zipSync({ 'a.csv': strToU8(GUESSED), 'settings.json': strToU8(JSON.stringify(settings)) });

test('the notice leads with how many layouts there are to confirm, and quotes nothing', async () => {
  const cloud = await startCloud();
  await cloud.submit('a.csv', GUESSED);
  const [{ Subject, Message }] = (await cloud.pump.receive('notices')).map(({ body }) => JSON.parse(body));
  expect(Message).toMatch(/^1 layout to confirm/);
  expect(Subject + Message).not.toMatch(/K\/1|GEO301/);
  expect(await cloud.summary('a.csv')).toMatchObject({ status: 'complete', certainty: 'guessed' });
});

test.each([
  [{}, { strict: true }, []],
  [{ strict: true }, { strict: false }, ['setting-ignored']],
])("with the bucket's %j and a job's own %j, a guess is no edition", async (bucket, own, ignored) => {
  const cloud = await startCloud({ settings: { formats: ['json'], ...bucket } });
  await cloud.submit('a.zip', zipWith(own));
  const { status, signable, errors, warnings } = await cloud.summary('a.zip');
  expect([status, signable, errors.map(({ kind }) => kind)]).toEqual(['partial', false, ['question']]);
  expect(warnings.map(({ kind }) => kind).filter((kind) => kind === 'setting-ignored')).toEqual(ignored);
});
