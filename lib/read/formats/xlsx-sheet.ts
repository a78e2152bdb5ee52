import { columnOf } from '../../problem/address.ts';
import { InputError } from '../../problem/input-error.ts';
import { fieldTooLong, LIMITS } from '../limits.ts';
import { type Hidden, type RowSink, UNCALCULATED } from './grid.ts';
import { type Merge, Merges, putCell } from './merges.ts';
import { LONG_FRACTION, Rounding, showNumber } from './number-format.ts';
import type { Archive } from './xlsx-archive.ts';
import { CellText, type CellValues } from './xlsx-values.ts';
import { isSet } from './xml.ts';

const LAST_ROW = 1 << 24;
const SEARCHED_AT_ONCE = 1 << 20;

interface Sheet {
  archive: Archive;
  xml: Buffer;
  values: CellValues;
  label: string;
  from1904: boolean;
  recalculates: boolean;
}

export function readSheet(sheet: Sheet, sink: RowSink): void {
  const merges = new Merges(mergesIn(sheet.xml));
  const { calculated, rounding } = surveyColumns(sheet);
  // A formula that was never calculated has a value that we cannot know, which is neither blank nor 0.
  const lacksResult = ({ column, stored, hasValue, attributes }: StoredCell): boolean => {
    if (stored === '0') return sheet.recalculates && !calculated.has(column);
    const isEmptyText = hasValue && attributes.t === 'str' && !(sheet.recalculates && calculated.size === 0);
    return stored === '' && !isEmptyText;
  };
  let cells: string[] = [];
  const hidden = visitCells(sheet, {
    cell(cell) {
      const text = cell.hasFormula && lacksResult(cell) ? UNCALCULATED : show(cell, sheet, rounding);
      if (text.length > LIMITS.fieldLength) throw fieldTooLong(`${sheet.label}, line ${cell.line},`);
      if (text !== '') putCell(cells, cell.column, text);
    },
    row(line) {
      sink.row(merges.apply(cells, line));
      cells = [];
    },
  });
  sink.end(hidden);
}

/** The text that the cell's author saw. */
function show(cell: StoredCell, { values, from1904 }: Sheet, rounding: Rounding): string {
  const { stored, attributes } = cell;
  if (stored === '') return '';
  if (attributes.t === 's') return values.strings[Number(stored)] ?? '#REF!';
  if (attributes.t === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (!isNumber(cell)) return stored;
  const pattern = formatOf(cell, values);
  return showNumber(Number(stored), pattern, from1904, rounding.rounds(cell.column, pattern));
}

const isNumber = ({ stored, attributes: { t: type = 'n' } }: StoredCell): boolean => stored !== '' && type === 'n';

function formatOf({ attributes }: StoredCell, { formatOfStyle }: CellValues): string | undefined {
  return formatOfStyle[Number(attributes.s ?? 0)];
}

interface StoredCell {
  column: number;
  line: number;
  stored: string;
  hasFormula: boolean;
  hasValue: boolean;
  attributes: Record<string, string>;
}

/** `cell` is handed the same object each time. */
function visitCells(
  { archive, xml, label }: Sheet,
  visit: { cell(cell: StoredCell): void; row?(line: number): void },
): Hidden {
  const hidden: Hidden = { lines: [], columns: [] };
  const text = new CellText();
  const cell: StoredCell = { column: -1, line: 0, stored: '', hasFormula: false, hasValue: false, attributes: {} };
  archive.visit(xml, {
    open(name, attributes) {
      text.open(name);
      if (name === 'row') {
        cell.column = -1;
        cell.line = Number(attributes.r) || cell.line + 1;
        if (isHidden(attributes, 'ht')) hidden.lines.push([cell.line, cell.line]);
      } else if (name === 'c') {
        cell.attributes = attributes;
        cell.hasFormula = false;
        cell.hasValue = false;
        cell.column = attributes.r ? columnOf(attributes.r) : cell.column + 1;
        if (cell.column >= LIMITS.columns || cell.column < 0 || cell.line > LAST_ROW || cell.line < 1)
          throw new InputError(
            `${label}, has a cell outside any worksheet, so it is damaged. Save or export it again.`,
          );
      } else if (name === 'f') {
        cell.hasFormula = true;
      } else if (name === 'v' || name === 'is') {
        cell.hasValue = true;
      } else if (name === 'col' && isHidden(attributes, 'width')) {
        hidden.columns.push([Number(attributes.min) - 1, Number(attributes.max) - 1]);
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
  return hidden;
}

function isHidden(attributes: Record<string, string>, size: 'ht' | 'width'): boolean {
  return isSet(attributes.hidden) || attributes[size] === '0';
}

/**
 * A first pass, where a cell cannot be read without its column. A writer that cannot calculate stores 0 for every
 * formula, and one other result in a column shows that its zeros are real.
 */
function surveyColumns(sheet: Sheet): { calculated: Set<number>; rounding: Rounding } {
  const { xml, values, recalculates } = sheet;
  const [calculated, rounding] = [new Set<number>(), new Rounding()];
  const mayHavePlaceholders = recalculates && ['</f>', ':f>'].some((end) => xml.includes(end));
  const mayRound = values.formatOfStyle.some((pattern) => pattern?.includes('0')) && hasLongFraction(xml);
  if (mayHavePlaceholders || mayRound)
    visitCells(sheet, {
      cell(cell) {
        const { column, stored, hasFormula } = cell;
        if (hasFormula && stored !== '0' && stored !== '') calculated.add(column);
        if (mayRound && isNumber(cell)) rounding.see(column, Number(stored), formatOf(cell, values), hasFormula);
      },
    });
  return { calculated, rounding };
}

function hasLongFraction(xml: Buffer): boolean {
  for (let at = 0; at < xml.length; at += SEARCHED_AT_ONCE)
    if (LONG_FRACTION.test(xml.toString('latin1', at, at + SEARCHED_AT_ONCE + 8))) return true;
  return false;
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
