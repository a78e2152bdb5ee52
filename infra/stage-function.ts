import { resolve } from 'node:path';
import { type Duration, RemovalPolicy, Stage, Validations } from 'aws-cdk-lib';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { IQueue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import type { Environment } from '../functions/services.ts';
import { bundle, type FunctionName } from './bundle.ts';

export interface StageFunctionProps {
  name: FunctionName;
  memorySize: number;
  timeout: Duration;
  environment: Environment;
  /** Where asynchronous events go after Lambda's own two retries. */
  deadLetterQueue?: IQueue;
  reservedConcurrentExecutions?: number;
}

/** One stage's function, with its own log group, and a role that starts with nothing else. */
export class StageFunction extends Construct {
  readonly function: LambdaFunction;

  constructor(scope: Construct, id: string, { name, ...props }: StageFunctionProps) {
    super(scope, id);
    const folder = resolve(Stage.of(this)?.outdir ?? 'cdk.out', 'bundles', name);
    bundle(name, folder);
    const logGroup = new LogGroup(this, 'Logs', {
      retention: RetentionDays.THREE_MONTHS,
      removalPolicy: RemovalPolicy.RETAIN,
    });
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);
    this.function = new LambdaFunction(this, 'Function', {
      ...props,
      description: `Broadsheet's ${name}`,
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      code: Code.fromAsset(folder),
      handler: 'index.handler',
      logGroup,
      role,
    });
    Validations.of(this).acknowledge({
      id: 'AwsSolutions-L1',
      reason: 'The runtime is the version of Node that the tests run on.',
    });
    Validations.of(this).acknowledge({
      id: 'AwsSolutions-IAM5',
      reason: "Each wildcard stands for the keys under one of the stage's own prefixes.",
    });
  }

  allow(actions: string[], resources: string[]): void {
    this.function.addToRolePolicy(new PolicyStatement({ actions, resources }));
  }
}
