import { Aws, Duration, Fn, RemovalPolicy, Validations } from 'aws-cdk-lib';
import { ManagedPolicy, PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { CfnPermission, type IFunction } from 'aws-cdk-lib/aws-lambda';
import { BlockPublicAccess, Bucket, BucketEncryption, type CfnBucket } from 'aws-cdk-lib/aws-s3';
import { Construct } from 'constructs';
import { PREFIX } from '../lib/pipeline/keys.ts';

/** The bucket, and what an officer may do in it. */
export class Storage extends Construct {
  /**
   * The bucket refers to the splitter, so the splitter cannot refer to the bucket. Both use this
   * name instead, which the stack's id makes unique.
   */
  readonly bucketName = `broadsheet-${Fn.select(2, Fn.split('/', Aws.STACK_ID))}`;
  readonly bucketArn = `arn:${Aws.PARTITION}:s3:::${this.bucketName}`;
  readonly officerPolicy: ManagedPolicy;
  readonly #bucket: Bucket;

  constructor(scope: Construct, id: string) {
    super(scope, id);
    this.#bucket = new Bucket(this, 'Bucket', {
      bucketName: this.bucketName,
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      encryption: BucketEncryption.S3_MANAGED,
      enforceSSL: true,
      // Versions let the splitter read exactly the upload that its event names.
      versioned: true,
      removalPolicy: RemovalPolicy.RETAIN,
      lifecycleRules: [
        {
          noncurrentVersionExpiration: Duration.days(30),
          expiredObjectDeleteMarker: true,
          abortIncompleteMultipartUploadAfter: Duration.days(1),
        },
        // Longer than any queue keeps a message, so that a redriven one still finds its work.
        ...[PREFIX.work, PREFIX.status].map((prefix) => ({
          prefix,
          expiration: Duration.days(21),
          noncurrentVersionExpiration: Duration.days(1),
        })),
      ],
    });
    // The students' data outlives the stack, so the rule that it travels only over TLS must too.
    this.#bucket.policy?.applyRemovalPolicy(RemovalPolicy.RETAIN);
    Validations.of(this.#bucket).acknowledge({
      id: 'AwsSolutions-S1',
      reason: "Access logs belong in the institution's own log bucket or CloudTrail; see docs/deployment.md.",
    });

    this.officerPolicy = new ManagedPolicy(this, 'OfficerPolicy', {
      description: 'Upload exports to Broadsheet, and download its results',
      statements: [
        new PolicyStatement({
          actions: ['s3:PutObject', 's3:AbortMultipartUpload'],
          resources: this.under(PREFIX.incoming, PREFIX.scheduled),
        }),
        new PolicyStatement({ actions: ['s3:GetObject'], resources: this.under(PREFIX.results, PREFIX.status) }),
        new PolicyStatement({ actions: ['s3:ListBucket'], resources: [this.bucketArn] }),
      ],
    });
    // IAM refuses to delete a policy that is still attached to a group, which would fail `cdk destroy`.
    this.officerPolicy.applyRemovalPolicy(RemovalPolicy.RETAIN);
    Validations.of(this.officerPolicy).acknowledge({
      id: 'AwsSolutions-IAM5',
      reason: 'Each wildcard stands for the keys under one prefix.',
    });
  }

  /** The ARNs of keys, which may hold `*`. */
  keys(...keys: string[]): string[] {
    return keys.map((key) => `${this.bucketArn}/${key}`);
  }

  under(...prefixes: string[]): string[] {
    return this.keys(...prefixes.map((prefix) => `${prefix}*`));
  }

  /** Only `incoming/` starts jobs, and no function may write there, so results can never start one. */
  sendUploadsTo(splitter: IFunction): void {
    const permission = new CfnPermission(this, 'InvokeSplitter', {
      action: 'lambda:InvokeFunction',
      functionName: splitter.functionArn,
      principal: 's3.amazonaws.com',
      sourceAccount: Aws.ACCOUNT_ID,
      sourceArn: this.bucketArn,
    });
    // Set on the bucket itself: the usual way adds a fourth function, with wide permissions.
    const bucket = this.#bucket.node.defaultChild as CfnBucket;
    const filter = { s3Key: { rules: [{ name: 'prefix', value: PREFIX.incoming }] } };
    bucket.notificationConfiguration = {
      lambdaConfigurations: [{ event: 's3:ObjectCreated:*', function: splitter.functionArn, filter }],
    };
    bucket.node.addDependency(permission);
  }
}
