import type { Node } from 'constructs';
import { z } from 'zod';

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

const configSchema = z.object({
  email: z.email().optional(),
  schedule: z.string().regex(/^(cron|rate|at)\(.+\)$/, 'must be an expression such as cron(0 2 * * ? *)'),
  timeZone: z.string().refine(isTimeZone, 'must be a time zone such as Africa/Lagos'),
  // The range that an SQS event source allows.
  solverConcurrency: z.coerce.number().int().min(2).max(1000),
  // It has no default, because an account whose quota is low may reserve none.
  splitterConcurrency: z.coerce.number().int().min(1).max(1000).optional(),
});

export type Config = z.output<typeof configSchema>;

/** Reads the deployment's settings from cdk.json and `--context`. */
export function readConfig(node: Node): Config {
  const given = Object.fromEntries(Object.keys(configSchema.shape).map((key) => [key, node.tryGetContext(key)]));
  const { data, error } = configSchema.safeParse(given);
  if (data) return data;
  throw new Error(`Check cdk.json and --context:\n${z.prettifyError(error)}`);
}
