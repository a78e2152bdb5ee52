import type { Part } from '../bind.ts';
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

export interface Page extends Part {
  blocks: Block[];
}

/**
 * Puts a leaf's students on one page. Only when their tables cannot fit it, because of very many columns or very long
 * values, do they run on to a further page.
 */
export function paginate(pen: Pen, sheet: Sheet, bodyHeight: number): Page[] {
  const { rows } = sheet;
  // A page with few rows has room for a longer key.
  const keyLines = rows.length <= 20 ? 12 : sheet.key ? 4 : 6;
  const panelsFor = (lines: number): Panel[] =>
    fitColumns(pen, sheet, lines).map((columns) => new Panel(pen, columns, keyLines));
  const heightPerRow = (panels: Panel[]): number =>
    (bodyHeight + BLOCK_GAP - panels.reduce((sum, { frameHeight }) => sum + frameHeight + BLOCK_GAP, 0)) /
    (rows.length * panels.length);
  const flowAll = (panels: Panel[]): Page[] => {
    const roomy = Math.min(TALLEST_ROW, heightPerRow(panels));
    let fewest: Page[] | undefined;
    for (const height of [roomy, heightOf(2), LOWEST_ROW].filter((candidate) => candidate >= LOWEST_ROW)) {
      if (fewest?.length === 1) break;
      const flowed = flow(panels, rows, height, bodyHeight);
      if (!fewest || flowed.length < fewest.length) fewest = flowed;
    }
    return fewest ?? [];
  };

  const stacked = flowAll(panelsFor(2));
  const roomForTwoLines = heightPerRow(stacked[0].blocks.map(({ panel }) => panel)) >= heightOf(2);
  if (roomForTwoLines && stacked.length === 1) return stacked;
  const inline = flowAll(panelsFor(1));
  return (inline.length <= stacked.length ? inline : stacked).map((page) => ({
    ...page,
    content: page.blocks.map(contentOf),
  }));
}

function contentOf({ panel: { columns, key }, rows }: Block): unknown {
  return [
    columns.map(({ heading, course }) => [heading, course?.units, course?.band]),
    key.map(({ title }) => title),
    rows.map(({ cells, source }) => cells.map((lines, column) => [lines, columns[column].cellOf?.(source)?.isFail])),
  ];
}

function flow(panels: Panel[], rows: SheetRow[], usualHeight: number, bodyHeight: number): Page[] {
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
        pages.push({ blocks: [], students: [] });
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
