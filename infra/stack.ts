import { Aws, CfnOutput, Duration, Stack, TimeZone, Validations } from 'aws-cdk-lib';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { ContextAttribute, Schedule, ScheduleExpression, ScheduleTargetInput } from 'aws-cdk-lib/aws-scheduler';
import { LambdaInvoke } from 'aws-cdk-lib/aws-scheduler-targets';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import {
  CATALOGUE_KEY,
  editionKey,
  latestKey,
  PREFIX,
  resultsPrefix,
  SETTINGS_KEY,
  statusKey,
  workKey,
} from '../lib/pipeline/keys.ts';
import {
  BOOKS,
  CHANGES_PDF,
  CHECKS,
  GROUPING,
  PICTURE,
  SHEETS,
  SUMMARIES,
  SUMMARY,
} from '../lib/problem/result-files.ts';
import { Alerts } from './alerts.ts';
import type { FunctionName } from './bundle.ts';
import type { Config } from './config.ts';
import { Queues } from './queues.ts';
import { BATCH_WINDOW_SECONDS, SIZES } from './sizes.ts';
import { StageFunction } from './stage-function.ts';
import { Storage } from './storage.ts';

const ANY_RESULT = resultsPrefix('*', '*');
const ANY_BOOK = `${ANY_RESULT}${BOOKS}*`;
const ANY_ENTRY = editionKey.entry('*', '*', '*');

export class BroadsheetStack extends Stack {
  readonly #config: Config;
  readonly #alerts: Alerts;
  readonly #storage: Storage;
  readonly #queues: Queues;

