import { cellName, columnOf, lettersOf } from '../../problem/address.ts';
import { plural } from '../../problem/notices.ts';
import type { KeptRow, Picture, TablePicture, Tone } from '../../problem/picture.ts';
import { type Question, settingsOf } from '../../problem/question.ts';
import { PICTURE_TITLE } from '../../problem/result-files.ts';
import { Html, html } from '../report/html.ts';
import { STYLE } from '../report/style.ts';
import { GRID_STYLE } from './style.ts';

/** Once the page is this long, tables are named and not drawn; at twice this, they are only counted. */
const ROOM = 500_000;
const MOST_COLUMNS = 80;
const MOST_CHOICES = 6;

const TONES: Record<Tone, string> = {
  student: 'the student',
  course: 'the course',
  mark: 'a mark that is printed',
  cohort: 'the cohort',
  printed: 'printed beside the student',
  unused: 'not printed',
  unsure: 'has a question',
};
const FATES: Record<KeptRow['fate'], string> = {
  read: '',
  header: 'header',
  letterhead: 'letterhead',
  note: 'left out: note',
  statistics: 'left out: statistics',
  skipped: 'left out: settings',
  rejected: 'rejected',
  'in doubt': 'has a question',
};

/** `reading.html`. It has no script. */
export function renderPicture({ failures, tables, counts }: Picture): string {
  const parts: Html[] = [];
  let length = 0;
  for (const table of tables) {
    if (length > 2 * ROOM) break;
    parts.push(tableSection(length > ROOM ? { ...table, rows: [], questions: table.questions.slice(0, 1) } : table));
    length += parts[parts.length - 1].markup.length;
  }
  const unlisted = counts.read + counts['left out'] + counts.question - parts.length;
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${PICTURE_TITLE}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>${new Html(STYLE + GRID_STYLE)}</style>
<main>
<h1>${PICTURE_TITLE}</h1>
<p class="outcome">${plural(counts.read, 'table')} read, ${counts['left out']} left out, and ${counts.question} with a question.</p>
${failures.length > 0 && html`<section class="errors"><h2>Not read</h2><ul>${failures.map((text) => html`<li>${text.slice(0, 1000)}</li>`)}</ul></section>`}
${parts.length > 0 && html`<p class="key">${Object.entries(TONES).map(([tone, meaning]) => html`<span class="${tone}">${meaning}</span> `)}</p>`}
${parts}
${unlisted > 0 && html`<p>${plural(unlisted, 'more table')} can be listed with <code>broadsheet inspect --json</code>.</p>`}
</main>
</html>
`.markup;
}

function tableSection(table: TablePicture): Html {
  const { title, outcome, summary, questions, rejected, rejectedCount } = table;
  const rejections = rejected.map(({ line, reason }) => html`<li>Row ${line}: ${reason}</li>`);
  return html`<section>
<h2><span class="badge ${outcome.replace(' ', '-')}">${outcome}</span> ${title}</h2>
<p>${summary}</p>
${questions.map(questionBox)}
${rejectedCount > 0 && html`<div class="errors"><p>${plural(rejectedCount, 'row')} rejected.</p><ul>${rejections}</ul></div>`}
${table.rows.length > 0 && grid(table)}
</section>
`;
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

function grid({ title, columns, rows, questions }: TablePicture): Html {
  const pins = new Map(questions.flatMap(({ cells }, index) => cells.map((cell) => [cell, index + 1])));
  const uses = new Map(columns.map((column) => [column.index, column]));
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell.trim()) + 1),
    (columns.at(-1)?.index ?? -1) + 1,
  );
  const asked = new Set(Array.from(pins.keys(), columnOf));
  const shown = Array.from({ length: width }, (_, index) => index).filter(
    (index) => index < MOST_COLUMNS || asked.has(index),
  );
  const heading = (index: number): Html => {
    const { label = '', reason, tone = '' } = uses.get(index) ?? {};
    return html`<th scope="col" class="${tone}">${lettersOf(index)}<br><b>${label}</b>${reason && html`<br><small>${reason}</small>`}</th>`;
  };
  const line = ({ line: number, cells, fate }: KeptRow, position: number): Html => {
    const gap = position > 0 ? number - rows[position - 1].line - 1 : 0;
    const isText = fate !== 'read' && fate !== 'header' && fate !== 'rejected';
    const cell = (index: number): Html => {
      const pin = pins.get(cellName(index, number));
      const tone = fate === 'read' || fate === 'header' ? (uses.get(index)?.tone ?? '') : '';
      // A title runs on over the blank cells beside it, as in a spreadsheet, and so widens no column.
      const runsOn = isText && !pin && cells[index] && !cells[index + 1];
      return html`<td class="${tone}${pin && ' asked'}${runsOn && ' runs-on'}">${pin && html`<b class="pin">${pin}</b> `}${cells[index]}</td>`;
    };
    return html`${gap > 1 && html`<tr class="gap"><th></th><td colspan="${shown.length + 1}">⋮ ${plural(gap, 'row')}</td></tr>`}<tr class="${fate.replace(' ', '-')}"><th scope="row">${number}</th><td class="fate">${FATES[fate]}</td>${shown.map(cell)}</tr>\n`;
  };
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${title}"><table class="grid">
<thead><tr><th scope="col">Row</th><td></td>${shown.map(heading)}</tr></thead>
<tbody>${rows.map(line)}</tbody></table></div>
${width > shown.length && html`<p class="quiet">${plural(width - shown.length, 'more column')} to the right are not drawn.</p>`}`;
}
