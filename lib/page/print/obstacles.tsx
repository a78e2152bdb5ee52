// What bars a final edition, and the way to the step that mends it.
import type { VNode } from 'preact';
import { type Notice, plural } from '../../problem/notices.ts';
import { NoticeList } from '../../publish/view/notice-list.ts';
import { type Bar, bars } from '../state/printing.ts';
import { overview, readingFailure } from '../state/reading.ts';
import { STEPS, type Step, step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { make } from './making.ts';

type Lasting = Bar & { reason: Exclude<Bar['reason'], 'reading'> };

const SENTENCES: Record<Lasting['reason'], (count: number) => string> = {
  'nothing-read': () => readingFailure.value ?? 'No students or marks could be read from your files.',
  questions: (count) => `${plural(count, 'question')} ${count === 1 ? 'waits' : 'wait'} for your answer.`,
  'to-confirm': (count) =>
    `${plural(count, 'layout')} ${count === 1 ? 'was' : 'were'} guessed. Look at how ${count === 1 ? 'it was' : 'each was'} read, and confirm it.`,
  errors: () => 'Something in your files would be left out:',
};

function lasting(): Lasting[] {
  return bars.value.filter((bar): bar is Lasting => bar.reason !== 'reading');
}

export const faults = (): Notice[] => overview.value?.errors.filter(({ kind }) => kind !== 'question') ?? [];

function stepToMend({ reason }: Lasting): Step {
  if (reason === 'nothing-read') return overview.value?.layouts.length ? 'reading' : 'files';
  return reason === 'errors' && faults().every(({ kind }) => kind === 'file' || kind === 'refused')
    ? 'files'
    : 'reading';
}

export function Obstacles(): VNode | null {
  if (lasting().length === 0) return null;
  return (
    <section class="note warn obstacles" aria-label="Before the final sheets">
      <b>The final sheets cannot be made yet</b>
      {lasting().map((bar) => (
        <div key={bar.reason} class="obstacle">
          <div>
            {SENTENCES[bar.reason](bar.count)}
            {bar.reason === 'errors' && <NoticeList notices={faults()} />}
          </div>
          <Button small onClick={() => (step.value = stepToMend(bar))}>
            See in {STEPS[stepToMend(bar)]}
          </Button>
        </div>
      ))}
    </section>
  );
}

/** The primary button while there is no edition to print: it makes one, or leads to what is in the way. */
export function FinalButton(): VNode {
  const [first] = lasting();
  return (
    <>
      <Button look={first ? undefined : 'primary'} disabled={bars.value.length > 0} onClick={() => make(false)}>
        Make the final sheets
      </Button>
      {first && (
        <Button look="primary" onClick={() => (step.value = stepToMend(first))}>
          Go to {STEPS[stepToMend(first)]}
        </Button>
      )}
    </>
  );
}
