import { readFileSync } from 'node:fs';
import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { describe, expect, test } from 'vitest';
import { solver } from '../../functions/solver.ts';
import { seedFor } from '../../local/seed.ts';
import { workspace } from '../support/cli.ts';
import { awsError, EXPORT, startCloud } from '../support/cloud.ts';
import { syntheticExport } from '../support/cohorts.ts';

const sample = (name) => JSON.parse(readFileSync(`events/${name}.json`, 'utf8'));

test('an upload gives the same grouping.json as the command line, byte for byte', async () => {
  const cloud = await startCloud({ settings: null, threads: true });
  const space = workspace({ 'a.csv': syntheticExport() });
  await cloud.submit('a.csv', syntheticExport());
  await space.broadsheet('run a.csv --threads 1');
  expect(await cloud.result('a.csv', 'grouping.json')).toBe(space.text('results/grouping.json'));
  expect((await cloud.pump.receive('notices')).map(({ body }) => JSON.parse(body).Subject)).toEqual([
    expect.stringContaining('complete'),
  ]);
});

test.each([
  ['upload', 'splitter', 'solve', 3],
  ['schedule', 'splitter', 'solve', 3],
  ['solve', 'solver', 'aggregate', 1],
  ['aggregate', 'aggregator', 'notices', 1],
])('events/%s.json drives the %s', async (name, role, queue, sent) => {
  const cloud = await startCloud();
  expect(await seedFor(sample(name), cloud.emulator)).toBe(role);
  expect((await cloud.invoke(role, sample(name)))?.batchItemFailures ?? []).toEqual([]);
  expect(await cloud.pump.receive(queue)).toHaveLength(sent);
});

test.each(['200L results (2)+é.csv', 'RESULTS.CSV', '100%.csv'])('the upload %s is found', async (name) => {
  const cloud = await startCloud();
  await cloud.submit(name, EXPORT);
  expect(await cloud.summary(name.replace('%', '%25'))).toMatchObject({ status: 'complete', exports: [name] });
});

test('a test event, a folder marker, a lock file, a deletion and a key outside incoming/ start nothing', async () => {
  const cloud = await startCloud();
  const [record] = sample('upload').Records;
  await cloud.invoke('splitter', { Service: 'Amazon S3', Event: 's3:TestEvent', Bucket: 'broadsheet' });
  await cloud.invoke('splitter', {
    Records: [
      { ...record, eventName: 'ObjectRemoved:Delete' },
      { ...record, s3: { object: { key: 'results/a.csv' } } },
    ],
  });
  await cloud.submit('science/', '');
  await cloud.submit('~$marks.xlsx', 'lock');
  expect([cloud.calls, await cloud.pump.receive('splitter-dead-letters')]).toEqual([[], []]);
});

test("the bucket's settings and catalogue apply, and broken settings fail the job with the reason", async () => {
  const cloud = await startCloud({ settings: { maxNew: 1, formats: [] } });
  await cloud.bucket.put('config/courses.csv', 'Course,Year\nTORTS,2\nLAND,2\n');
  await cloud.submit('a.csv', 'student,course\n1,TORTS\n2,LAND\n');
  expect((await cloud.summary('a.csv')).totals.groups).toBe(2);
  await cloud.bucket.put('config/settings.json', '{"maxNew": "many"}');
  await cloud.submit('a.csv', EXPORT);
  expect(await cloud.summary('a.csv')).toMatchObject({
    status: 'failed',
    errors: [{ message: expect.stringContaining('In config/settings.json, "maxNew" must') }],
  });
});

describe('the schedule', () => {
  test('has nothing to do with an empty prefix', async () => {
    const cloud = await startCloud();
    await cloud.bucket.put('scheduled/', '');
    await cloud.invoke('splitter', sample('schedule'));
    expect(await cloud.bucket.list('results/')).toEqual([]);
  });

  test("is redriven from the scheduler's own dead letter", async () => {
    const cloud = await startCloud();
    await cloud.bucket.put('scheduled/a.csv', EXPORT);
    const body = JSON.stringify({ InvocationType: 'Event', Payload: JSON.stringify(sample('schedule')) });
    await cloud.invoke('splitter', { Records: [{ messageId: '1', body }] });
    expect(await cloud.pump.receive('solve')).toHaveLength(2);
  });

  test('takes every file as one job, and solves nothing while they stay the same', async () => {
    const cloud = await startCloud();
    const night = async (day) => {
      const since = cloud.calls.length;
      await cloud.invoke('splitter', { ...sample('schedule'), time: `2026-07-0${day}T02:00:00Z` });
      await cloud.pump.drain();
      return [cloud.solvedAgain(since), (await cloud.summary('scheduled')).totals.cohorts];
    };
    await cloud.bucket.put('scheduled/a.csv', EXPORT);
    await cloud.bucket.put('scheduled/science/Physics.csv', 'student,course\n1,PHY101\n');
    expect([await night(1), await night(2)]).toEqual([
      [3, 3],
      [0, 3],
    ]);
    await cloud.bucket.put('scheduled/b.csv', 'student,course\n2,MTH101\n');
    expect(await night(3)).toEqual([4, 4]);
  });
});

