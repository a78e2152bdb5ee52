// The entries of the `tables` setting that confirm a layout as it has been read.
import { cellName } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import { selectorOf, settingFor } from '../layout/ask.ts';
import { describeUse, type Layout } from '../layout/layout.ts';
import type { Section } from '../section.ts';
import { entriesFor } from './entry-for.ts';
import { textAt } from './texts.ts';
import type { Trace } from './trace.ts';

/**
 * One entry with `like`, if that reads each of the layout's tables as it is read now, and changes no other table of
 * `all`. Otherwise there is an entry for each table.
 */
export function confirmationOf(sections: Section[], all: Section[] = sections): TableSetting[] {
  const [{ table, trace }] = sections;
  const { layout } = table;
  const header = trace.rows.filter(({ line }) => layout.headerLines.includes(line));
  const own = new Set(sections.map((section) => section.table.layout));
  const traces = [...new Set([...sections, ...all].map((section) => section.trace))];
  const isSound = (entry: TableSetting): boolean => traces.every((one) => readsAlike(one, entry, own));
  const shared = sections.some((section) => section.table.layout.between)
    ? undefined
    : entriesFor(layout, header).find(isSound);
  return shared ? [shared] : sections.map(forOneTable);
}

/** With each column's header, so that it confirms nothing once a column has moved. */
function forOneTable({ table: { grid, layout }, doubted, trace }: Section): TableSetting {
  const at = cellName(layout.key, layout.firstLine);
  // To skip a table with no students would change how one beside it is read.
  if (layout.kind === 'other') return { ...selectorOf(grid), at, confirmed: true };
  // A blank column is left to the audit, in case it is filled later.
  const isFilled = (column: number): boolean =>
    trace.rows.some((row) => trace.takenBy.get(row.line) === layout && textAt(row, column) !== '');
  const told = layout.columns.filter(
    ({ use, reason, index }) => (use !== 'ignored' || reason || isFilled(index)) && !doubted.includes(index),
  );
  return { ...selectorOf(grid), at, ...settingFor(told, describeUse), confirmed: true };
}

function readsAlike(trace: Trace, entry: TableSetting, own: Set<Layout>): boolean {
  const first = entry.like?.find(Boolean);
  const isConcerned = trace.rows.some(
    (row) => own.has(trace.takenBy.get(row.line) as Layout) || row.cells.some((_, at) => textAt(row, at) === first),
  );
  if (!isConcerned) return true;
  const taken = trace.replay(entry);
  return trace.rows.every(({ line }) => {
    const [before, after] = [trace.takenBy.get(line), taken.get(line)];
    if (!before || !after) return !after && (before?.kind ?? 'other') === 'other';
    return (after.confirmed || !own.has(before)) && essenceOf(before) === essenceOf(after);
  });
}

const essences = new WeakMap<Layout, string>();

/** All of a layout that its marks, courses and cohorts depend on. */
function essenceOf(layout: Layout): string {
  const known = essences.get(layout);
  if (known !== undefined) return known;
  const { kind, key, given, said, courses, columns, resit, part, fillDown, underCodes, rowLabels } = layout;
  const sorted = (facts: object): unknown[] =>
    Object.entries(facts)
      .filter(([, value]) => value)
      .sort();
  const used = columns.filter(({ use }) => use !== 'ignored');
  const essence = JSON.stringify([
    [
      kind,
      key,
      resit,
      part?.name,
      fillDown,
      underCodes,
      layout.gradesBelow,
      layout.pointsBelow,
      layout.nameInId,
      layout.addParts,
    ],
    [given, said, rowLabels].map(sorted),
    used.map(({ index, use, course, outOf, header }) => [
      index,
      use,
      course,
      outOf,
      use === 'per-student column' && header,
    ]),
    [given.course, ...used.map(({ course }) => course)].map((course) => sorted(courses[course ?? ''] ?? {})),
  ]);
  essences.set(layout, essence);
  return essence;
}
