import type { VNode } from 'preact';
import { PdfView } from '../pdf/pdf-view.tsx';
import { useLatest } from '../pdf/use-latest.ts';
import { overview, sampleCohort } from '../state/reading.ts';
import { type Started, startWorker } from '../workers/start.ts';
import { inUse } from './in-use.ts';

let worker: Started<'sample'> | undefined;

async function draw(...args: Parameters<Started<'sample'>['api']['drawSample']>): Promise<Blob> {
  worker ??= startWorker('sample');
  try {
    return await worker.api.drawSample(...args);
  } catch (error) {
    worker?.stop();
    worker = undefined;
    throw error;
  }
}

export function SamplePage(): VNode {
  const settings = inUse.value;
  // The students are asked for apart from the drawing, which then need not wait on a long reading.
  const students = useLatest(async () => ({ cohort: await sampleCohort() }), [overview.value]);
  const cohort = students.value?.cohort;
  const isKnown = Boolean(students.value ?? students.error);
  const { value: pdf, error } = useLatest(
    () => (isKnown ? draw(settings, cohort) : undefined),
    [settings, cohort, isKnown],
  );
  if (error) return <p class="note bad">The sample page could not be drawn. {error.message}</p>;
  return (
    <PdfView pdf={pdf} name="Sample page">
      <b>Sample page</b>
      {isKnown && (
        <span class="quiet">
          {cohort
            ? 'Some of your students, with this semester’s marks alone'
            : 'Synthetic students, until yours are read'}
        </span>
      )}
    </PdfView>
  );
}
