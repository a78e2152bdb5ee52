// A web page's tables as one grid, which is what portals save under the name of a workbook.
import type { Notices } from '../../problem/notices.ts';
import { fieldTooLong, LIMITS, tooWide } from '../limits.ts';
import type { Source } from '../source.ts';
import { textOf } from './encodings.ts';
import type { OpenGrid, Row } from './grid.ts';
import { parsePage } from './html-parse.ts';
import type { Block, PageRow } from './html-text.ts';
import { Merges, putCell } from './merges.ts';

type Emit = (row: Omit<Row, 'line'>) => void;

export async function readHtml(source: Source, encoding: string, warnings: Notices, openGrid: OpenGrid): Promise<void> {
  const { name } = source;
  const { blocks, leftOut } = await parsePage(name, textOf(source, encoding));
  if (leftOut.hidden > 0)
    warnings.add(
      'hidden-text',
      'A web page hides some text, rows or tables. They were left out, as in a browser.',
      name,
    );
  if (leftOut.asides > 0)
    warnings.add('footnotes', "Footnotes' signs and struck-out text were left out of a web page's cells.", name);
  const sink = openGrid({ file: name, label: name, format: `HTML, ${encoding}`, delimited: false });
  let line = 0;
  emitBlocks(name, blocks, (row) => {
    if (row.cells.some(({ length }) => length > LIMITS.fieldLength)) throw fieldTooLong(`${name}, line ${line + 1},`);
    sink.row({ ...row, line: ++line });
  });
  sink.end();
}

function emitBlocks(name: string, blocks: Block[], emit: Emit): void {
  for (const block of blocks) {
    if (typeof block !== 'string') for (const group of block) emitRows(name, group, emit);
    else if (block !== '') emit({ cells: [block] });
  }
}

/** Each cell takes the first column that no cell above reaches down into. */
function emitRows(name: string, rows: PageRow[], emit: Emit): void {
  const merges = new Merges([]);
  const takenUntil: number[] = [];
  for (const [top, row] of rows.entries()) {
    const cells: string[] = [];
    let left = 0;
    for (const cell of row) {
      while (takenUntil[left] >= top) left++;
      const { text, across = 1, down = 1, blocks = [] } = typeof cell === 'string' ? { text: cell } : cell;
      const [right, bottom] = [left + across - 1, top + down - 1];
      if (right >= LIMITS.columns) throw tooWide(name);
      emitBlocks(name, blocks, emit);
      putCell(cells, left, text);
      if (across + down > 2) merges.add({ left, top, right, bottom });
      for (let column = left; down > 1 && column <= right; column++) takenUntil[column] = bottom;
      left = right + 1;
    }
    emit(merges.apply(cells, top));
  }
}