test('a batch send that partly fails is finished, without repeating the rest', async () => {
  const cloud = await startCloud();
  cloud.intercept = async ({ role, command, input }, proceed) => {
    if (role !== 'splitter' || command !== 'SendMessageBatch' || input.Entries.length < 2) return proceed();
    const response = await proceed({ ...input, Entries: input.Entries.slice(1) });
    response.output.Failed = [{ Id: input.Entries[0].Id, SenderFault: false, Code: 'InternalError' }];
    return response;
  };
  await cloud.invoke('splitter', await cloud.uploadEvent('a.csv', EXPORT));
  expect((await cloud.pump.receive('solve')).map(({ body }) => JSON.parse(body).cohort).sort()).toEqual([0, 1]);
});

test('a conditional write that meets a 409, or a 404 for If-Match, is tried again within the call', async () => {
  const cloud = await startCloud();
  const conflicted = new Set();
  cloud.intercept = ({ input }, proceed) => {
    const write = `${input.Key} ${input.IfMatch}`;
    if (!input.Body || !(input.IfNoneMatch || input.IfMatch) || conflicted.has(write)) return proceed();
    conflicted.add(write);
    throw awsError(input.IfMatch ? 404 : 409);
  };
  for (const content of [EXPORT, `${EXPORT}\n`])
    await cloud.invoke('splitter', await cloud.uploadEvent('a.csv', content));
  expect(await cloud.invoke('solver', { Records: await cloud.pump.receive('solve') })).toEqual({
    batchItemFailures: [],
  });
  await cloud.pump.drain();
  // How many writes there are depends on which of the two jobs ends first.
  const creations = [...conflicted].filter((write) => write.endsWith(' undefined'));
  expect(creations.length).toBeGreaterThan(10);
  expect(conflicted.size).toBeGreaterThan(creations.length);
  expect((await cloud.summary('a.csv')).status).toBe('complete');
});

test('a malformed message fails alone, and ends in the last dead-letter queue', async () => {
  const cloud = await startCloud();
  await cloud.invoke('splitter', await cloud.uploadEvent('a.csv', EXPORT));
  const good = await cloud.pump.receive('solve');
  const bad = ['not json', '{"schemaVersion":1,"type":"solve","job":"../x","attempt":"1","cohort":0}'].map(
    (body, id) => ({ messageId: `bad-${id}`, body }),
  );
  const failures = { batchItemFailures: [{ itemIdentifier: 'bad-0' }, { itemIdentifier: 'bad-1' }] };
  expect(await cloud.invoke('solver', { Records: [good[0], ...bad, good[1]] })).toEqual(failures);
  expect(await cloud.invoke('aggregator', { Records: [...bad, ...(await cloud.pump.receive('aggregate'))] })).toEqual(
    failures,
  );
  expect((await cloud.summary('a.csv')).status).toBe('complete');

  await cloud.sqs.send(new SendMessageCommand({ QueueUrl: cloud.emulator.urls.solve, MessageBody: 'not json' }));
  await cloud.pump.drain();
  expect(await cloud.pump.receive('aggregate-dead-letters')).toMatchObject([{ body: 'not json' }]);
});

test('a job of over 1,000 cohorts is listed to its end', async () => {
  const cloud = await startCloud();
  await cloud.submit(
    'a.csv',
    `programme,student,course\n${Array.from({ length: 1005 }, (_, id) => `P${id},${id},LAW101\n`).join('')}`,
  );
  expect(await cloud.summary('a.csv')).toMatchObject({ status: 'complete', totals: { cohorts: 1005 } });
});

test('a solver near its deadline returns its best so far, and says so', async () => {
  const cloud = await startCloud({ settings: { formats: [], timeLimit: 80_000 } });
  await cloud.invoke('splitter', await cloud.uploadEvent('a.csv', syntheticExport(200)));
  await solver({ Records: await cloud.pump.receive('solve') }, cloud.services.solver, {
    getRemainingTimeInMillis: () => 100,
  });
  await cloud.pump.drain();
  const { status, cohorts, warnings } = await cloud.summary('a.csv');
  expect([status, cohorts[0].cutShort, warnings.some(({ kind }) => kind === 'cut-short')]).toEqual([
    'complete',
    true,
    true,
  ]);
});
