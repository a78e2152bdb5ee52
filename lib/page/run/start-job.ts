import { proxy, transfer } from 'comlink';
import { serveOn, startWorker } from '../workers/start.ts';
import type { Progress, Result } from './result.ts';
import type { Order } from './run-job.ts';

/** Runs a job on a worker, with a pool of others. The page starts them all, so that it can stop them all at once. */
export function startPrinting(
  order: Order,
  onProgress: (now: Progress) => void,
): { result: Promise<Result | undefined>; stop(): void } {
  const printer = startWorker('printer');
  const channels = Array.from(
    { length: order.settings.threads ?? navigator.hardwareConcurrency },
    () => new MessageChannel(),
  );
  const stops = [printer.stop, ...channels.map(({ port2 }) => serveOn(port2, 'tasks', printer.stop))];
  const stop = (): void => {
    for (const own of stops) own();
  };
  const ports = channels.map(({ port1 }) => port1);
  return { result: printer.api.runJob(order, transfer(ports, ports), proxy(onProgress)).finally(stop), stop };
}
