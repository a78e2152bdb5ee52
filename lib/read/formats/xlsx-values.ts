import type { Archive } from './xlsx-archive.ts';
import { unescapeText, type XmlVisitor } from './xml.ts';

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
    return unescapeText(text);
  }
}

/** What a workbook's cells refer to by number. */
export interface CellValues {
  strings: string[];
  formatOfStyle: (string | undefined)[];
}

export async function loadCellValues(archive: Archive, stringsPath: string, stylesPath: string): Promise<CellValues> {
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

  return { strings, formatOfStyle };
}
