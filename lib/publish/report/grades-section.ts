import { type Cohort, describeCohort } from '../../problem/cohort.ts';
import { type CohortGrades, describeCover, STANDINGS } from '../../problem/grades.ts';
import { isAlarming, summaryTables } from '../cohort-summary.ts';
import { DataTable } from '../view/data-table.ts';
import { markupOf } from '../view/document.ts';
import { br, details, p, span, strong, summary } from '../view/tags.ts';

/** Rows of a list in the whole report. The summaries and `gpa.csv` have them all. */
const ROWS_SHOWN = 20_000;

/** One cohort's results, folded away but for its counts and any course that half the class failed. */
export function gradesSection(cohort: Cohort, grades: CohortGrades, cohorts: number): string {
  const most = Math.max(5, Math.floor(ROWS_SHOWN / cohorts / 5));
  const counts = Object.entries(STANDINGS).map(
    ([key, name]) => `${grades.students.filter(({ standing }) => standing === key).length} ${name.toLowerCase()}`,
  );
  const low = grades.courses
    .filter(isAlarming)
    .map(({ course, passed, failed }) => `${course} (${failed} of ${passed + failed})`);
  const alarm = low.length > 0 && [
    br(),
    span({ class: 'alarm' }, `Half or more failed ${low.slice(0, 20).join(', ')}`),
  ];
  return markupOf(
    details(
      { open: cohorts === 1 },
      summary(strong(describeCohort(cohort)), `: ${counts.join(', ')}`, alarm),
      p({ class: 'quiet' }, `${grades.key} ${describeCover(grades.students)}`),
      summaryTables(cohort, grades).map((table) => DataTable({ table, most: table.bars ? 10 * most : most })),
    ),
  );
}
