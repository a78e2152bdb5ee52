// The emulator has no IAM and runs no bundles, so these hold what synth built against what the handlers do.

import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Pump } from '../../local/pump.ts';
import { execute, workspace } from '../support/cli.ts';
import { awsError, EXPORT, startCloud } from '../support/cloud.ts';
import { syntheticExport } from '../support/cohorts.ts';
import { department } from '../support/department.ts';
import { workbook } from '../support/reading.ts';
import { synth } from '../support/synth.ts';

const { folder, find } = await synth();

/** A resource in the template as `bucket`, `bucket/key`, or the logical id less its hash. */
function nameOf(resource) {
  if (!resource['Fn::Join']) return (resource.Ref ?? resource['Fn::GetAtt'][0]).slice(0, -8);
  const last = resource['Fn::Join'][1].at(-1);
  return typeof last === 'string' ? `bucket${last}` : 'bucket';
}

const grantsOf = ({ PolicyDocument }) =>
  PolicyDocument.Statement.flatMap(({ Action, Resource }) =>
    [Action].flat().flatMap((action) => [Resource].flat().map((resource) => `${action} ${nameOf(resource)}`)),
  );
const roleGrants = (role) => grantsOf(find('IAM::Policy', role[0].toUpperCase() + role.slice(1))[0]);
const covers = (grant, need) => new RegExp(`^${grant.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(need);

/** The permissions that AWS asks for a call. */
function needsOf({ command, input }) {
  const object = `bucket/${input.Key}`;
  const queue = input.QueueUrl?.endsWith('/solve') ? 'QueuesSolve' : 'QueuesAggregate';
  const read = [`s3:${input.VersionId ? 'GetObjectVersion' : 'GetObject'} ${object}`, 's3:ListBucket bucket'];
  return {
    GetObject: read,
    HeadObject: read,
    PutObject: [`s3:PutObject ${object}`, ...(input.IfMatch ? [`s3:GetObject ${object}`] : [])],
    ListObjectsV2: ['s3:ListBucket bucket'],
    SendMessageBatch: [`sqs:SendMessage ${queue}`],
    ChangeMessageVisibility: [`sqs:ChangeMessageVisibility ${queue}`],
    Publish: ['sns:Publish AlertsTopic'],
  }[command];
}

test('each role allows the calls that its handler makes, and has no grant of ours that goes unused', async () => {
  const cloud = await startCloud({ settings: { grading: { scale: 'nuc-5' } } });
  const content = `${EXPORT}Law,2,9,Di,,1\nLaw,2,ID-771,Quilla,LAW202,\n`;
  cloud.intercept = ({ role, input }, proceed) =>
    role === 'solver' && input.Key?.endsWith('/cohorts/1.json') ? Promise.reject(awsError(500)) : proceed();
  await cloud.submit('a.csv', content);
  cloud.intercept = ({ input }, proceed) => proceed({ ...input, VersionId: undefined });
  await cloud.bucket.put('incoming/a.csv', content, { Metadata: { 'broadsheet-token': 'a'.repeat(32) } });
  await cloud.pump.drain();
  await cloud.submit('unreadable.csv', '');
  for (const text of [EXPORT, EXPORT.replace('58', '85'), EXPORT]) await cloud.submit('again.csv', text);

  const { job } = JSON.parse(readFileSync('test/stored/v1/summary.json'));
  const old = ['summary.json', 'grouping.json'].map((file) => [
    `results/b.csv/${job}/${file}`,
    readFileSync(`test/stored/v1/${file}`),
  ]);
  for (const [key, bytes] of [...old, ['config/settings.json', '{"revise": true}']]) await cloud.bucket.put(key, bytes);
  for (const text of [EXPORT, content]) await cloud.submit('b.csv', text);

  await cloud.bucket.put('scheduled/a.csv', EXPORT);
  const schedule = () => cloud.invoke('splitter', { source: 'aws.scheduler', time: '2026-07-01T02:00:00Z' });
  await schedule();
  for (const queue of ['solve', 'aggregate', 'solve']) await cloud.pump.step(queue);
  await schedule();
  await cloud.pump.drain();
  await cloud.invoke('aggregator', {
    Records: [{ body: cloud.calls.findLast(({ input }) => input.Entries).input.Entries[0].MessageBody }],
  });
  await cloud.invoke('splitter', {
    Records: [{ eventName: 'ObjectCreated:Put', s3: { object: { key: 'incoming/a.csv', versionId: 'v1' } } }],
  });
  await cloud.invoke('solver', {
    Records: [{ body: cloud.calls.find(({ input }) => input.Entries).input.Entries[0].MessageBody }],
  });

  for (const role of ['splitter', 'solver', 'aggregator']) {
    const grants = roleGrants(role);
    const needs = cloud.calls.filter((call) => call.role === role).flatMap(needsOf);
    expect(needs.filter((need) => !grants.some((grant) => covers(grant, need)))).toEqual([]);
    // Lambda itself uses the rest: for logs, for event sources and for the splitter's dead letters.
    const ours = grants.filter((grant) => /^(s3:|sns:|sqs:SendMessage Queues(Solve|Aggregate)$)/.test(grant));
    expect(ours.filter((grant) => !needs.some((need) => covers(grant, need)))).toEqual([]);
    expect(grants.filter((grant) => covers(grant, 's3:PutObject bucket/incoming/results/a/b/summary.json'))).toEqual(
      [],
    );
  }
});

test('an officer may upload and download, and no more', () => {
  expect(grantsOf(find('IAM::ManagedPolicy')[0]).sort()).toEqual([
    's3:AbortMultipartUpload bucket/incoming/*',
    's3:AbortMultipartUpload bucket/scheduled/*',
    's3:GetObject bucket/results/*',
    's3:GetObject bucket/status/*',
    's3:ListBucket bucket',
    's3:PutObject bucket/incoming/*',
    's3:PutObject bucket/scheduled/*',
  ]);
});

test("the bundles carry neither the officer's page nor its stand-ins for Node", () => {
  const bundles = readdirSync(folder).filter((name) => name.startsWith('asset.'));
  const files = bundles.flatMap((name) => readdirSync(join(folder, name)).map((file) => join(folder, name, file)));
  expect(files.filter((file) => !/\.(mjs|wasm|ttf|trie)$/.test(file))).toEqual([]);
  // The bundler names each source file in a comment.
  const sources = files.flatMap((file) => readFileSync(file, 'latin1').match(/(?<=^\/\/ )lib\/\S+$/gm) ?? []);
  expect(sources).toContain('lib/platform/node.ts');
  expect(sources.filter((file) => /^lib\/(page|platform\/browser)\/|for-page/.test(file))).toEqual([]);
});

test('the bundles, away from node_modules, write the same files as the command line', async () => {
  const cloud = await startCloud({ settings: { runs: 2 } });
  const rows = syntheticExport(120)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const space = workspace({ 'a.xlsx': workbook({ Marks: rows }) });
  const logs = [];
  const invokeBundle = async (name, event) => {
    const [{ Code, Environment }] = find('Lambda::Function', name[0].toUpperCase() + name.slice(1));
    const cwd = workspace().cwd;
    cpSync(join(folder, `asset.${Code.S3Key.replace('.zip', '')}`), cwd, { recursive: true });
    const script = `import { json } from 'node:stream/consumers';
      const { handler } = await import('${pathToFileURL(join(cwd, 'index.mjs'))}');
      console.log(JSON.stringify((await handler(await json(process.stdin), { getRemainingTimeInMillis: () => 3e5 })) ?? {}));`;
    const variables = Object.keys(Environment.Variables).map((key) => [key, cloud.emulator.environment[key]]);
    const env = { ...cloud.emulator.sdkEnvironment, ...Object.fromEntries(variables) };
    const { stdout, stderr } = await execute(
      ['--input-type=module', '-e', script],
      { cwd, env },
      JSON.stringify(event),
    );
    logs.push(stdout, stderr);
    return JSON.parse(stdout.trim().split('\n').at(-1));
  };
  await cloud.bucket.put('incoming/a.xlsx', space.bytes('a.xlsx'));
  await new Pump(cloud.emulator, invokeBundle).drain();
  await space.broadsheet('run a.xlsx --runs 2');

  expect(logs.join('')).not.toMatch(/ERROR/);
  expect(logs.join('')).toMatch(/"Cohort solved".*"job":"\w+","cohort":0[\s\S]*"CloudWatchMetrics"/);
  const { results } = await cloud.latest('a.xlsx');
  for (const file of ['grouping.json', 'grouping.csv', 'sheets/csc-4.pdf', 'sheets/csc-4.xlsx']) {
    expect(Buffer.from(await cloud.bucket.get(results + file)).equals(space.bytes(`results/${file}`)), file).toBe(true);
  }
  const markup = (html) => html.slice(0, html.lastIndexOf('<script>'));
  expect(markup(await cloud.text(`${results}report.html`))).toBe(markup(space.text('results/report.html')));

  // Each format has a library that loads only when it is needed.
  await cloud.bucket.put('incoming/dept.zip', zipSync(department()));
  await new Pump(cloud.emulator, invokeBundle).drain();
  expect(await cloud.summary('dept.zip')).toMatchObject({ status: 'complete', totals: { students: 86 } });

  const files = department();
  files['settings.json'] = Buffer.from(String(files['settings.json']).replace('{', '{"revise": true,'));
  files['marks/GEO302 late.csv'] = Buffer.from('Matric No,Score\nGEO/23/0007,58\n');
  await cloud.bucket.put('incoming/dept.zip', zipSync(files));
  await new Pump(cloud.emulator, invokeBundle).drain();
  expect(await cloud.summary('dept.zip')).toMatchObject({
    revision: { reprint: 1 },
    files: expect.arrayContaining(['changes.pdf']),
  });

  // Without its WebAssembly the solver must fail on this export, or the run above did not use it.
  const [{ Code }] = find('Lambda::Function', 'Solver');
  rmSync(join(folder, `asset.${Code.S3Key.replace('.zip', '')}`, 'highs.wasm'));
  await cloud.invoke('splitter', await cloud.uploadEvent('b.xlsx', space.bytes('a.xlsx')));
  expect((await invokeBundle('solver', { Records: await cloud.pump.receive('solve') })).batchItemFailures).toHaveLength(
    1,
  );
});
