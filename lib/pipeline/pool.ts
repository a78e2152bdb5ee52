import type { TaskRunner, tasks } from './tasks.ts';

export interface Request {
  name: keyof typeof tasks;
  input: never;
}

/** A worker, of Node or of a browser. It is given one task at a time. */
export interface Thread {
  started: Promise<unknown>;
  perform(request: Request): Promise<unknown>;
  stop(): unknown;
}

interface Pending {
  request: Request;
  resolve(output: never): void;
  reject(error: unknown): void;
}

/** Shares tasks among threads, which start when first needed. One that calls `onLost` is replaced. */
export class Pool implements TaskRunner {
  readonly threads: number;
  readonly #startThread: (onLost: () => void) => Thread;
  /** Each with the task that it has in hand. */
  readonly #running = new Map<Thread, Pending | undefined>();
  readonly #waiting: Pending[] = [];
  #closed: { reason: unknown } | undefined;

  constructor(threads: number, startThread: (onLost: () => void) => Thread) {
    this.threads = threads;
    this.#startThread = startThread;
  }

  async ready(): Promise<void> {
    while (!this.#closed && this.#running.size < this.threads) this.#start();
    await Promise.all([...this.#running.keys()].map(({ started }) => started));
  }

  run: TaskRunner['run'] = (name, input) =>
    new Promise((resolve, reject) => {
      if (this.#closed) return reject(this.#closed.reason);
      this.#waiting.push({ request: { name, input: input as never }, resolve, reject });
      this.#dispatch();
    });

  /** Stops at once. Tasks that have not ended are rejected with `reason`. */
  async close(reason: unknown = new Error('The threads were stopped.')): Promise<void> {
    this.#closed ??= { reason };
    for (const task of [...this.#waiting.splice(0), ...this.#running.values()]) task?.reject(reason);
    await Promise.all([...this.#running.keys()].map((thread) => thread.stop()));
  }

  #dispatch(): void {
    while (this.#waiting.length > 0) {
      const idle = [...this.#running].find(([, task]) => !task)?.[0];
      const thread = idle ?? (this.#running.size < this.threads && this.#start());
      if (!thread) return;
      void this.#perform(thread, this.#waiting.shift() as Pending);
    }
  }

  async #perform(thread: Thread, task: Pending): Promise<void> {
    this.#running.set(thread, task);
    try {
      task.resolve((await thread.perform(task.request)) as never);
    } catch (error) {
      task.reject(error);
    }
    if (this.#running.has(thread)) this.#running.set(thread, undefined);
    this.#dispatch();
  }

  #start(): Thread {
    const thread = this.#startThread(() => this.#running.delete(thread));
    this.#running.set(thread, undefined);
    return thread;
  }
}
