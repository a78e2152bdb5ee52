// A worker thread of the pool: performs one task at a time.
import { parentPort } from 'node:worker_threads';
import type { Request } from '../pipeline/pool.ts';
import { tasks } from '../pipeline/tasks.ts';

export type Reply = { ready: true } | { output: unknown } | { error: unknown };

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', async ({ name, input }: Request) => {
  try {
    reply({ output: await tasks[name](input) });
  } catch (error) {
    reply({ error });
  }
});
reply({ ready: true });
