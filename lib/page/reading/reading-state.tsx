import type { VNode } from 'preact';
import { CloseJob } from '../files/close-job.tsx';
import { isReading, overview, readingFailure, readingProgress } from '../state/reading.ts';

/** Says why there is no reading to show yet. Once there is one, a later reading shows only in the top bar. */
export function ReadingState(): VNode | null {
  if (overview.value) return null;
  const { done, files } = readingProgress.value ?? {};
  const close = <CloseJob>{isReading.value ? 'Cancel' : 'Close this job'}</CloseJob>;
  if (!isReading.value)
    return (
      <div class="note bad" role="alert">
        <p>{readingFailure.value}</p>
        {close}
      </div>
    );
  return (
    <div class="note row" role="status">
      Reading your files… <progress aria-label="Files read" max={files} {...(files && files > 1 && { value: done })} />
      {close}
    </div>
  );
}
