import { readFileSync } from 'node:fs';
import { DeleteObjectCommand } from '@aws-sdk/client-s3';
import { describe, expect, test } from 'vitest';
import { solver } from '../../functions/solver.ts';
import { awsError, EXPORT, startCloud } from '../support/cloud.ts';
import { syntheticExport } from '../support/cohorts.ts';

const REVISING = { settings: { revise: true, formats: ['json'] } };
const [SECOND, THIRD] = ['85', '15'].map((score) => EXPORT.replace('58', score));
const changesIn = async (cloud, name = 'a.csv') =>
  JSON.parse(await cloud.result(name, 'changes.json')).cohorts.flatMap(({ changes }) =>
    changes.map(({ was, now }) => `${was} ${now}`),
  );
const night = async (cloud, day) => {
  await cloud.invoke('splitter', { source: 'aws.scheduler', time: `2026-07-0${day}T02:00:00Z` });
  await cloud.pump.drain();
};
async function clear(cloud, ...prefixes) {
  for (const prefix of prefixes)
    for (const Key of await cloud.bucket.list(prefix))
      await cloud.s3.send(new DeleteObjectCommand({ Bucket: 'broadsheet', Key }));
}

describe('with "revise"', () => {
  test('an upload revises the last finished job, past a refused one and after the work has expired', async () => {
    const cloud = await startCloud(REVISING);
    await cloud.submit('a.csv', EXPORT);
    await cloud.submit('a.csv', '%PDF-');
    await clear(cloud, 'work/', 'status/');
    await cloud.submit('a.csv', SECOND);
    expect(await changesIn(cloud)).toEqual(['58 85']);
    await cloud.submit('a.csv', EXPORT);
    expect([await changesIn(cloud), (await cloud.summary('a.csv')).revision.edition]).toEqual([['85 58'], 3]);
  });

  test('an unchanged file, and an event that comes again, do nothing', async () => {
    const cloud = await startCloud(REVISING);
    await cloud.submit('a.csv', EXPORT);
    const event = await cloud.uploadEvent('a.csv', SECOND);
    for (const _ of [1, 2]) await cloud.invoke('splitter', event).then(() => cloud.pump.drain());
    await cloud.submit('a.csv', THIRD);
    // The emulator keeps no versions, so the old event needs the old file back.
    await cloud.uploadEvent('a.csv', SECOND);
    await cloud.invoke('splitter', event);
    await cloud.submit('a.csv', THIRD);
    expect(await changesIn(cloud)).toEqual(['85 15']);
    expect(await cloud.pump.receive('notices')).toHaveLength(3);
  });

  test('the schedule revises too, and other cohorts start a first edition', async () => {
    const cloud = await startCloud(REVISING);
    for (const [day, content] of [EXPORT, SECOND, SECOND].entries()) {
      await cloud.bucket.put('scheduled/a.csv', content);
      await night(cloud, day + 1);
    }
    expect(await changesIn(cloud, 'scheduled')).toEqual(['58 85']);
    await cloud.bucket.put('scheduled/a.csv', 'student,course\nK/104,GEO301\n');
    await night(cloud, 4);
    const { revision, status, warnings } = await cloud.summary('scheduled');
    expect([revision, status, warnings[0].kind]).toEqual([undefined, 'complete', 'not-revised']);
  });

  test('a job of version 1 is found, though a later one was refused', async () => {
    const cloud = await startCloud(REVISING);
    const { job } = JSON.parse(readFileSync('test/stored/v1/summary.json'));
    for (const file of ['summary.json', 'grouping.json'])
      await cloud.bucket.put(`results/a.csv/${job}/${file}`, readFileSync(`test/stored/v1/${file}`));
    await cloud.bucket.put('results/a.csv/latest.json', '{"schemaVersion":1,"job":"refused","sequencer":"0"}');
    await cloud.submit('a.csv', SECOND);
    expect((await cloud.summary('a.csv')).revision).toMatchObject({ revises: { job }, reprint: 2 });
  });

  test('whichever call fails, before or after it takes effect, the revision is the same, and is announced', async () => {
    const cloud = await startCloud(REVISING);
    let reached = true;
    for (let turn = 0; reached; turn++) {
      cloud.intercept = (_, proceed) => proceed();
      await cloud.submit(`${turn}.csv`, EXPORT);
      await cloud.pump.receive('notices');
      let calls = 0;
      cloud.intercept = async (_, proceed) => {
        if (calls++ !== turn >> 1) return proceed();
        if (turn % 2) await proceed();
        throw awsError(503);
      };
      await cloud.submit(`${turn}.csv`, SECOND);
      reached = calls > turn >> 1;
      cloud.intercept = (_, proceed) => proceed();
      const { revision } = await cloud.summary(`${turn}.csv`);
      const notices = (await cloud.pump.receive('notices')).length;
      expect([turn, revision.edition, await changesIn(cloud, `${turn}.csv`), notices > 0]).toEqual([
        turn,
        2,
        ['58 85'],
        true,
      ]);
    }
  });
});

