import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { TaskRunner } from '../pipeline/tasks.ts';
import type { Reply } from './worker.ts';

/** The worker lies beside this file, with the same extension: as source, compiled or bundled. */
const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

/** Left alone, V8 gives each thread's short-lived objects about 100 MB more, and is no faster for it. */
const YOUNG_MEGABYTES = 32;

interface Pending {
  request: object;
  resolve(output: never): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  started: Promise<void>;
  task?: Pending;
}

/** Runs tasks on worker threads, which start when first needed and keep no idle process alive. */
export class ThreadPool implements TaskRunner {
  readonly threads: number;
  readonly #running = new Set<Thread>();
  readonly #waiting: Pending[] = [];
  #closed: { reason: unknown } | undefined;

  constructor(threads = availableParallelism()) {
    this.threads = threads;
  }

  async ready(): Promise<void> {
    while (!this.#closed && this.#running.size < this.threads) this.#start();
    await Promise.all([...this.#running].map(({ started }) => started));
  }

  run: TaskRunner['run'] = (name, input) =>
    new Promise((resolve, reject) => {
      if (this.#closed) return reject(this.#closed.reason);
      this.#waiting.push({ request: { name, input }, resolve, reject });
      this.#dispatch();
    });

  /** Stops at once. Tasks that have not ended are rejected with `reason`. */
  async close(reason: unknown = new Error('The threads were stopped.')): Promise<void> {
    this.#closed ??= { reason };
    const threads = [...this.#running];
    for (const task of [...this.#waiting.splice(0), ...threads.map((thread) => thread.task)]) task?.reject(reason);
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }

  #dispatch(): void {
    while (this.#waiting.length > 0) {
      const thread =
        [...this.#running].find(({ task }) => !task) ?? (this.#running.size < this.threads && this.#start());
      if (!thread) return;
      thread.task = this.#waiting.shift();
      thread.worker.ref();
      thread.worker.postMessage(thread.task?.request);
    }
  }

  #start(): Thread {
    // The parent's flags are not passed on: some, such as --input-type, stop a worker from starting.
    const worker = new Worker(WORKER, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } });
    let markStarted = (): void => {};
    const thread: Thread = { worker, started: new Promise((resolve) => (markStarted = resolve)) };
    const settle = (reply: Reply): void => {
      markStarted();
      if (!('ready' in reply)) {
        if ('output' in reply) thread.task?.resolve(reply.output as never);
        else thread.task?.reject(reply.error);
        thread.task = undefined;
        this.#dispatch();
      }
      if (!thread.task && !this.#closed) worker.unref();
    };
    const lose = (error: unknown): void => {
      if (this.#running.delete(thread)) settle({ error });
    };
    worker.on('message', settle).on('error', lose);
    worker.on('exit', (code) => lose(new Error(`A worker thread stopped with code ${code}.`)));
    this.#running.add(thread);
    return thread;
  }
}
