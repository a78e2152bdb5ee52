// A table's cells, as its spreadsheet has them.
import { cellName, columnOf, lettersOf } from '../../problem/address.ts';
import { plural } from '../../problem/notices.ts';
import type { KeptRow, TablePicture } from '../../problem/picture.ts';
import { type Html, html } from '../report/html.ts';

/** About as many as a small screen holds. */
const MOST_COLUMNS = 16;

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

/** Of a wide table: those with a question, the first two of each use, and then as many from the left as there is room for. */
function columnsToDraw({ columns }: TablePicture, width: number, asked: number[]): number[] {
  const firstOfUse = columns
    .filter((column) => columns.filter(({ use }) => use === column.use).indexOf(column) < 2)
    .sort((a, b) => Number(a.tone === 'unused') - Number(b.tone === 'unused'));
  const inTurn = new Set([
    0,
    ...asked.slice(0, MOST_COLUMNS / 2),
    ...firstOfUse.map(({ index }) => index),
    ...Array.from({ length: width }, (_, index) => index),
  ]);
  return [...inTurn]
    .filter((index) => index < width)
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a - b);
}

export function grid(table: TablePicture): Html {
  const { title, columns, rows, questions } = table;
  const pins = new Map(questions.flatMap(({ cells }, index) => cells.map((cell) => [cell, index + 1])));
  const uses = new Map(columns.map((column) => [column.index, column]));
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell.trim()) + 1),
    (columns.at(-1)?.index ?? -1) + 1,
  );
  const shown = columnsToDraw(table, width, [...new Set(Array.from(pins.keys(), columnOf))]);
  const edgeOf = (index: number): string => (index > 0 && !shown.includes(index - 1) ? ' after-gap' : '');
  const heading = (index: number): Html => {
    const { label = '', tone = '' } = uses.get(index) ?? {};
    return html`<th scope="col" class="${tone}${edgeOf(index)}">${lettersOf(index)}<br><b>${label}</b></th>`;
  };
  const line = ({ line: number, cells, fate }: KeptRow, position: number): Html => {
    const gap = position > 0 ? number - rows[position - 1].line - 1 : 0;
    const isText = fate !== 'read' && fate !== 'header' && fate !== 'rejected';
    const cell = (index: number): Html => {
      const pin = pins.get(cellName(index, number));
      const tone = fate === 'read' || fate === 'header' ? (uses.get(index)?.tone ?? '') : '';
      // A title runs on over the blank cells beside it, as in a spreadsheet, and so widens no column.
      const runsOn = isText && !pin && cells[index] && !cells[index + 1];
      return html`<td class="${tone}${pin && ' asked'}${runsOn && ' runs-on'}${edgeOf(index)}">${pin && html`<b class="pin">${pin}</b> `}${cells[index]}</td>`;
    };
    return html`${gap > 1 && html`<tr class="gap"><th></th><td colspan="${shown.length + 1}">⋮ ${plural(gap, 'row')}</td></tr>`}<tr class="${fate.replace(' ', '-')}"><th scope="row">${number}</th><td class="fate">${FATES[fate]}</td>${shown.map(cell)}</tr>\n`;
  };
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${title}"><table class="grid">
<thead><tr><th scope="col">Row</th><td></td>${shown.map(heading)}</tr></thead>
<tbody>${rows.map(line)}</tbody></table></div>
${width > shown.length && html`<p class="quiet">${shown.length} of its ${width} columns are drawn.</p>`}`;
}
