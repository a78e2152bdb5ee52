// The page's end of the painter, whose worker starts on first use.
import { type Remote, wrap } from 'comlink';
import { scriptUrl } from '../workers/embedded.ts';
import type { Paint, Painting } from './painter.ts';

const keys = new WeakMap<Blob, number>();
let lastKey = 0;
let painter: Promise<{ paint: Remote<Paint>; crashed: Promise<never> }> | undefined;

async function start(): NonNullable<typeof painter> {
  const worker = new Worker(await scriptUrl('painter'), { name: 'painter' });
  const crashed = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      painter = undefined;
      reject(new Error(event.message));
    };
  });
  return { paint: wrap<Paint>(worker), crashed };
}

export async function paintPage(pdf: Blob, page: number, width: number): Promise<Painting> {
  const key = keys.get(pdf) ?? ++lastKey;
  keys.set(pdf, key);
  painter ??= start();
  const { paint, crashed } = await painter;
  return Promise.race([paint(key, pdf, page, width), crashed]);
}
