import type { Changes } from '../../problem/book.ts';
import { describeCertainty, describeFiles } from '../../problem/certainty.ts';
import { describeCohort } from '../../problem/cohort.ts';
import { type Notice, plural, triage } from '../../problem/notices.ts';
import { CHANGES_PDF, PICTURE, REPORT_TITLE, SUMMARIES } from '../../problem/result-files.ts';
import type { RejectedRow } from '../../problem/rows.ts';
import { coverTables, describeEdition } from '../cover.ts';
import { nextSteps } from '../next-steps.ts';
import { awaitsConfirming, describeOutcome, isTooLargeToProve, type SolvedCohort, type Summary } from '../summary.ts';
import { enablePicture, enableSearch, enableSorting } from './browser.ts';
import { checksSection } from './checks-section.ts';
import { Html, html } from './html.ts';
import { STYLE } from './style.ts';
import { tableOf } from './table.ts';

const REJECTED_SHOWN = 200;
const LAYOUTS_SHOWN = 10;

export interface ReportParts {
  /** For each solved cohort, in the summary's order: a `reportEntry`, and with grading a `gradesSection`. */
  entries: string[];
  graded: string[];
  changes: Changes[];
  rejected: RejectedRow[];
  institution?: string;
}

/** `report.html`. */
export function renderReport(
  summary: Summary,
  { entries, graded, changes, rejected, institution }: ReportParts,
): string {
  const { totals, errors, warnings, rows } = summary;
  const [{ weighty, routine }, steps] = [triage(warnings), nextSteps(summary)];
  const solved = summary.cohorts.filter((cohort) => cohort.status === 'solved');
  const mostGroups = solved.reduce((best, { groups }, index) => (groups > solved[best].groups ? index : best), 0);
  const script = `const cohorts = JSON.parse(document.querySelector('#data').textContent);
(${enableSorting})();(${enableSearch})(cohorts);(${enablePicture})(cohorts);`;

  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${REPORT_TITLE}: ${summary.exports[0]}</title>
<style>${new Html(STYLE)}</style>
<main>
<h1>${institution ?? REPORT_TITLE}</h1>
<p class="quiet">${summary.exports.join(', ')}</p>
${certaintySection(summary)}
<p class="outcome">${describeOutcome(summary)}</p>
${errors.length > 0 && html`<section class="errors"><h2>${awaitsConfirming(summary) ? 'Questions' : 'Left out'}</h2>${noticeList(errors)}</section>`}
${steps.length > 0 && html`<h2>Next</h2><ol>${steps.map((step) => html`<li>${step}</li>`)}</ol>`}
${weighty.length > 0 && html`<p><a href="#warnings">See the warnings</a>.</p>`}
${summary.files.includes('reading.html') && html`<p><a href="reading.html">See how each table was read</a>.</p>`}
${summary.revision && html`<h2>Changes</h2><p>${describeEdition(summary)} ${summary.files.includes(CHANGES_PDF) && html`<a href="${CHANGES_PDF}">${CHANGES_PDF}</a> has these changes, and their pages.`}</p>${coverTables(summary.revision, changes).map((table) => tableOf(table, Infinity))}`}
${summary.checks && checksSection(summary.checks)}
${graded.length > 0 && html`<h2>Results</h2>${new Html(graded.join(''))}`}
<h2>Beside grouping in the export's order</h2>
${chart('Groups', totals.groups, totals.baseline.groups)}
${chart('Pages', totals.pages, totals.baseline.pages)}
<h2>Find a student</h2>
<label for="search">Id or name</label>
<input id="search" type="search" autocomplete="off">
<p id="search-status" role="status"></p>
<ul id="found"></ul>
<h2>Cohorts</h2>
<p><a href="#picture-heading">Skip the table</a></p>
${cohortTable(summary)}
<h2 id="picture-heading" tabindex="-1">A cohort's groups</h2>
<label for="chosen">Cohort</label>
<select id="chosen">${solved.map((cohort, index) => html`<option value="${index}"${index === mostGroups && ' selected'}>${describeCohort(cohort)}</option>`)}</select>
<figure>
<figcaption class="quiet"><span id="picture-caption" role="status"></span>
A row is a student and a column a course: blue if new, orange if old. Grey marks the columns on the group's sheet.</figcaption>
<canvas id="picture" role="img" aria-labelledby="picture-caption"></canvas>
</figure>
<h2 id="warnings" tabindex="-1">Warnings</h2>
${weighty.length > 0 ? noticeList(weighty) : html`<p>None to act on.</p>`}
${routine.length > 0 && html`<h3>Routine</h3>${noticeList(routine)}`}
<h2>Rows</h2>
<p>${plural(rows.read, 'row')} read: ${(['used', 'duplicate', 'skipped', 'rejected'] as const).map((fate) => `${rows[fate].toLocaleString('en')} ${fate}`).join(', ')}.</p>
${rejected.length > 0 && rejectedTable(rejected)}
</main>
<script type="application/json" id="data">[${new Html(entries.join(','))}]</script>
<script>${new Html(script)}</script>
</html>
`.markup;
}

function certaintySection(summary: Summary): Html | false {
  const { layouts = [], toConfirm = 0, files } = summary;
  const sentence = describeCertainty(summary);
  if (toConfirm === 0) return sentence !== undefined && html`<p>${sentence}</p>`;
  const shown = layouts.slice(0, LAYOUTS_SHOWN);
  const items = shown.map(
    (layout) =>
      html`<li><b>${layout.name}</b> (${describeFiles(layout, 2)}). <span class="quiet">${layout.doubts[0]}</span></li>`,
  );
  return html`<section class="confirm"><p class="outcome">${sentence} ${files.includes(PICTURE) && html`<a href="${PICTURE}#layouts">See how</a>.`}</p>
<ul>${items}${toConfirm > shown.length && html`<li>and ${toConfirm - shown.length} more</li>`}</ul></section>`;
}

function chart(what: string, ours: number, baseline: number): Html {
  const bar = (label: string, count: number, kind: string): Html =>
    html`<dt>${label}</dt><dd><span class="bar ${kind}" style="width:${((85 * count) / Math.max(ours, baseline, 1)).toFixed(1)}%"></span> ${count}</dd>`;
  return html`<dl class="chart">${bar(`${what}, this grouping`, ours, 'ours')}${bar(`${what}, export's order`, baseline, '')}</dl>`;
}

function noticeList(notices: Notice[]): Html {
  const examplesOf = ({ count, examples }: Notice): Html | false =>
    examples.length > 0 &&
    html`<ul class="quiet">${examples.map((example) => html`<li>${example}</li>`)}${count > examples.length && html`<li>${count} in all</li>`}</ul>`;
  return html`<ul>${notices.map((notice) => html`<li>${notice.message}${examplesOf(notice)}</li>`)}</ul>`;
}

function cohortTable(summary: Summary): Html {
  const { cohorts } = summary;
  const sortable = (label: string, kind = ''): Html =>
    html`<th scope="col" class="${kind}"><button type="button">${label}</button></th>`;
  const numbers = (values: (number | string)[]): Html[] =>
    values.map((value) => html`<td class="number">${value}</td>`);
  const solvedCells = (cohort: SolvedCohort): Html => {
    const { groups, pages, baseline, lowerBound, files } = cohort;
    const gap = groups - lowerBound;
    const link = (file: string): Html => {
      const format = file.startsWith(SUMMARIES) ? 'Summary' : file.slice(file.lastIndexOf('.') + 1).toUpperCase();
      return html`<a href="${file}" aria-label="${format} for ${describeCohort(cohort)}">${format}</a> `;
    };
    return html`${numbers([groups, baseline.groups, pages, baseline.pages])}<td data-key="${gap}">${
      gap === 0
        ? 'proven optimal'
        : `${isTooLargeToProve(cohort, summary) ? 'too large to prove' : `gap of ${gap}`}: at least ${plural(lowerBound, 'group')}`
    }</td><td>${files.map(link)}</td>`;
  };
  const row = (cohort: Summary['cohorts'][number]): Html =>
    html`<tr><th scope="row">${describeCohort(cohort)}</th>${numbers([cohort.students])}${
      cohort.status === 'solved'
        ? solvedCells(cohort)
        : html`${numbers(['', '', '', ''])}<td><strong>failed</strong></td><td></td>`
    }</tr>\n`;
  const counts = ['Students', 'Groups', "Groups in export's order", 'Pages', "Pages in export's order"];
  return html`<div class="scroll"><table id="cohorts">
<thead><tr>${sortable('Cohort')}${counts.map((label) => sortable(label, 'number'))}${sortable('Proof')}<th scope="col">Sheets</th></tr></thead>
<tbody>${cohorts.map(row)}</tbody></table></div>`;
}

function rejectedTable(rejected: RejectedRow[]): Html {
  const rows = rejected
    .slice(0, REJECTED_SHOWN)
    .map(
      ({ file, line, reason, row }) =>
        html`<tr><td>${file}</td><td class="number">${line}</td><td>${reason}</td><td>${row}</td></tr>\n`,
    );
  return html`<p>${rejected.length > REJECTED_SHOWN && `The first ${REJECTED_SHOWN} rejected rows are below. `}<a href="rejected.csv">rejected.csv</a> has every rejected row.</p>
<div class="scroll" tabindex="0" role="region" aria-label="Rejected rows"><table>
<thead><tr><th scope="col">File</th><th scope="col" class="number">Line</th><th scope="col">Reason</th><th scope="col">Row</th></tr></thead>
<tbody>${rows}</tbody></table></div>`;
}
