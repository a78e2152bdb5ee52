import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Pool, type Thread } from '../pipeline/pool.ts';
import type { Reply } from './worker.ts';

/** The worker lies beside this file, with the same extension: as source, compiled or bundled. */
const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

/** Left alone, V8 gives each thread's short-lived objects about 100 MB more, and is no faster for it. */
const YOUNG_MEGABYTES = 32;

/** Runs tasks on worker threads, which keep no idle process alive. */
export class ThreadPool extends Pool {
  constructor(threads = availableParallelism()) {
    super(threads, startThread);
  }
}

function startThread(onLost: () => void): Thread {
  // The parent's flags are not passed on: some, such as --input-type, stop a worker from starting.
  const worker = new Worker(WORKER, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } });
  let task: { resolve(output: unknown): void; reject(error: unknown): void } | undefined;
  let isStopping = false;
  let markStarted = (): void => {};
  const settle = (reply: Reply): void => {
    markStarted();
    if (!('ready' in reply)) {
      if ('output' in reply) task?.resolve(reply.output);
      else task?.reject(reply.error);
      task = undefined;
    }
    if (!task && !isStopping) worker.unref();
  };
  const lose = (error: unknown): void => {
    onLost();
    settle({ error });
  };
  worker.on('message', settle).on('error', lose);
  worker.on('exit', (code) => lose(new Error(`A worker thread stopped with code ${code}.`)));
  return {
    started: new Promise<void>((resolve) => (markStarted = resolve)),
    perform: (request) =>
      new Promise((resolve, reject) => {
        worker.postMessage(request);
        worker.ref();
        task = { resolve, reject };
      }),
    stop() {
      isStopping = true;
      return worker.terminate();
    },
  };
}
