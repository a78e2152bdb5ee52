import { readFileSync } from 'node:fs';
import { createServices } from '../functions/services.ts';
import type { FunctionName } from '../infra/bundle.ts';
import { PREFIX, resultsPrefix } from '../lib/pipeline/keys.ts';
import { type Message, messageSchema } from '../lib/pipeline/messages.ts';
import { openJob } from '../lib/pipeline/open-job.ts';
import { solve } from '../lib/pipeline/solve.ts';
import { split } from '../lib/pipeline/split.ts';
import { sourceFromBytes } from '../lib/read/source.ts';
import type { Emulator } from './emulator.ts';

const EXAMPLE = 'registrations.csv';

export interface SampleEvent {
  Records?: { s3?: { object: { key: string } }; body?: string }[];
}

/** Stores what an event needs in order to do real work, from the example export. Returns the function that it is for. */
export async function seedFor(event: SampleEvent, emulator: Emulator): Promise<FunctionName> {
  const services = createServices(emulator.connect(), emulator.environment);
  const bytes = readFileSync(new URL(`../examples/${EXAMPLE}`, import.meta.url));
  const [record] = event.Records ?? [];
  if (record?.body === undefined) {
    const key = record?.s3 ? decodeURIComponent(record.s3.object.key.replaceAll('+', ' ')) : PREFIX.scheduled + EXAMPLE;
    await services.store.put(key, bytes);
    return 'splitter';
  }

  const { type, job, attempt } = messageSchema.parse(JSON.parse(record.body));
  const asked: Message[] = [];
  const ports = {
    ...services,
    solveQueue: { send: async (messages: Message[]) => void asked.push(...messages) },
    aggregateQueue: { send: async () => {} },
  };
  const opened = await openJob({ inputs: [sourceFromBytes(EXAMPLE, bytes)], bucket: {} });
  await split({ job, attempt, results: resultsPrefix(EXAMPLE, job), ...opened }, ports);
  if (type === 'solve') return 'solver';
  for (const message of asked) await solve(message, ports);
  return 'aggregator';
}
