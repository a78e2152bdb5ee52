// What becomes of the files that she brings: a new job, or a change to the one in hand.

import { batch, signal } from '@preact/signals';
import { folder, startJob } from '../state/job.ts';
import { step } from '../state/steps.ts';
import { type Started, Stopped, startWorker } from '../workers/start.ts';
import { type Arrived, remark, remarks } from './arrived.ts';
import { addFiles } from './changes.ts';
import type { Arrival } from './dropped.ts';
import { namesakesOf } from './namesakes.ts';

export const isTakingIn = signal(false);
/** Files that have come while a job is open, until she has said what they are to it. */
export const waiting = signal<Arrived | undefined>(undefined);

let intake: Started<'intake'> | undefined;

export function prepareIntake(): Started<'intake'> {
  intake ??= startWorker('intake');
  return intake;
}

export function cancelIntake(): void {
  intake?.stop();
  intake = undefined;
}

export async function takeIn(
  coming: Arrival | Promise<Arrival | undefined>,
  then: (arrived: Arrived) => unknown = place,
): Promise<void> {
  const worker = prepareIntake();
  batch(() => {
    step.value = 'files';
    isTakingIn.value = true;
    remarks.value = [];
  });
  try {
    const { handle, ...dropped } = (await coming) ?? { files: undefined };
    if (!dropped.files) return;
    const taken = await worker.api.takeIn(dropped);
    for (const text of taken.remarks) remark(text);
    await then({ ...taken, handle });
  } catch (error) {
    if (!(error instanceof Stopped)) remark((error as Error).message, true);
  } finally {
    isTakingIn.value = false;
    cancelIntake();
  }
}

function place(arrived: Arrived): unknown {
  if (!folder.value) return openJob(arrived);
  if (!arrived.isWhole && !arrived.settings && namesakesOf(arrived.folder.files, folder.value.files).size === 0)
    return addFiles(arrived, 'beside');
  waiting.value = arrived;
}

export function openJob({ folder: opened, settings: own = {}, hasResult, handle }: Arrived): void {
  // A book that exists keeps its way of grouping.
  const fresh = hasResult ? own : { objective: 'pages' as const, ...own };
  startJob({ folder: opened, settings: fresh, home: handle && { handle, opened } });
}
