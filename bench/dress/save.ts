// Writes worksheets as the programs that people use would.
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import type { Worksheet } from './clutter.ts';
import type { Dice } from './dice.ts';
import { reference, workbook } from './workbook.ts';

export interface SavedFile {
  name: string;
  bytes: Uint8Array;
  /** The blank columns to the left of all that it holds. */
  indent: number;
}

export function save(dice: Dice, name: string, sheets: Record<string, Worksheet>): SavedFile {
  const all = Object.entries(sheets);
  const indent: string[] = dice.pick([], [], [], [''], ['', '']);
  if (all.length === 1 && /^Sheet/.test(all[0][0]) && dice.chance(0.5))
    return {
      name: `${name}.csv`,
      indent: indent.length,
      bytes: asCsv(
        dice,
        all[0][1].rows.map((cells) => [...indent, ...cells]),
      ),
    };
  const typed = (text: string): string | number => (/^(0|[1-9]\d{0,9})(\.\d*[1-9])?$/.test(text) ? Number(text) : text);
  const mergesOf = ({ merges }: Worksheet): string =>
    merges
      .map(([row, ...ends]) => `<mergeCell ref="${ends.map((end) => reference(end + indent.length, row)).join(':')}"/>`)
      .join('');
  const cells = all.map(([sheet, { rows }]) => [sheet, rows.map((row) => [...indent, ...row.map(typed)])]);
  const after = Object.fromEntries(all.map(([sheet, own]) => [sheet, `<mergeCells>${mergesOf(own)}</mergeCells>`]));
  return { name: `${name}.xlsx`, indent: indent.length, bytes: workbook(Object.fromEntries(cells), { after }) };
}

function asCsv(dice: Dice, rows: string[][]): Uint8Array {
  const delimiter = dice.pick(',', ',', ';', '\t');
  const width = Math.max(...rows.map(({ length }) => length));
  const local = (text = ''): string => (delimiter === ';' ? text.replace(/^(\d+)\.(\d+)$/, '$1,$2') : text);
  const padded = rows.map((cells) => Array.from({ length: width }, (_, column) => local(cells[column])));
  const text = stringify(padded, { delimiter, record_delimiter: dice.pick('\n', '\r\n') });
  const encoding = dice.pick('utf-8', 'utf-8', 'utf-16le');
  return iconv.encode(text, encoding, { addBOM: encoding !== 'utf-8' || dice.chance(0.3) });
}
