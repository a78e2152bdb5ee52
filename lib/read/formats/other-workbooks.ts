// XLS, XLSB, ODS and Excel's XML of 2003, which SheetJS reads whole.
import { type CellObject, CFB, read, set_cptable, utils, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { InputError } from '../../problem/input-error.ts';
import { fieldTooLong, LIMITS, overLimit, SAVE_AS, tooWide } from '../limits.ts';
import { type Hidden, type OpenGrid, type RowSink, UNCALCULATED, worksheetGrid } from './grid.ts';
import { Merges, putCell } from './merges.ts';
import { Rounding, showNumber } from './number-format.ts';
import { type OdsSheet, outlineOds } from './ods-outline.ts';
import { Spread } from './spread.ts';
import { WORD_DOCUMENT } from './survey.ts';
import type { Archive } from './xlsx-archive.ts';

set_cptable(codePages);

/** How LibreOffice signs an XLS file. There it may store 0 for a formula whose result is text, or a blank. */
const BY_CALC = 'Calc'.padEnd(40);
/** A row's start, a cell that skips to a column, or a column that repeats. */
const SKIP_OR_SPAN = /<(?:\w+:)?(?:Row\b|Cell\s[^<>]*?Index=["'](\d+)|Column\s[^<>]*?Span=["'](\d+))/gi;
const NO_RESULT = /<((?:\w+:)?Cell)(\s[^<>]*?Formula="[^"]*"[^<>]*?)(?:\/>|>\s*<\/\1>)/g;
/** A blank that SheetJS keeps costs as much as so many that stream past. */
const HOLE = 4;

interface Origin {
  from1904: boolean;
  losesText: boolean;
}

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
  const spread = new Spread(name, bytes.length, 'binary');
  const outline = isOds ? outlineOds(name, await archive.bytes('content.xml'), spread) : undefined;
  readOtherWorkbook(name, bytes, isOds ? 'ODS' : 'XLSB', openGrid, outline);
}

export function readOtherWorkbook(
  name: string,
  bytes: Buffer,
  format: string,
  openGrid: OpenGrid,
  packedOutline?: OdsSheet[],
): void {
  if (format === 'XLS' && isWordDocument(bytes)) throw new InputError(`${name} is ${WORD_DOCUMENT}`);
  if (bytes.length > LIMITS.otherWorkbookBytes)
    throw overLimit(name, LIMITS.otherWorkbookBytes, `MB of ${format}`, SAVE_AS);
  const outline = format === 'XML' ? outlineXml(name, bytes) : packedOutline;
  const {
    SheetNames: names,
    Sheets: sheets,
    Workbook: about,
  } = parse(name, format === 'XML' ? withResults(bytes) : bytes, format);
  const origin = {
    from1904: about?.WBProps?.date1904 === true,
    losesText: format === 'XLS' && bytes.includes(BY_CALC),
  };
  for (const [position, worksheet] of names.entries()) {
    const sheet = sheets[worksheet] ?? {};
    for (const [line, column] of outline?.[position]?.uncalculated ?? [])
      utils.sheet_add_aoa(sheet, [[UNCALCULATED]], { origin: { r: line - 1, c: column } });
    const isHidden = outline?.[position]?.isHidden ?? Boolean(about?.Sheets?.[position]?.Hidden);
    const grid = worksheetGrid(name, format, worksheet, names, isHidden);
    const sink = openGrid(grid);
    readRows(sheet, origin, grid.label, sink);
    sink.end(outline?.[position]?.hidden ?? hiddenIn(sheet));
  }
}

/** A flat ODS has an outline. Excel's XML is only checked: SheetJS would make each column that it skips or repeats. */
function outlineXml(name: string, xml: Buffer): OdsSheet[] | undefined {
  const spread = new Spread(name, xml.length, 'markup');
  if (xml.includes(':table-row')) return outlineOds(name, xml, spread);
  let column = 0;
  for (const [, index, span] of xml.toString('latin1').matchAll(SKIP_OR_SPAN)) {
    spread.spend(HOLE, index ? Math.max(0, Number(index) - column) : 0, Number(span ?? 0), 0);
    if (!span) column = Number(index ?? 0);
  }
  return undefined;
}

/** In Excel's XML, SheetJS takes a formula with no result for a blank. */
function withResults(xml: Buffer): Buffer {
  const data = `<Data ss:Type="String">${UNCALCULATED}</Data>`;
  return Buffer.from(xml.toString('latin1').replace(NO_RESULT, `<$1$2>${data}</$1>`), 'latin1');
}

function readRows(sheet: WorkSheet, origin: Origin, label: string, sink: RowSink): void {
  const { '!data': data = [], '!merges': ranges = [] } = sheet;
  const isOnlyStyled = ([, cell]: [number, CellObject]): boolean => cell.t === 'z' && !cell.f;
  const rows = entriesOf<CellObject[]>(data).filter(([, stored]) => !entriesOf(stored).every(isOnlyStyled));
  const merges = new Merges(ranges.map(({ s, e }) => ({ left: s.c, top: s.r + 1, right: e.c, bottom: e.r + 1 })));
  const rounding = new Rounding();
  for (const [, stored] of rows) {
    if (stored.length > LIMITS.columns) throw tooWide(`${label},`);
    for (const [column, cell] of entriesOf(stored))
      if (cell.t === 'n' && typeof cell.v === 'number') rounding.see(column, cell.v, formatOf(cell), 'f' in cell);
  }
  for (const [index, stored] of rows) {
    const cells: string[] = [];
    for (const [column, cell] of entriesOf(stored)) {
      const text = show(cell, origin, rounding.rounds(column, formatOf(cell)));
      if (text.length > LIMITS.fieldLength) throw fieldTooLong(`${label}, line ${index + 1},`);
      if (text !== '') putCell(cells, column, text);
    }
    sink.row(merges.apply(cells, index + 1));
  }
}

/** SheetJS's lists have holes, and may have millions. */
function entriesOf<T>(list: (T | undefined)[]): [number, T][] {
  return Object.keys(list).flatMap((key) => {
    const item = list[Number(key)];
    return item ? [[Number(key), item]] : [];
  });
}

function hiddenIn({ '!rows': rows = [], '!cols': columns = [] }: WorkSheet): Hidden {
  const rangesIn = (list: { hidden?: boolean }[], first: number): [number, number][] =>
    entriesOf(list).flatMap(([index, { hidden }]) => (hidden ? [[first + index, first + index]] : []));
  return { lines: rangesIn(rows, 1), columns: rangesIn(columns, 0) };
}

/** Either kind of file may have the other embedded in it, so only a stream at the top tells. */
function isWordDocument(bytes: Buffer): boolean {
  if (!bytes.includes('WordDocument', 0, 'utf16le')) return false;
  try {
    return CFB.find(CFB.read(bytes, { type: 'buffer' }), '/WordDocument') !== null;
  } catch {
    return true;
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
    // Styles tell which columns are hidden. In XML they would also make a cell for each that a merge covers.
    return read(bytes, { dense: true, cellNF: true, cellHTML: false, cellStyles: format.startsWith('XLS') });
  } catch (error) {
    if (/password|encrypt/i.test(String((error as Error).message))) throw locked(name);
    throw new InputError(`${name} is a damaged or incomplete ${format} file, or no workbook. ${SAVE_AS}`);
  } finally {
    Object.assign(console, { log, error: logError, warn });
  }
}

function show(cell: CellObject, { from1904, losesText }: Origin, rounds: boolean): string {
  const { t: type, v: value, w: shown, f: formula } = cell;
  // OpenOffice stores 0 for an error.
  if (type === 'e' || (formula && shown && /^(#[A-Z]|Err:)/.test(shown)))
    return shown?.startsWith('#') ? shown : '#VALUE!';
  if (losesText && value === 0 && formula?.includes('"')) return UNCALCULATED;
  if (value === undefined || Number.isNaN(value)) return formula ? UNCALCULATED : '';
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value !== 'number') return type === 'd' ? (shown ?? '') : String(value);
  return showNumber(value, formatOf(cell), from1904, rounds);
}

function formatOf({ z: pattern }: CellObject): string | undefined {
  return typeof pattern === 'string' && pattern !== 'General' ? pattern : undefined;
}
