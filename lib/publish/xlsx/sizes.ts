// Widths are in digits of the workbook's font and heights in points, as in the file. Both are estimates,
// on the generous side, since the reader's machine chooses the font.
import type { Cell } from './cells.ts';

/** An A4 landscape page, within its margins. */
export const PAGE_WIDTH = 175;
const WIDEST_COLUMN = 28;
const PADDING = 1.2;
const DIGIT_POINTS = 5.5;
const LINE_POINTS = 12;
/** Excel's limit. */
const TALLEST_ROW = 409;

function widthOf(text: string): number {
  if (/^[ -@]*$/.test(text)) return text.length + PADDING;
  const capitals = text.match(/\p{Lu}/gu)?.length ?? 0;
  const fullWidth = text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu)?.length ?? 0;
  return text.length + 0.35 * capitals + fullWidth + PADDING;
}

export function widthFor(texts: string[], widest = WIDEST_COLUMN): number {
  return Math.min(
    widest,
    [...new Set(texts)].reduce((most, text) => Math.max(most, widthOf(text)), 0),
  );
}

/** What a row's wrapped or turned text needs, or 0 for the usual height. LibreOffice does not work it out on opening. */
export function heightOf(row: Cell[], widths: number[]): number {
  let [height, column] = [0, 0];
  for (const { value, look, span = 1 } of row) {
    let room = 0;
    for (const end = column + span; column < end; column++) room += widths[column];
    if (typeof value !== 'string' || !(look.wraps || look.isTurned)) continue;
    const width = widthOf(value);
    if (look.isTurned) height = Math.max(height, Math.ceil(DIGIT_POINTS * width));
    // Lines end at spaces, so each is only partly filled.
    else if (width > room) height = Math.max(height, LINE_POINTS * Math.ceil(width / (0.8 * room)) + 2);
  }
  return Math.min(TALLEST_ROW, height);
}
