import type { Cohort } from '../../problem/cohort.ts';
import type { CohortGrades } from '../../problem/grades.ts';
import { describeCover } from '../../problem/grades.ts';
import { summaryTables } from '../cohort-summary.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading } from '../sheet.ts';
import { cohortLine, Frame } from './frame.ts';
import { drawListing } from './listing.ts';
import { Pen } from './pen.ts';

export function drawSummary(
  cohort: Cohort,
  grades: CohortGrades,
  options: PublishOptions,
  stamp: string,
): Promise<Uint8Array> {
  const pen = new Pen(`Summary: ${cohortHeading(cohort)}`);
  const frame = new Frame(pen, cohortLine(pen, cohort), options, `${grades.key} ${describeCover(grades.students)}`);
  drawListing(pen, frame, summaryTables(cohort, grades), (page, pages) => ({
    place: `Summary of results · Page ${page} of ${pages}`,
    legend: '',
    stamp,
    incomplete: grades.provisional,
  }));
  return pen.finish();
}
