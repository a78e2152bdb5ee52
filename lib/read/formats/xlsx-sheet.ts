import { columnOf } from '../../problem/address.ts';
import { InputError } from '../../problem/input-error.ts';
import { fieldTooLong, LIMITS } from '../limits.ts';
import { type RowSink, UNCALCULATED } from './grid.ts';
import { type Merge, mergeApplier, putCell } from './merges.ts';
import type { Archive } from './xlsx-archive.ts';
import { CellText, type ShowCell } from './xlsx-values.ts';

const LAST_COLUMN = 16_383;
const LAST_ROW = 1 << 24;

interface Sheet {
  archive: Archive;
  xml: Buffer;
  show: ShowCell;
  label: string;
  recalculates: boolean;
}

export function readSheet(sheet: Sheet, sink: RowSink): void {
  const { show, label } = sheet;
  const withMerges = mergeApplier(mergesIn(sheet.xml));
  const calculated = sheet.recalculates ? columnsWithResults(sheet) : undefined;
  let cells: string[] = [];
  visitCells(sheet, {
    cell({ column, line, stored, hasFormula, attributes: { t: type, s: style } }) {
      const isPlaceholder = stored === '0' && calculated?.has(column) === false;
      // A formula that was never calculated has a value that we cannot know, which is neither blank nor 0.
      const unknown = hasFormula && (isPlaceholder || (stored === '' && type !== 'str'));
      const text = unknown ? UNCALCULATED : show(stored, type, style);
      if (text.length > LIMITS.fieldLength) throw fieldTooLong(`${label}, line ${line},`);
      if (text !== '') putCell(cells, column, text);
    },
    row(line) {
      sink.row(withMerges(cells, line));
      cells = [];
    },
  });
  sink.end();
}

interface StoredCell {
  column: number;
  line: number;
  stored: string;
  hasFormula: boolean;
  attributes: Record<string, string>;
}

/** `cell` is handed the same object each time. */
function visitCells(
  { archive, xml, label }: Sheet,
  visit: { cell(cell: StoredCell): void; row?(line: number): void },
): void {
  const text = new CellText();
  const cell: StoredCell = { column: -1, line: 0, stored: '', hasFormula: false, attributes: {} };
  archive.visit(xml, {
    open(name, attributes) {
      text.open(name);
      if (name === 'row') {
        cell.column = -1;
        cell.line = Number(attributes.r) || cell.line + 1;
      } else if (name === 'c') {
        cell.attributes = attributes;
        cell.hasFormula = false;
        cell.column = attributes.r ? columnOf(attributes.r) : cell.column + 1;
        if (cell.column > LAST_COLUMN || cell.column < 0 || cell.line > LAST_ROW || cell.line < 1)
          throw new InputError(
            `${label}, has a cell outside any worksheet, so it is damaged. Save or export it again.`,
          );
      } else if (name === 'f') {
        cell.hasFormula = true;
      }
    },
    text: text.text,
    close(name) {
      text.close(name);
      if (name === 'row') visit.row?.(cell.line);
      if (name !== 'c') return;
      cell.stored = text.take();
      visit.cell(cell);
    },
  });
}

/** A writer that cannot calculate stores 0 for every formula. One other result in a column shows that its zeros are real. */
function columnsWithResults(sheet: Sheet): Set<number> {
  const columns = new Set<number>();
  if (!['</f>', ':f>'].some((end) => sheet.xml.includes(end))) return columns;
  visitCells(sheet, {
    cell({ column, stored, hasFormula }) {
      if (hasFormula && stored !== '0' && stored !== '') columns.add(column);
    },
  });
  return columns;
}

/** The list of merges comes after the rows, and is needed before them. */
function mergesIn(xml: Buffer): Merge[] {
  const tail = xml.toString('latin1', Math.max(0, xml.lastIndexOf('sheetData')));
  return Array.from(tail.matchAll(/mergeCell [^>]*?ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)/g), (match) => ({
    left: columnOf(match[1]),
    top: Number(match[2]),
    right: columnOf(match[3]),
    bottom: Number(match[4]),
  }));
}
