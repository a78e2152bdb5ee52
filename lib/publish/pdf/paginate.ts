import type { Sheet, SheetRow } from '../sheet.ts';
import { fitColumns } from './columns.ts';
import { BLOCK_GAP, LOWEST_ROW, TALLEST_ROW } from './page.ts';
import { type FittedRow, heightOf, Panel } from './panel.ts';
import type { Pen } from './pen.ts';

/** A table on a page: some rows of one panel. */
export interface Block {
  panel: Panel;
  rows: FittedRow[];
  /** From the top of the page's body. */
  top: number;
}

export interface Page {
  sheet: Sheet;
  blocks: Block[];
  /** The students whose row begins on this page. */
  students: string[];
}

/**
 * Puts `rowsPerPage` students on each page. Only when their tables cannot fit it, because of very
 * many columns or very long values, do they run on to a further page.
 */
export function paginate(pen: Pen, sheet: Sheet, rowsPerPage: number, bodyHeight: number): Page[] {
  const rowsShown = Math.min(rowsPerPage, sheet.rows.length);
  // A page with few rows has room for a longer key.
  const keyLines = rowsShown <= 20 ? 12 : sheet.key ? 4 : 6;
  const panelsFor = (lines: number): Panel[] =>
    fitColumns(pen, sheet, lines).map((columns) => new Panel(pen, columns, keyLines));
  const heightPerRow = (panels: Panel[]): number =>
    (bodyHeight + BLOCK_GAP - panels.reduce((sum, { frameHeight }) => sum + frameHeight + BLOCK_GAP, 0)) /
    (rowsShown * panels.length);
  const flowAll = (panels: Panel[]): Page[] => {
    const roomy = Math.min(TALLEST_ROW, heightPerRow(panels));
    const pages: Page[] = [];
    for (let first = 0; first < sheet.rows.length; first += rowsPerPage) {
      const rows = sheet.rows.slice(first, first + rowsPerPage);
      let fewest: Page[] | undefined;
      for (const height of [roomy, heightOf(2), LOWEST_ROW].filter((candidate) => candidate >= LOWEST_ROW)) {
        if (fewest?.length === 1) break;
        const flowed = flow(sheet, panels, rows, height, bodyHeight);
        if (!fewest || flowed.length < fewest.length) fewest = flowed;
      }
      pages.push(...(fewest ?? []));
    }
    return pages;
  };

  const stacked = flowAll(panelsFor(2));
  const roomForTwoLines = heightPerRow(stacked[0].blocks.map(({ panel }) => panel)) >= heightOf(2);
  if (roomForTwoLines && stacked.length === Math.ceil(sheet.rows.length / rowsPerPage)) return stacked;
  const inline = flowAll(panelsFor(1));
  return inline.length <= stacked.length ? inline : stacked;
}

function flow(sheet: Sheet, panels: Panel[], rows: SheetRow[], usualHeight: number, bodyHeight: number): Page[] {
  const pages: Page[] = [];
  let used = Infinity;
  for (const panel of panels) {
    const fitted = rows.map((row) => panel.fit(row, usualHeight, bodyHeight));
    let block: Block | undefined;
    for (const [index, row] of fitted.entries()) {
      // A panel shares a page with the one before only if it fits there whole.
      const needed = block
        ? row.height
        : fitted.reduce((sum, { height }) => sum + height, BLOCK_GAP + panel.frameHeight);
      if (used + needed > bodyHeight + 0.01) {
        pages.push({ sheet, blocks: [], students: [] });
        [block, used] = [undefined, -BLOCK_GAP];
      }
      const page = pages[pages.length - 1];
      if (!block) {
        block = { panel, rows: [], top: used + BLOCK_GAP };
        page.blocks.push(block);
        used += BLOCK_GAP + panel.frameHeight;
      }
      block.rows.push(row);
      used += row.height;
      if (panel === panels[0]) page.students.push(rows[index].id);
    }
  }
  return pages;
}
