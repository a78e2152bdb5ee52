import type { VNode } from 'preact';
import type { Totals } from '../summary.ts';
import { dd, div, dl, dt, span } from './tags.ts';

/** The longest bar leaves this much of the width, in percent, for its figure. */
const ROOM_FOR_FIGURE = 15;

/** The groups and pages of a job or of one cohort, beside those of taking its students in the order of the files. */
export function SavingsBars({ totals }: { totals: Pick<Totals, 'groups' | 'pages' | 'baseline'> }): VNode {
  const { groups, pages, baseline } = totals;
  return div({ class: 'savings' }, pair('Groups', groups, baseline.groups), pair('Pages', pages, baseline.pages));
}

function pair(what: string, ours: number, baseline: number): VNode {
  const bar = (name: string, count: number, kind?: string): VNode[] => {
    const width = ((100 - ROOM_FOR_FIGURE) * count) / Math.max(ours, baseline, 1);
    return [dt(name), dd(span({ class: kind, style: `width:${width.toFixed(1)}%` }), ' ', count.toLocaleString('en'))];
  };
  return dl(bar(`${what}, this grouping`, ours, 'ours'), bar(`${what}, in the files' order`, baseline));
}
