// XLS, XLSB, ODS and Excel's XML of 2003, which SheetJS reads whole.
import { type CellObject, read, set_cptable, type WorkBook } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { InputError } from '../../problem/input-error.ts';
import { fieldTooLong, LIMITS, overLimit } from '../limits.ts';
import { type OpenGrid, UNCALCULATED, worksheetGrid } from './grid.ts';
import { mergeApplier, putCell } from './merges.ts';
import { showNumber } from './number-format.ts';
import type { Archive } from './xlsx-archive.ts';
import { visitXml } from './xml.ts';

set_cptable(codePages);

/** How LibreOffice signs an XLS file. There it may store 0 for a formula whose result is text, or a blank. */
const BY_CALC = 'Calc'.padEnd(40);
const SAVE_AS = 'Save it as XLSX or CSV.';

export async function readPackedWorkbook(
  name: string,
  bytes: Buffer,
  archive: Archive,
  openGrid: OpenGrid,
): Promise<void> {
  const isOds = archive.has('content.xml');
  if (archive.size > 4 * LIMITS.otherWorkbookBytes)
    throw overLimit(name, 4 * LIMITS.otherWorkbookBytes, 'MB when unpacked', SAVE_AS);
  if (isOds && (await archive.bytes('META-INF/manifest.xml')).includes('encryption-data')) throw locked(name);
  if (isOds) checkRepeats(name, await archive.bytes('content.xml'));
  readOtherWorkbook(name, bytes, isOds ? 'ODS' : 'XLSB', openGrid);
}

export function readOtherWorkbook(name: string, bytes: Buffer, format: string, openGrid: OpenGrid): void {
  if (bytes.length > LIMITS.otherWorkbookBytes)
    throw overLimit(name, LIMITS.otherWorkbookBytes, `MB of ${format}`, SAVE_AS);
  if (format === 'XML' && bytes.includes('-repeated=')) checkRepeats(name, bytes);
  const { SheetNames: names, Sheets: sheets, Workbook: about } = parse(name, bytes, format);
  const origin = {
    from1904: about?.WBProps?.date1904 === true,
    losesText: format === 'XLS' && bytes.includes(BY_CALC),
  };
  for (const [position, worksheet] of names.entries()) {
    const grid = worksheetGrid(name, format, worksheet, names, Boolean(about?.Sheets?.[position]?.Hidden));
    const { '!data': rows = [], '!merges': merges = [] } = sheets[worksheet] ?? {};
    const withMerges = mergeApplier(
      merges.map(({ s, e }) => ({ left: s.c, top: s.r + 1, right: e.c, bottom: e.r + 1 })),
    );
    const sink = openGrid(grid);
    // Both lists have holes, which only `forEach` passes over.
    rows.forEach((stored, index) => {
      const cells: string[] = [];
      stored?.forEach((cell, column) => {
        const text = cell ? show(cell, origin) : '';
        if (text.length > LIMITS.fieldLength) throw fieldTooLong(`${grid.label}, line ${index + 1},`);
        if (text !== '') putCell(cells, column, text);
      });
      sink.row(withMerges(cells, index + 1));
    });
    sink.end();
  }
}

function locked(name: string): InputError {
  return new InputError(`${name} is locked by a password. Save it with none.`);
}

function parse(name: string, bytes: Buffer, format: string): WorkBook {
  // SheetJS prints parts of a file that it finds odd, and those must not reach a cloud log.
  const { log, error: logError, warn } = console;
  Object.assign(console, { log() {}, error() {}, warn() {} });
  try {
    return read(bytes, { dense: true, cellNF: true, cellHTML: false });
  } catch (error) {
    if (/password|encrypt/i.test(String((error as Error).message))) throw locked(name);
    throw new InputError(`${name} is a damaged or incomplete ${format} file, or no workbook. ${SAVE_AS}`);
  } finally {
    Object.assign(console, { log, error: logError, warn });
  }
}

function show(cell: CellObject, { from1904, losesText }: { from1904: boolean; losesText: boolean }): string {
  const { t: type, v: value, w: shown, z: pattern, f: formula } = cell;
  // OpenOffice stores 0 for an error.
  if (type === 'e' || (formula && shown && /^(#[A-Z]|Err:)/.test(shown)))
    return shown?.startsWith('#') ? shown : '#VALUE!';
  if (losesText && value === 0 && formula?.includes('"')) return UNCALCULATED;
  if (value === undefined || Number.isNaN(value)) return formula ? UNCALCULATED : '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return type === 'd' ? (shown ?? '') : String(value);
  return showNumber(value, typeof pattern === 'string' ? pattern : undefined, from1904);
}

/** In ODS a few bytes can repeat a cell over a whole worksheet, and SheetJS would make every one. */
function checkRepeats(name: string, xml: Buffer): void {
  let [cells, rows] = [0, 1];
  visitXml(name, xml, {
    open(element, attributes) {
      if (element === 'table-row') rows = Number(attributes['table:number-rows-repeated']) || 1;
      if (element !== 'table-cell' || !(attributes['office:value-type'] ?? attributes['table:formula'])) return;
      cells += rows * (Number(attributes['table:number-columns-repeated']) || 1);
      if (cells > LIMITS.otherWorkbookCells) throw overLimit(name, LIMITS.otherWorkbookCells, 'cells of ODS', SAVE_AS);
    },
  });
}
