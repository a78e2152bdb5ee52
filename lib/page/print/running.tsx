import type { VNode } from 'preact';
import type { Progress } from '../run/result.ts';
import { cancel } from '../state/printing.ts';
import { tell } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { Screen } from '../ui/screen.tsx';
import { countClasses } from './sentences.ts';

const STAGES: Record<Progress['stage'], string> = {
  reading: 'Reading your files',
  grouping: 'Grouping the students and drawing their pages',
  finishing: 'Checking the pages and writing the report',
};

export function Running({ progress: { stage, done, total } }: { progress: Progress }): VNode {
  const isCounted = stage === 'grouping' && done > 0;
  function stop(): void {
    cancel();
    tell('Cancelled. No sheets were made.');
  }
  return (
    <Screen title="Print" lead="The sheets are being made. Keep this tab open.">
      <div class="padded print-column">
        <section class="card running">
          <h2 aria-live="polite">{STAGES[stage]}…</h2>
          {/* A bar that has had a value cannot be made to show that it has none. */}
          <progress key={isCounted} aria-label="Making the sheets" {...(isCounted && { value: done, max: total })} />
          <p class="quiet">{total > 0 ? `${done.toLocaleString('en')} of ${countClasses(total)} done` : 'Starting'}</p>
          <Button onClick={stop}>Cancel</Button>
        </section>
      </div>
    </Screen>
  );
}