  constructor(scope: Construct, id: string, config: Config) {
    super(scope, id, { description: 'Broadsheet: groups students onto result sheets' });
    this.#config = config;
    this.#alerts = new Alerts(this, 'Alerts', config.email);
    this.#storage = new Storage(this, 'Storage');
    this.#queues = new Queues(this, 'Queues', this.#alerts);
    this.#addSchedule(this.#addSplitter());
    this.#addSolver();
    this.#addAggregator();

    const { bucketName, officerPolicy } = this.#storage;
    this.#output('BucketName', bucketName, 'For broadsheet submit --bucket');
    this.#output('UploadTo', `s3://${bucketName}/${PREFIX.incoming}`, 'Each upload here starts a job');
    this.#output(
      'ScheduledExports',
      `s3://${bucketName}/${PREFIX.scheduled}`,
      'The schedule takes all of these as one job',
    );
    this.#output('ResultsIn', `s3://${bucketName}/${PREFIX.results}`, 'A folder per export, and in it one per job');
    this.#output(
      'ConsoleLink',
      `https://console.aws.amazon.com/s3/buckets/${bucketName}?region=${Aws.REGION}`,
      'For officers, who may not list the buckets',
    );
    this.#output('OfficerPolicyArn', officerPolicy.managedPolicyArn, 'Attach this to exam officers');
    this.#output('TopicArn', this.#alerts.topic.topicArn, 'Hears of ended jobs and alarms');
    this.#output('AggregateQueueArn', this.#queues.aggregate.queueArn, 'For the runbook');
    this.#output('AggregateDeadLettersArn', this.#queues.aggregateDeadLetters.queueArn, 'For the runbook');
  }

  #addSplitter(): StageFunction {
    const [storage, queues] = [this.#storage, this.#queues];
    const splitter = this.#function('Splitter', 'splitter', queues.splitterDeadLetters);
    const published = storage.keys(
      ANY_RESULT + SUMMARY,
      ANY_ENTRY,
      editionKey.unregistered('*'),
      latestKey('*'),
      statusKey.decision('*'),
      statusKey.reservation('*', '*', '*'),
    );
    splitter.allow(['s3:GetObject', 's3:GetObjectVersion'], storage.under(PREFIX.incoming));
    splitter.allow(
      ['s3:GetObject'],
      [
        ...storage.under(PREFIX.scheduled),
        ...storage.keys(SETTINGS_KEY, CATALOGUE_KEY, ANY_BOOK, ANY_RESULT + GROUPING),
        ...published,
      ],
    );
    splitter.allow(
      ['s3:PutObject'],
      [
        ...storage.keys(workKey.manifest('*'), workKey.rejected('*'), workKey.cohort('*', '*'), statusKey.receipt('*')),
        ...storage.keys(ANY_RESULT + PICTURE, ANY_RESULT + CHECKS),
        ...published,
      ],
    );
    splitter.allow(['sqs:SendMessage'], [queues.solve.queueArn, queues.aggregate.queueArn]);
    splitter.allow(['sns:Publish'], [this.#alerts.topic.topicArn]);
    storage.sendUploadsTo(splitter.function);

    // Off until an operator turns it on, to redrive the events that the splitter died on.
    const redrive = new SqsEventSource(queues.splitterDeadLetters, {
      enabled: false,
      batchSize: 1,
      reportBatchItemFailures: true,
    });
    splitter.function.addEventSource(redrive);
    this.#output('SplitterRedriveId', redrive.eventSourceMappingId, 'For the runbook');
    return splitter;
  }

  #addSchedule(splitter: StageFunction): void {
    const { schedule, timeZone } = this.#config;
    const input = ScheduleTargetInput.fromObject({ source: 'aws.scheduler', time: ContextAttribute.scheduledTime });
    new Schedule(this, 'Schedule', {
      description: `Groups everything under ${PREFIX.scheduled} as one job`,
      schedule: ScheduleExpression.expression(schedule, TimeZone.of(timeZone)),
      target: new LambdaInvoke(splitter.function, {
        input,
        deadLetterQueue: this.#queues.splitterDeadLetters,
        retryAttempts: 5,
      }),
    });
    for (const role of this.node.children.filter(({ node }) => node.id.startsWith('SchedulerRole'))) {
      Validations.of(role).acknowledge({
        id: 'AwsSolutions-IAM5',
        reason: "The wildcard stands for the splitter's own versions.",
      });
    }
  }

  #addSolver(): void {
    const [storage, queues] = [this.#storage, this.#queues];
    const solver = this.#function('Solver', 'solver');
    solver.allow(['s3:GetObject'], storage.keys(workKey.cohort('*', '*')));
    solver.allow(
      ['s3:GetObject', 's3:PutObject'],
      storage.keys(
        workKey.grouping('*', '*'),
        workKey.result('*', '*'),
        ANY_BOOK,
        `${ANY_RESULT}${SHEETS}*`,
        `${ANY_RESULT}${SUMMARIES}*`,
      ),
    );
    solver.allow(['sqs:SendMessage'], [queues.aggregate.queueArn]);
    // One cohort a call, so that each has the whole timeout, and a crash takes no other with it.
    const maxConcurrency = this.#config.solverConcurrency;
    solver.function.addEventSource(
      new SqsEventSource(queues.solve, { batchSize: 1, maxConcurrency, reportBatchItemFailures: true }),
    );
  }

  #addAggregator(): void {
    const [storage, queues] = [this.#storage, this.#queues];
    const aggregator = this.#function('Aggregator', 'aggregator');
    const files = [
      GROUPING,
      'changes.json',
      CHANGES_PDF,
      'grouping.csv',
      'gpa.json',
      'gpa.csv',
      'rejected.csv',
      'report.html',
      SUMMARY,
    ].map((file) => ANY_RESULT + file);
    const markers = [
      workKey.failure('*', '*', '*'),
      workKey.claim('*', '*', '*'),
      workKey.announced('*', '*'),
      statusKey.report('*', '*', '*'),
      statusKey.progress('*'),
      statusKey.ended('*', '*'),
    ];
    aggregator.allow(
      ['s3:GetObject'],
      [
        ...storage.under(PREFIX.work),
        ...storage.keys(...[SUMMARY, PICTURE, CHECKS].map((file) => ANY_RESULT + file), ANY_BOOK, ANY_ENTRY),
      ],
    );
    aggregator.allow(['s3:PutObject'], storage.keys(...files, ...markers, ANY_ENTRY));
    aggregator.allow(['sns:Publish'], [this.#alerts.topic.topicArn]);
    for (const queue of [queues.aggregate, queues.solveDeadLetters]) {
      const maxBatchingWindow = Duration.seconds(BATCH_WINDOW_SECONDS);
      aggregator.function.addEventSource(
        new SqsEventSource(queue, {
          batchSize: 500,
          maxBatchingWindow,
          maxConcurrency: 2,
          reportBatchItemFailures: true,
        }),
      );
    }
  }

  #function(id: string, name: FunctionName, deadLetterQueue?: IQueue): StageFunction {
    const stage = new StageFunction(this, id, {
      name,
      memorySize: SIZES[name].megabytes,
      timeout: Duration.seconds(SIZES[name].seconds),
      deadLetterQueue,
      reservedConcurrentExecutions: name === 'splitter' ? this.#config.splitterConcurrency : undefined,
      environment: {
        BUCKET_NAME: this.#storage.bucketName,
        SOLVE_QUEUE_URL: this.#queues.solve.queueUrl,
        AGGREGATE_QUEUE_URL: this.#queues.aggregate.queueUrl,
        TOPIC_ARN: this.#alerts.topic.topicArn,
      },
    });
    // On the whole bucket, because without it S3 answers 403 for a missing key, where the stages expect 404.
    stage.allow(['s3:ListBucket'], [this.#storage.bucketArn]);
    return stage;
  }

  #output(id: string, value: string, description: string): void {
    new CfnOutput(this, id, { value, description });
  }
}
