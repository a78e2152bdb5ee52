import { describeCertainty, describeFiles } from '../../problem/certainty.ts';
import { plural } from '../../problem/notices.ts';
import type { LayoutPicture, Picture, TablePicture, Tone } from '../../problem/picture.ts';
import { type Question, settingsOf } from '../../problem/question.ts';
import { PICTURE_TITLE } from '../../problem/result-files.ts';
import { Html, html } from '../report/html.ts';
import { STYLE } from '../report/style.ts';
import { grid } from './grid.ts';
import { GRID_STYLE } from './style.ts';
import { understoodSection } from './understood.ts';
import { columnLines, describeTables, HOW_TO_CONFIRM } from './wording.ts';

/** Once the layouts take this much, their cells are not drawn; at twice this, they are only counted. */
const ROOM = 300_000;
const MOST_CHOICES = 6;
const FILES_IN_A_LINE = 3;

const TONES: Record<Tone, string> = {
  student: 'the student',
  course: 'the course',
  mark: 'a mark that is printed',
  cohort: 'the cohort',
  printed: 'printed beside the student',
  unused: 'not printed',
  unsure: 'has a question',
};

/** `reading.html`. It has no script. */
export function renderPicture(picture: Picture): string {
  const { failures, understood, layouts, notes, counts, toConfirm = 0 } = picture;
  const parts: Html[] = [];
  let length = 0;
  for (const layout of layouts) {
    if (length > 2 * ROOM) break;
    parts.push(layoutSection(layout, ROOM - length));
    length += parts[parts.length - 1].markup.length;
  }
  const unlisted = counts.layouts - parts.length;
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${PICTURE_TITLE}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>${new Html(STYLE + GRID_STYLE)}</style>
<main>
<h1>${PICTURE_TITLE}</h1>
<p class="outcome">${toConfirm > 0 ? html`<a href="#layouts">${describeCertainty(picture)}</a>` : describeCertainty(picture)}</p>
${failures.length > 0 && html`<section class="errors"><h2>Not read</h2><ul>${failures.map((text) => html`<li>${text.slice(0, 1000)}</li>`)}</ul></section>`}
${understood ? understoodSection(understood) : html`<p>No student's marks or registrations were read.</p>`}
<h2 id="layouts">Layouts <small class="quiet">${describeTables(picture)}</small></h2>
${parts.length > 0 && html`<p class="key">${Object.entries(TONES).map(([tone, meaning]) => html`<span class="${tone}">${meaning}</span> `)}</p>`}
${parts}
${unlisted > 0 && html`<p>${plural(unlisted, 'more layout')} can be listed with <code>broadsheet inspect --json</code>.</p>`}
${notes.length > 0 && html`<p class="quiet">Left out, with no table and no ids or numbers, or by the settings: ${notes.join('; ')}.</p>`}
</main>
</html>
`.markup;
}

function layoutSection(layout: LayoutPicture, room: number): Html {
  const { name, certainty, doubts, files, tables, confirmation, shown, hasQuestion: asks } = layout;
  const parts: Html[] = [];
  let left = room;
  for (const table of shown) {
    if (left < 0 && parts.length > 0) break;
    parts.push(
      tablePart(left < 0 ? { ...table, rows: [], questions: table.questions.slice(0, 1) } : table, parts.length === 0),
    );
    left -= parts[parts.length - 1].markup.length;
  }
  const sharing =
    files.length > FILES_IN_A_LINE
      ? html`<details><summary>${describeFiles(layout, FILES_IN_A_LINE)}</summary><p>${describeFiles(layout, files.length)}</p></details>`
      : tables > 1 && html`<p>${describeFiles(layout, FILES_IN_A_LINE)}</p>`;
  const entries = JSON.stringify({ tables: confirmation });
  const confirming = html`<p>${HOW_TO_CONFIRM} <code>broadsheet inspect FILES --confirm settings.json</code></p>
${confirmation.length > 0 && entries.length <= 3000 && html`<details><summary>Or confirm this one in the settings file</summary><code>${entries}</code></details>`}`;
  return html`<section class="layout">
<h3><span class="badge ${asks ? 'question' : certainty}">${asks ? 'question' : certainty}</span> ${name} <small class="quiet">${plural(tables, 'table')}</small></h3>
${sharing}
${certainty === 'guessed' && !asks && html`<div class="question"><ul>${doubts.map((doubt) => html`<li>${doubt}</li>`)}</ul>${confirming}</div>`}
${parts}
</section>
`;
}

function tablePart(table: TablePicture, withColumns: boolean): Html {
  const { title, summary, questions, rejected, rejectedCount } = table;
  const rejections = rejected.map(({ line, reason }) => html`<li>Row ${line}: ${reason}</li>`);
  return html`<h4>${title} <small class="quiet">${summary}</small></h4>
${questions.map(questionBox)}
${rejectedCount > 0 && html`<div class="errors"><p>${plural(rejectedCount, 'row')} rejected.</p><ul>${rejections}</ul></div>`}
${table.rows.length > 0 && grid(table)}
${withColumns && table.columns.length > 0 && reasons(table)}`;
}

/** Down the page, so that no column is off the screen. */
function reasons({ columns }: TablePicture): Html {
  const rows = columnLines(columns).map(
    ({ letters, header, examples, label, tone, because, rule }) =>
      html`<tr><th scope="row">${letters}</th><td>${header}</td><td class="quiet">${examples.map((text) => text.slice(0, 24)).join(', ')}</td><td class="${tone}"><b>${label}</b></td><td>${because}</td><td><code>${rule}</code></td></tr>\n`,
  );
  const headings = ['Column', 'Header', 'Holds', 'Taken for', 'Because', 'Rule'];
  return html`<table class="reasons"><thead><tr>${headings.map((text) => html`<th scope="col">${text}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table>`;
}

function questionBox({ message, remedy, choices }: Question, index: number): Html {
  const answers = choices
    .slice(0, MOST_CHOICES)
    .map(
      (choice) =>
        html`<dt>${choice.answer}</dt><dd><code>${JSON.stringify(settingsOf(choice)).slice(0, 3000)}</code></dd>`,
    );
  return html`<div class="question"><p><b class="pin">${index + 1}</b> ${message}</p><p><b>In the spreadsheet:</b> ${remedy}</p>
${answers.length > 0 && html`<details><summary>Or answer in the settings file</summary><dl>${answers}</dl></details>`}</div>`;
}
