import type { Cohort } from '../../problem/cohort.ts';
import type { CohortGrades } from '../../problem/grades.ts';
import { summaryTables } from '../cohort-summary.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading } from '../sheet.ts';
import { Frame } from './frame.ts';
import { drawListing } from './listing.ts';
import { Pen } from './pen.ts';

export function drawSummary(cohort: Cohort, grades: CohortGrades, options: PublishOptions): Promise<Uint8Array> {
  const pen = new Pen(`Summary: ${cohortHeading(cohort)}`);
  const frame = new Frame(pen, cohort, options, `${grades.key} ${grades.covers}`);
  drawListing(pen, frame, summaryTables(cohort, grades), (page, pages) => ({
    place: `Summary of results · Page ${page} of ${pages}`,
    legend: '',
    incomplete: grades.provisional,
  }));
  return pen.finish();
}
