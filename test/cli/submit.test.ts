import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { awsError, EXPORT, startCloud } from '../support/cloud.ts';

async function setUp(files) {
  const cloud = await startCloud({ settings: { formats: ['xlsx'] } });
  const space = workspace(files, cloud.emulator.sdkEnvironment);
  const submit = (line) => cloud.serve(space.broadsheet(`submit ${line}`));
  return { cloud, space, submit };
}

test("downloads the upload's results and exits with the job's code", async () => {
  const { cloud, space, submit } = await setUp({
    'a.csv': EXPORT,
    'b.csv': `${EXPORT}Law,2,9,Di,,1\n`,
    'c.csv': 'nothing,here\n',
  });
  const codes = [];
  for (const name of ['a', 'a', 'b', 'c'])
    codes.push((await submit(`${name}.csv --bucket broadsheet --out ${name}`)).code);
  expect(codes).toEqual([0, 0, 3, 2]);
  expect(space.text('a/grouping.json')).toBe(await cloud.result('a.csv', 'grouping.json'));
  expect(space.text('a/sheets/law-2.xlsx')).toMatch(/^PK/);
  expect(space.json('c/summary.json').status).toBe('failed');
});

test('after a partial job it waits for the new summary, not the old one', async () => {
  const { cloud, submit } = await setUp({ 'a.csv': EXPORT });
  cloud.intercept = ({ role }, proceed) => (role === 'solver' ? Promise.reject(awsError(500)) : proceed());
  expect((await submit('a.csv --bucket broadsheet')).code).toBe(3);
  cloud.intercept = ({ role }, proceed) => sleep(role === 'solver' ? 100 : 0).then(() => proceed());
  expect((await submit('a.csv --bucket broadsheet')).code).toBe(0);
});

test('a wrong bucket, and a bucket that nothing watches, are explained', async () => {
  const { space } = await setUp({ 'a.csv': EXPORT });
  expect(await space.broadsheet('submit a.csv --bucket other')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Cannot use the bucket other'),
  });
  expect(await space.broadsheet('submit a.csv --bucket broadsheet --timeout 0.2')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Nothing took up the upload'),
  });
});

test('a folder, or several files, go as one ZIP', async () => {
  const sheet = (score) => `Reg No,Score\nK/104,${score}\n`;
  const { cloud, space, submit } = await setUp({ 'Maps/GEO201.csv': sheet(47), 'Maps/GEO203.csv': sheet(52) });
  for (const given of ['Maps', 'Maps/GEO201.csv Maps/GEO203.csv']) {
    expect((await submit(`${given} --bucket broadsheet`)).code).toBe(0);
    expect(space.json('results/summary.json').cohorts).toMatchObject([{ id: 'maps-2', registrations: 2 }]);
  }
  expect(await cloud.bucket.list('incoming/')).toEqual(['incoming/Maps.zip']);
});

test('a refused upload leaves the last good result in the folder', async () => {
  const { space, submit } = await setUp({ 'a.csv': EXPORT, 'b.csv': '%PDF-' });
  await submit('a.csv --bucket broadsheet');
  expect(await submit('b.csv --bucket broadsheet')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/is a PDF.*\n.*was kept/),
  });
  expect(space.json('results/summary.json').status).toBe('complete');
});
