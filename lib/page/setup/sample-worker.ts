// Draws one page as a run would, in a worker.
import { gradeCohorts } from '../../grade/grade-cohorts.ts';
import type { Settings } from '../../pipeline/settings.ts';
import type { Cohort } from '../../problem/cohort.ts';
import { drawCohort } from '../../publish/draw-cohort.ts';
import { bestFit } from '../../solve/best-fit.ts';
import { encode } from '../../solve/encode.ts';
import { syntheticCohort } from './synthetic-cohort.ts';

/** The page holds as many of the students as the column rule lets share one. */
async function drawSample(settings: Settings, cohort: Cohort = syntheticCohort(settings)): Promise<Blob> {
  const { instance, inputOrder, decode } = encode(cohort, settings);
  const [largest] = decode(bestFit(instance, inputOrder)).sort((a, b) => b.students.length - a.students.length);
  const { pdf } = await drawCohort({
    cohort,
    groups: [{ ...largest, students: largest.students.slice(0, settings.rowsPerPage) }],
    options: { ...settings, formats: ['pdf'], draft: false },
    grades: settings.grading && gradeCohorts([cohort], settings.grading, settings.semesters).grades[0],
  });
  return new Blob([pdf as Uint8Array<ArrayBuffer>]);
}

export const api = { drawSample };
