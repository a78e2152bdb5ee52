import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { synth } from '../support/synth.ts';

const { template, find } = await synth({
  email: 'exams@example.org',
  schedule: 'cron(30 1 * * ? *)',
  timeZone: 'Africa/Lagos',
  solverConcurrency: '7',
  splitterConcurrency: '3',
});
const idOf = (reference) => reference.Ref ?? reference['Fn::GetAtt'][0];

test('the bucket is private, encrypted, TLS only, versioned and retained, and work expires', () => {
  const [bucket] = find('S3::Bucket');
  expect(Object.values(bucket.PublicAccessBlockConfiguration)).toEqual([true, true, true, true]);
  expect(bucket).toMatchObject({ BucketEncryption: expect.anything(), VersioningConfiguration: { Status: 'Enabled' } });
  for (const [{ id }] of ['S3::Bucket', 'S3::BucketPolicy', 'IAM::ManagedPolicy'].map((type) => find(type)))
    expect(template.Resources[id].DeletionPolicy).toBe('Retain');
  expect(find('S3::BucketPolicy')[0].PolicyDocument.Statement).toMatchObject([
    { Effect: 'Deny', Condition: { Bool: { 'aws:SecureTransport': 'false' } } },
  ]);
  const { Rules } = bucket.LifecycleConfiguration;
  expect(Rules.filter(({ ExpirationInDays }) => ExpirationInDays).map(({ Prefix }) => Prefix)).toEqual([
    'work/',
    'status/',
  ]);
  expect(Rules.find(({ Prefix }) => !Prefix).NoncurrentVersionExpiration).toEqual({ NoncurrentDays: 30 });
});

test('only incoming/ triggers the splitter', () => {
  const [trigger, ...others] = find('S3::Bucket')[0].NotificationConfiguration.LambdaConfigurations;
  expect([trigger.Filter.S3Key.Rules, idOf(trigger.Function), others]).toEqual([
    [{ Name: 'prefix', Value: 'incoming/' }],
    expect.stringMatching(/^Splitter/),
    [],
  ]);
});

test('there are three functions, whose logs expire', () => {
  expect(find('Lambda::Function')).toMatchObject(
    Array(3).fill({ Runtime: 'nodejs24.x', Architectures: ['arm64'], LoggingConfig: expect.anything() }),
  );
  expect(find('Lambda::Function', 'Splitter')[0].ReservedConcurrentExecutions).toBe(3);
  expect(find('Logs::LogGroup').map(({ RetentionInDays }) => RetentionInDays)).toEqual([90, 90, 90]);
  expect(idOf(find('Lambda::Function', 'Splitter')[0].DeadLetterConfig.TargetArn)).toContain('SplitterDeadLetters');
});

test("every event source keeps Lambda's rules for queues", () => {
  const sources = find('Lambda::EventSourceMapping');
  expect(sources).toHaveLength(4);
  for (const source of sources) {
    const [queue] = find('SQS::Queue', idOf(source.EventSourceArn));
    const [{ Timeout }] = find('Lambda::Function', idOf(source.FunctionName));
    expect(queue.VisibilityTimeout).toBeGreaterThanOrEqual(6 * Timeout + (source.MaximumBatchingWindowInSeconds ?? 0));
    expect(source.FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
    if (source.Enabled !== false) expect(queue.RedrivePolicy.maxReceiveCount).toBeGreaterThanOrEqual(5);
  }
  expect(find('Lambda::EventSourceMapping', 'Solver')).toMatchObject([
    { BatchSize: 1, ScalingConfig: { MaximumConcurrency: 7 } },
  ]);
});

test('the schedule and the e-mail address come from the context', () => {
  const [schedule] = find('Scheduler::Schedule');
  expect(schedule).toMatchObject({
    ScheduleExpression: 'cron(30 1 * * ? *)',
    ScheduleExpressionTimezone: 'Africa/Lagos',
  });
  expect(JSON.parse(schedule.Target.Input)).toEqual({
    ...JSON.parse(readFileSync('events/schedule.json', 'utf8')),
    time: '<aws.scheduler.scheduled-time>',
  });
  expect(find('SNS::Subscription')).toMatchObject([{ Protocol: 'email', Endpoint: 'exams@example.org' }]);
});

test('each dead-letter queue has an alarm, and each alarm tells the topic and is in the runbook', () => {
  const alarms = find('CloudWatch::Alarm');
  const watched = alarms.map(({ Dimensions, Metrics }) =>
    idOf((Dimensions ?? Metrics.at(-1).MetricStat.Metric.Dimensions)[0].Value),
  );
  expect(watched.sort()).toEqual(
    find('SQS::Queue')
      .map(({ id }) => id)
      .sort(),
  );
  for (const { AlarmActions, AlarmDescription } of alarms) {
    expect(AlarmActions).toEqual([{ Ref: find('SNS::Topic')[0].id }]);
    expect(readFileSync('docs/runbook.md', 'utf8')).toContain(`## ${/See (\w+) in/.exec(AlarmDescription)[1]}\n`);
  }
});

test('a bad context value is named', async () => {
  await expect(synth({ timeZone: 'Mars/Olympus' })).rejects.toThrow('must be a time zone');
  await expect(synth({}, ['--context', 'solverConcurrency=1'])).rejects.toThrow('solverConcurrency');
});
