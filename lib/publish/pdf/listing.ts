// Plain tables, one under another, over as many pages as they take.
import type { SummaryTable } from '../cohort-summary.ts';
import type { Frame, PageWords } from './frame.ts';
import { BODY_WIDTH, PAGE } from './page.ts';
import type { Pen, Style } from './pen.ts';

const TEXT: Style = { weight: 'regular', size: 8 };
const HEAD: Style = { weight: 'bold', size: 8 };
const TITLE: Style = { weight: 'bold', size: 10 };
const [LINE, GAP, TITLE_HEIGHT, BAR_WIDTH] = [10, 10, 22, 100];
const MOST_LINES = 36;

interface Piece {
  height: number;
  draw(y: number): void;
}

export function drawListing(
  pen: Pen,
  frame: Frame,
  tables: SummaryTable[],
  wordsOf: (page: number, pages: number) => PageWords,
): void {
  const pages: Piece[][] = [];
  let used = Infinity;
  for (const table of tables) {
    const widths = widthsOf(pen, table);
    const title = (text: string): Piece => ({
      height: TITLE_HEIGHT,
      draw: (y) => pen.write(text, PAGE.margin, y + TITLE_HEIGHT - 5, TITLE),
    });
    const header = rowOf(pen, table.header, widths, HEAD);
    for (const [index, cells] of table.rows.entries()) {
      const row = rowOf(pen, cells, widths, TEXT, table.bars?.[index]);
      const heightOf = (pieces: Piece[]): number => pieces.reduce((sum, { height }) => sum + height, 0);
      let pieces = index === 0 ? [title(table.title), header, row] : [row];
      if (used + heightOf(pieces) > frame.height) {
        pages.push([]);
        [pieces, used] = [[title(index === 0 ? table.title : `${table.title}, continued`), header, row], 0];
      }
      pages[pages.length - 1].push(...pieces);
      used += heightOf(pieces);
    }
  }
  for (const [index, pieces] of pages.entries()) {
    frame.addPage(wordsOf(index + 1, pages.length));
    let y = frame.top;
    for (const piece of pieces) {
      piece.draw(y);
      y += piece.height;
    }
    frame.drawSignatures();
  }
}

/** Each column is as wide as its text, but for the widest, which share what is left and wrap. */
function widthsOf(pen: Pen, { header, rows, bars }: SummaryTable): number[] {
  const natural = header.map(
    (heading, column) =>
      GAP +
      rows.reduce((most, row) => Math.max(most, pen.width(row[column].slice(0, 300), TEXT)), pen.width(heading, HEAD)),
  );
  let [room, left, cap] = [BODY_WIDTH - (bars ? BAR_WIDTH : 0), natural.length, Infinity];
  for (const width of natural.toSorted((a, b) => a - b)) {
    if (width * left > room) cap = Math.min(cap, room / left);
    else [room, left] = [room - width, left - 1];
  }
  return natural.map((width) => Math.min(width, cap));
}

function rowOf(pen: Pen, cells: string[], widths: number[], style: Style, bar?: number | null): Piece {
  const lines = cells.map((text, column) => pen.shorten(text, widths[column] - GAP / 2, MOST_LINES, style));
  const height = LINE * Math.max(...lines.map(({ length }) => length)) + 2;
  const draw = (y: number): void => {
    let x = PAGE.margin;
    for (const [column, own] of lines.entries()) {
      for (const [line, text] of own.entries()) pen.write(text, x, y + (line + 1) * LINE - 1, style);
      x += widths[column];
    }
    pen.document
      .moveTo(PAGE.margin, y + height)
      .lineTo(x, y + height)
      .lineWidth(style === HEAD ? 0.9 : 0.2)
      .stroke('black');
    if (typeof bar !== 'number') return;
    pen.document
      .rect(x, y + 3, (BAR_WIDTH * bar) / 100, LINE - 4)
      .fill('#555555')
      .fillColor('black');
    pen.document
      .rect(x, y + 3, BAR_WIDTH, LINE - 4)
      .lineWidth(0.3)
      .stroke('black');
  };
  return { height, draw };
}
