import type { SummaryTable } from '../cohort-summary.ts';
import { type Html, html } from './html.ts';

/** With no more than `most` of its rows. */
export function tableOf({ title, header, rows, bars }: SummaryTable, most: number): Html {
  const barOf = (rate: number | null): Html =>
    html`<td class="rate">${rate !== null && html`<span class="track"><span class="bar ${rate <= 50 ? 'low' : 'ours'}" style="width:${rate}%"></span></span>`}</td>`;
  return html`<div class="scroll" tabindex="0" role="region" aria-label="${title}"><table><caption>${title}</caption>
<thead><tr>${header.map((text) => html`<th scope="col">${text}</th>`)}${bars && html`<td></td>`}</tr></thead>
<tbody>${rows.slice(0, most).map((cells, row) => html`<tr>${cells.map((text) => html`<td>${text}</td>`)}${bars && barOf(bars[row])}</tr>`)}</tbody></table></div>
${rows.length > most && html`<p class="quiet">and ${rows.length - most} more</p>`}`;
}
