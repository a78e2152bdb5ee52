// Making the result of the job in hand.
import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { InputError } from '../../problem/input-error.ts';
import { type Merged, type Progress, printingOrder, type Result } from '../run/result.ts';
import { startPrinting } from '../run/start-job.ts';
import { withWorker } from '../workers/start.ts';
import { earlierFault, earlierFound, editionBefore, knownJobs, type Made, made, result, standing } from './editions.ts';
import { decide, folder, jobInput, jobNumber, settings } from './job.ts';
import { isReading, overview } from './reading.ts';

export { cohortOf, type Edition, type Place, type Result } from '../run/result.ts';
export { earlier, earlierFault, isIssued, isOutOfDate, isStale, noteIssued, result, savedEdition } from './editions.ts';

export type Printing =
  | { status: 'idle' }
  | ({ status: 'running' } & Progress)
  | { status: 'failed'; message: string }
  | { status: 'done'; result: Made };

export interface Bar {
  reason: 'reading' | 'nothing-read' | 'questions' | 'to-confirm' | 'errors';
  count: number;
}

const attempt = signal<Extract<Printing, { status: 'running' | 'failed' }> | undefined>(undefined);
let running: { stop?(): void } | undefined;

/** While another is made, or after that has failed, the last result is still in `result`. */
export const printing = computed<Printing>(
  () => attempt.value ?? (result.value ? { status: 'done', result: result.value } : { status: 'idle' }),
);

/** What stands in the way of a final edition. A draft can always be made. */
export const bars = computed<Bar[]>(() => {
  const read = overview.value;
  if (isReading.value || !read) return [{ reason: isReading.value ? 'reading' : 'nothing-read', count: 1 }];
  const all: Bar[] = [
    { reason: 'nothing-read', count: read.understood ? 0 : 1 },
    { reason: 'questions', count: read.questions },
    { reason: 'to-confirm', count: read.toConfirm },
    { reason: 'errors', count: read.errors.filter(({ kind }) => kind !== 'question').length },
  ];
  return all.filter(({ count }) => count > 0);
});

/**
 * It revises `earlier`, if there is one, unless `afresh`. Where nothing has changed since that edition, it makes no other
 * and says so. It never rejects: `printing` says how it ended.
 */
export async function print({
  draft,
  afresh = false,
}: {
  draft: boolean;
  afresh?: boolean;
}): Promise<'unchanged' | undefined> {
  if (!jobInput.value || (!draft && bars.value.length > 0)) return;
  cancel();
  const own: typeof running = {};
  running = own;
  const show = (now: Progress): void => {
    if (running === own) attempt.value = { status: 'running', ...now };
  };
  show({ stage: 'reading', done: 0, total: 0 });
  try {
    await earlierFound();
    if (running !== own) return;
    if (earlierFault.value && !afresh) throw new InputError(earlierFault.value);
    setDraft(draft);
    const [input, before, follows] = [jobInput.value, standing(afresh), editionBefore(afresh)];
    const job = startPrinting({ ...input, follows, revises: follows !== undefined && !afresh }, show);
    own.stop = job.stop;
    const fresh = await job.result;
    if (running !== own) return;
    const last = before.at(-1);
    if (fresh) knownJobs.add(fresh.summary.job);
    // She may have dropped the same files again, and the edition is as much theirs.
    else if (last) last.input = input;
    batch(() => {
      made.value = fresh ? [...before, { ...fresh, input }] : before;
      cancel();
    });
    if (!fresh) return 'unchanged';
  } catch (error) {
    if (running !== own) return;
    running = undefined;
    attempt.value = { status: 'failed', message: (error as Error).message };
  }
}

/** Stops every worker at once, or dismisses a failure. The last result stays. */
export function cancel(): void {
  running?.stop?.();
  running = undefined;
  attempt.value = undefined;
}

function setDraft(draft: boolean): void {
  const { draft: was = false, ...rest } = settings.value;
  if (was === draft) return;
  decide(draft ? 'Make a draft' : 'Make a final edition', { settings: draft ? { ...rest, draft } : rest });
}

/**
 * One PDF in the order of printing: the `whole` book, with each cohort's summary before its sheets, or a revision's
 * `changes` and the summaries that go with them.
 */
export async function everythingPdf(
  what?: 'whole' | 'changes',
  one: Result | undefined = result.value,
): Promise<Merged> {
  const names = one ? printingOrder(one, what ?? (one.summary.revision ? 'changes' : 'whole')) : [];
  if (!one || names.length === 0) throw new InputError('This result has no pages to print.');
  const parts = names.map((name) => one.files.get(name) as Blob);
  return withWorker('printer', (api) => api.mergePdfs(parts, folder.value?.name ?? ''));
}

effect(() => {
  jobNumber.value;
  untracked(cancel);
});