test('two aggregators that end a job together send one notice', async () => {
  const cloud = await startCloud();
  await cloud.invoke('splitter', await cloud.uploadEvent('a.csv', EXPORT));
  while (await cloud.pump.step('solve'));
  const done = await cloud.pump.receive('aggregate');
  const both = Promise.withResolvers();
  let arrived = 0;
  cloud.intercept = async ({ input }, proceed) => {
    const isClaim = input.IfNoneMatch && input.Key.includes('/claims/');
    if (isClaim && ++arrived === 2) both.resolve();
    if (isClaim) await both.promise;
    return proceed();
  };
  await Promise.all(done.map((record) => cloud.invoke('aggregator', { Records: [record] })));
  expect([arrived, (await cloud.pump.receive('notices')).length]).toEqual([2, 1]);
});

test.each(['work/*/results/', 'results/'])('a job ends, as partial, when %s is lost while it runs', async (lost) => {
  const cloud = await startCloud({ settings: { formats: ['html', 'xlsx'] } });
  await cloud.invoke('splitter', await cloud.uploadEvent('a.csv', EXPORT));
  const { job, results } = await cloud.latest('a.csv');
  for (const queue of ['solve', 'aggregate']) await cloud.pump.step(queue);
  await clear(cloud, lost.replace('*', job));
  await cloud.pump.drain();
  expect([JSON.parse(await cloud.text(`${results}summary.json`)).status, await cloud.missingFiles(results)]).toEqual([
    'partial',
    [],
  ]);
  await cloud.submit('a.csv', EXPORT);
  expect((await cloud.summary('a.csv')).status).toBe('complete');
});

test('after the work has expired, a partial job solves only its failed cohort, and its sheets stay', async () => {
  const cloud = await startCloud({ settings: { formats: ['xlsx'], timeLimit: 0.05 } });
  cloud.intercept = ({ role, input }, proceed) =>
    role === 'solver' && input.Key?.endsWith('/cohorts/1.json') ? Promise.reject(awsError(500)) : proceed();
  await cloud.submit('a.csv', syntheticExport(90));
  const [sheets, since] = [await cloud.result('a.csv', 'sheets/csc-4.xlsx'), cloud.calls.length];
  cloud.intercept = (_, proceed) => proceed();
  await clear(cloud, 'work/', 'status/');
  await cloud.submit('a.csv', syntheticExport(90));
  expect([cloud.solvedAgain(since), (await cloud.summary('a.csv')).status]).toEqual([1, 'complete']);
  expect((await cloud.result('a.csv', 'sheets/csc-4.xlsx')) === sheets).toBe(true);
});

test('a job that was cut short is solved again by a new upload, as another job', async () => {
  const cloud = await startCloud({ settings: { formats: [], runs: 2 } });
  const event = await cloud.uploadEvent('a.csv', syntheticExport(200));
  await cloud.invoke('splitter', event);
  await solver({ Records: await cloud.pump.receive('solve') }, cloud.services.solver, {
    getRemainingTimeInMillis: () => 1,
  });
  await cloud.pump.drain();
  await cloud.invoke('splitter', event);
  const short = await cloud.summary('a.csv');
  await cloud.submit('a.csv', syntheticExport(200));
  const whole = await cloud.summary('a.csv');
  expect([short.cohorts[0].cutShort, whole.cohorts[0].cutShort, whole.job === short.job]).toEqual([
    true,
    undefined,
    false,
  ]);
});

test('a refused scheduled job that has not changed sends one notice', async () => {
  const cloud = await startCloud();
  await cloud.bucket.put('scheduled/a.csv', '%PDF-');
  for (const day of [1, 2, 3]) await night(cloud, day);
  expect(await cloud.pump.receive('notices')).toHaveLength(1);
});
