import { wrap } from 'comlink';
import { packedFiles, scriptUrl } from './embedded.ts';
import { keepInputErrors } from './errors.ts';
import type { ApiOf, Role, Start } from './main.ts';

/** A worker's functions, as the page calls them. Pass a callback through comlink's `proxy`. */
export type Calls<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export interface Started<R extends Role> {
  /** It can be called at once. After a crash or `stop`, every call that has not ended is rejected. */
  api: Calls<ApiOf<R>>;
  stop(reason?: Error): void;
}

/** What the calls of a worker are rejected with once the page has stopped it. */
export class Stopped extends Error {
  override name = 'Stopped';
}

keepInputErrors();

/** Starts a worker that serves calls on `port`, whose other end may be in another worker. Gives what stops it. */
export function serveOn(port: MessagePort, role: Role, onCrash: (error: Error) => void): () => void {
  let worker: Worker | undefined;
  let isStopped = false;
  const crash = (cause = 'it may have run out of memory'): void =>
    onCrash(new Error(`The browser could not finish this work (${cause}). Close other tabs, and try again.`));
  scriptUrl('workers')
    .then((url) => {
      if (isStopped) return;
      worker = new Worker(url, { name: role });
      worker.onerror = (event) => {
        event.preventDefault();
        crash(event.message);
      };
      worker.postMessage({ role, port, files: packedFiles() } satisfies Start, [port]);
    })
    .catch((error) => crash(error.message));
  return () => {
    isStopped = true;
    worker?.terminate();
  };
}

export function startWorker<R extends Role>(role: R): Started<R> {
  const { port1, port2 } = new MessageChannel();
  const remote = wrap(port1) as unknown as Record<string, (...args: unknown[]) => Promise<unknown>>;
  const pending = new Set<(error: Error) => void>();
  let ended: Error | undefined;
  const end = (error: Error): void => {
    ended ??= error;
    terminate();
    port1.close();
    for (const reject of pending) reject(ended);
    pending.clear();
  };
  const terminate = serveOn(port2, role, end);
  const call = (name: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (ended) return reject(ended);
      pending.add(reject);
      remote[name](...args)
        .then(resolve, reject)
        .finally(() => pending.delete(reject));
    });
  // With a `then`, it would be taken for a promise.
  const get = (_: object, name: string): unknown =>
    name === 'then' ? undefined : (...args: unknown[]) => call(name, args);
  return {
    api: new Proxy({}, { get }) as Calls<ApiOf<R>>,
    stop: (reason) => end(reason instanceof Error ? reason : new Stopped('The work was stopped.')),
  };
}

/** Has a worker do one thing, and gives its memory back. */
export function withWorker<R extends Role, T>(role: R, work: (api: Calls<ApiOf<R>>) => Promise<T>): Promise<T> {
  const { api, stop } = startWorker(role);
  return work(api).finally(stop);
}
