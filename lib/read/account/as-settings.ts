import { cellName, lettersOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import { selectorOf, settingFor } from '../layout/ask.ts';
import { describeUse } from '../layout/layout.ts';
import { describeRows } from '../layout/table-settings.ts';
import type { Section } from '../section.ts';
import { columnsOf } from './tables.ts';

/** Entries of the `tables` setting that give these layouts, with nothing left to guess but what has a question. */
export function asSettings(sections: Section[]): TableSetting[] {
  return sections.map((section, position) => {
    const { grid, layout } = section.table;
    const { between, given, fillDown, firstLine, key } = layout;
    const beside =
      between?.[0] === 0 ? sections.slice(position + 1, position + 50).filter(({ runs }) => runs === section.runs) : [];
    const flags = {
      gradesBelow: layout.gradesBelow,
      pointsBelow: layout.pointsBelow,
      nameInId: layout.nameInId,
      addParts: layout.addParts,
      resit: layout.resit,
      accept: layout.accepted,
    };
    const totals = Object.keys(layout.rowLabels).filter((label) => layout.rowLabels[label] === 'marks');
    const underCodes = layout.underCodes.filter((holds) => holds !== 'unsure');
    const { level, ...facts } = given;
    // What was decided beside an open question may have to change with its answer.
    const columns = columnsOf(section).map((column) =>
      layout.kind === 'unsure' && column.use === 'ignored' && column.by !== 'settings'
        ? { ...column, use: 'unsure' as const }
        : column,
    );
    if (layout.kind === 'skipped') return { ...selectorOf(grid), at: cellName(key, firstLine), skip: true };
    return {
      ...selectorOf(grid),
      ...(between && { at: cellName(key, firstLine) }),
      rows: describeRows(section.runs),
      ...(beside.length > 0 && { splitAt: beside.map(({ table }) => lettersOf(table.layout.between?.[0] ?? 0)) }),
      ...facts,
      ...(layout.outOf !== undefined && { outOf: layout.outOf }),
      ...(layout.part?.by === 'settings' && { part: layout.part.name }),
      ...(totals.length === 1 && { totalRow: totals[0] }),
      ...(level !== undefined && { level: Number(level) }),
      ...(fillDown.length > 0 && { fillDown: fillDown.map(lettersOf) }),
      ...(underCodes.length > 0 && { underCodes }),
      ...Object.fromEntries(Object.entries(flags).filter(([, isSet]) => isSet)),
      ...settingFor(columns, describeUse),
    };
  });
}
