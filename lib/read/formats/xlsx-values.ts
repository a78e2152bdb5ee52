import { showNumber } from './number-format.ts';
import type { Archive } from './xlsx-archive.ts';
import type { XmlVisitor } from './xml.ts';

/** The built-in number formats that change what a cell shows, by their number in ECMA-376. */
const BUILT_IN_FORMATS: Record<string, string> = {
  1: '0',
  2: '0.00',
  9: '0%',
  10: '0.00%',
  14: 'yyyy-mm-dd',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  22: 'yyyy-mm-dd hh:mm',
};

/** Gathers the text of `v` or `t` elements, leaving out phonetic guides. */
export class CellText implements XmlVisitor {
  #parts = '';
  #inside = false;
  #phonetic = false;
  #inline = false;

  open = (name: string): void => {
    if (name === 'rPh') this.#phonetic = true;
    // Some writers give an inline string a value as well, which says the same.
    if (name === 'is') this.#parts = '';
    this.#inline ||= name === 'is';
    this.#inside = !this.#phonetic && (name === 't' || (name === 'v' && !this.#inline));
  };

  text = (text: string): void => {
    if (this.#inside) this.#parts += text;
  };

  close = (name: string): void => {
    if (name === 'rPh') this.#phonetic = false;
    this.#inside = false;
  };

  take(): string {
    const text = this.#parts;
    [this.#parts, this.#inline] = ['', false];
    return text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

/** Turns a cell's stored value, type and style into the text that its author saw. */
export type ShowCell = (value: string, type: string | undefined, style: string | undefined) => string;

export async function loadCellValues(
  archive: Archive,
  stringsPath: string,
  stylesPath: string,
  from1904: boolean,
): Promise<ShowCell> {
  const strings: string[] = [];
  const cellText = new CellText();
  archive.visit(await archive.bytes(stringsPath), {
    open: cellText.open,
    text: cellText.text,
    close: (name) => (name === 'si' ? strings.push(cellText.take()) : cellText.close(name)),
  });

  const formats = new Map(Object.entries(BUILT_IN_FORMATS));
  const formatOfStyle: (string | undefined)[] = [];
  let inCellStyles = false;
  archive.visit(await archive.bytes(stylesPath), {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt') formats.set(numFmtId, formatCode);
      if (name === 'xf' && inCellStyles) formatOfStyle.push(formats.get(numFmtId));
      if (name === 'cellXfs') inCellStyles = true;
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });

  return (value, type, style) => {
    if (value === '') return '';
    if (type === 's') return strings[Number(value)] ?? '#REF!';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    return type === undefined || type === 'n'
      ? showNumber(Number(value), formatOfStyle[Number(style ?? 0)], from1904)
      : value;
  };
}
