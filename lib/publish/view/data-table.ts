import { Fragment, h, type VNode } from 'preact';
import type { SummaryTable } from '../cohort-summary.ts';
import { type Child, caption, div, p, span, table, tbody, td, th, thead, tr } from './tags.ts';

/** A box that scrolls, by keyboard too, where its table is too long or too wide. */
export function scrolling(name: string, content: Child): VNode {
  return div({ class: 'scroll', tabIndex: 0, role: 'region', 'aria-label': name }, content);
}

export function columnHeads(texts: string[]): VNode[] {
  return texts.map((text) => th({ scope: 'col' }, text));
}

/** One of a cohort's `summaryTables` or a revision's `coverTables`, with no more than `most` of its rows. */
export function DataTable({ table: own, most = Infinity }: { table: SummaryTable; most?: number }): VNode {
  const { title, header, rows, bars } = own;
  const line = (cells: string[], row: number): VNode =>
    tr(
      cells.map((text) => td(text)),
      bars && td(rateBar(bars[row])),
    );
  const head = thead(tr(columnHeads(header), bars && td()));
  return h(
    Fragment,
    null,
    scrolling(title, table({ class: 'list' }, caption(title), head, tbody(rows.slice(0, most).map(line)))),
    rows.length > most && p({ class: 'quiet' }, `and ${(rows.length - most).toLocaleString('en')} more`),
  );
}

function rateBar(rate: number | null): Child {
  if (rate === null) return undefined;
  return span({ class: 'rate-track' }, span({ class: rate <= 50 ? 'low' : undefined, style: `width:${rate}%` }));
}
