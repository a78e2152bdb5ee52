import { type Cohort, describeCohort } from '../../problem/cohort.ts';
import { type CohortGrades, STANDINGS } from '../../problem/grades.ts';
import { isAlarming, type SummaryTable, summaryTables } from '../cohort-summary.ts';
import { type Html, html } from './html.ts';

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
  return html`<details${cohorts === 1 && ' open'}><summary><strong>${describeCohort(cohort)}</strong>: ${counts.join(', ')}${
    low.length > 0 && html`<br><span class="alarm">Half or more failed ${low.slice(0, 20).join(', ')}</span>`
  }</summary>
<p class="quiet">${grades.key} ${grades.covers}</p>
${summaryTables(cohort, grades).map((table) => tableOf(table, table.bars ? 10 * most : most))}</details>\n`.markup;
}

function tableOf({ title, header, rows, bars }: SummaryTable, most: number): Html {
  const barOf = (rate: number | null): Html =>
    html`<td class="rate">${rate !== null && html`<span class="track"><span class="bar ${rate <= 50 ? 'low' : 'ours'}" style="width:${rate}%"></span></span>`}</td>`;
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${title}"><table><caption>${title}</caption>
<thead><tr>${header.map((text) => html`<th scope="col">${text}</th>`)}${bars && html`<td></td>`}</tr></thead>
<tbody>${rows.slice(0, most).map((cells, row) => html`<tr>${cells.map((text) => html`<td>${text}</td>`)}${bars && barOf(bars[row])}</tr>`)}</tbody></table></div>
${rows.length > most && html`<p class="quiet">and ${rows.length - most} more</p>`}`;
}
