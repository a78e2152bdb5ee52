// A web page's tables as one grid, which is what portals save under the name of a workbook.
import { Parser } from 'htmlparser2';
import iconv from 'iconv-lite';
import { InputError } from '../../problem/input-error.ts';
import { fieldTooLong, LIMITS } from '../limits.ts';
import type { Source } from '../source.ts';
import type { OpenGrid, Row } from './grid.ts';
import { putCell } from './merges.ts';

type Cells = Omit<Row, 'line'>;

const UNSEEN = /^(script|style|title|xml|template|button)$/;
const BREAKS = /^(p|div|br|h[1-6]|li|caption|center|section|header|footer)$/;
const WIDEST_SPAN = 1000;
const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** One `table` element, which turns its cells into rows. */
class TableRows {
  /** The open cell's text. */
  text: string | undefined;
  readonly #emit: (row: Cells) => void;
  #row: Required<Pick<Cells, 'cells' | 'spans'>> = { cells: [], spans: [] };
  #column = 0;
  #size = { across: 1, down: 1 };
  /** By column, the cells that reach into later rows. */
  readonly #hanging = new Map<number, { text: string; across: number; down: number }>();

  constructor(emit: (row: Cells) => void) {
    this.#emit = emit;
  }

  openCell({ colspan, rowspan }: Record<string, string>): void {
    this.closeCell();
    const count = (text: string): number => Math.max(1, Number.parseInt(text, 10) || 1);
    this.#size = { across: Math.min(count(colspan), WIDEST_SPAN), down: count(rowspan) };
    this.text = '';
  }

  closeCell(): void {
    if (this.text === undefined) return;
    for (let above = this.#hanging.get(this.#column); above; above = this.#hanging.get(this.#column))
      this.#column += above.across;
    this.#hanging.set(this.#column, { text: tidy(this.text), ...this.#size });
    this.text = undefined;
  }

  endRow(): void {
    this.closeCell();
    for (const [column, cell] of this.#hanging) {
      if (cell.text !== '') putCell(this.#row.cells, column, cell.text);
      if (cell.text !== '' && cell.across > 1) this.#row.spans.push([column, column + cell.across - 1]);
      if (--cell.down === 0) this.#hanging.delete(column);
    }
    this.#emit(this.#row.spans.length > 0 ? this.#row : { cells: this.#row.cells });
    [this.#row, this.#column] = [{ cells: [], spans: [] }, 0];
  }
}

export async function readHtml(source: Source, encoding: string, openGrid: OpenGrid): Promise<void> {
  const { name } = source;
  const sink = openGrid({ file: name, label: name, format: `HTML, ${encoding}`, delimited: false });
  let line = 0;
  const emit = (row: Cells): void => {
    if (row.cells.some(({ length }) => length > LIMITS.fieldLength)) throw fieldTooLong(`${name}, line ${line + 1},`);
    sink.row({ ...row, line: ++line });
  };
  // A table within a cell is that cell's text if it has one row. With more, the outer one only lays out the page.
  const open: { table: TableRows; held: Cells[] }[] = [];
  let [outside, unseen, isCutShort] = ['', 0, false];
  const pass = (row: Cells): void => (open.length > 1 ? void open[open.length - 1].held.push(row) : emit(row));
  const flush = (): void => {
    if (tidy(outside) !== '') pass({ cells: [tidy(outside)] });
    outside = '';
  };
  const write = (text: string): void => {
    const table = open.at(-1)?.table;
    if (table?.text === undefined) outside += text;
    else table.text += text;
  };
  const part = (): void => (open.at(-1)?.table.text === undefined ? flush() : write(' '));
  const closeTable = (): void => {
    const { held = [] } = open.pop() ?? {};
    const table = open.at(-1)?.table;
    if (held.length === 1) write(` ${held[0].cells.join(' ')} `);
    if (held.length < 2) return;
    if (table?.text) [outside, table.text] = [table.text, ''];
    flush();
    held.forEach(pass);
  };
  const isUnseen: boolean[] = [];
  let isEnding = false;
  const parser = new Parser({
    onopentag(element, attributes) {
      isUnseen.push(UNSEEN.test(element) || (element === 'option' && !('selected' in attributes)));
      unseen += Number(isUnseen.at(-1));
      if (unseen > 0) return;
      if (element === 'table' || element === 'tr' || BREAKS.test(element)) part();
      if (element === 'table') open.push({ table: new TableRows(pass), held: [] });
      if (element === 'td' || element === 'th') open.at(-1)?.table.openCell(attributes);
      if (element === 'input' && /^(text|number|)$/i.test(attributes.type ?? '')) write(attributes.value ?? '');
    },
    ontext: (text) => unseen === 0 && write(text),
    onclosetag(element) {
      const wasUnseen = unseen > 0;
      unseen -= Number(isUnseen.pop() ?? false);
      if (wasUnseen) return;
      isCutShort ||= isEnding && (element === 'td' || element === 'tr');
      if (element === 'td' || element === 'th') open.at(-1)?.table.closeCell();
      else if (element === 'tr') open.at(-1)?.table.endRow();
      else if (element === 'table') closeTable();
      else if (BREAKS.test(element)) part();
    },
  });
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of source.open())
    parser.write(decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)));
  isEnding = true;
  parser.end(decoder.end());
  if (isCutShort) throw new InputError(`${name} ends within a row, so it may have been cut short. Export it again.`);
  flush();
  sink.end();
}
