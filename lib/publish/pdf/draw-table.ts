import { type Column, totalWidth } from './columns.ts';
import { BAND_HEIGHT, KEY_LINE_HEIGHT, PADDING, PAGE } from './page.ts';
import type { Block } from './paginate.ts';
import { BOLD, type Box, type Pen, PLAIN } from './pen.ts';

const SHADE = '#e0e0e0';
/** Heavier than any other rule, so that a fail stands out on a photocopy. */
const FAIL_RULE = 1.5;

/** Draws a block: shading first, then the rules, then the text. */
export function drawTable(pen: Pen, block: Block, bodyTop: number): void {
  const grid = gridOf(block, bodyTop);
  drawShading(pen, block, grid);
  drawRules(pen, block, grid);
  drawHeadings(pen, block, grid);
  const { columns, key } = block.panel;
  for (const [row, { cells, source }] of block.rows.entries()) {
    for (const [column, lines] of cells.entries()) {
      const align = /^(serial|course)$/.test(columns[column].kind) ? 'centre' : 'left';
      const [box, isFail] = [grid.cell(row, column), columns[column].cellOf?.(source)?.isFail];
      if (isFail) pen.document.rect(box.x, box.y, box.width, box.height).lineWidth(FAIL_RULE).stroke('black');
      if (lines) pen.fill(lines, box, align, isFail ? BOLD : PLAIN);
    }
  }
  for (const { code, title, x, line } of key) {
    const baseline = grid.bottom + (line + 1) * KEY_LINE_HEIGHT;
    pen.write(code, PAGE.margin + x, baseline, BOLD);
    pen.write(title, PAGE.margin + x + pen.width(`${code} `, BOLD), baseline);
  }
}

interface Grid {
  /** Each column's left edge, then the table's right edge. */
  lefts: number[];
  /** Each row's top edge, then the table's bottom edge. */
  tops: number[];
  top: number;
  bottom: number;
  cell(row: number, column: number): Box;
}

function gridOf({ panel, rows, top }: Block, bodyTop: number): Grid {
  const lefts = [PAGE.margin as number];
  for (const { width } of panel.columns) lefts.push(lefts[lefts.length - 1] + width);
  const tops = [bodyTop + top + panel.topHeight];
  for (const { height } of rows) tops.push(tops[tops.length - 1] + height);
  return {
    lefts,
    tops,
    top: bodyTop + top,
    bottom: tops[rows.length],
    cell: (row, column) => ({
      x: lefts[column],
      y: tops[row],
      width: panel.columns[column].width,
      height: rows[row].height,
    }),
  };
}

/** Unregistered cells are shaded, and have a dash too, for a poor photocopy. The dash is a line, not text. */
function drawShading({ document }: Pen, { rows }: Block, grid: Grid): void {
  const boxes = rows.flatMap(({ cells }, row) =>
    cells.flatMap((lines, column) => (lines ? [] : grid.cell(row, column))),
  );
  if (boxes.length === 0) return;
  for (const { x, y, width, height } of boxes) document.rect(x, y, width, height);
  document.fill(SHADE).fillColor('black');
  for (const { x, y, width, height } of boxes) {
    document.moveTo(x + width / 2 - 2, y + height / 2).lineTo(x + width / 2 + 2, y + height / 2);
  }
  document.lineWidth(0.4).stroke('#666666');
}

function sectionOf(column: Column | undefined): string | undefined {
  return (
    column && (column.course?.band ?? (column.kind === 'detail' || column.kind === 'remark' ? 'details' : 'student'))
  );
}

function drawRules({ document }: Pen, { panel }: Block, { lefts, tops, top, bottom }: Grid): void {
  const { columns, unitsHeight } = panel;
  const line = (x1: number, y1: number, x2: number, y2: number): void => void document.moveTo(x1, y1).lineTo(x2, y2);
  const [left, right] = [lefts[0], lefts[columns.length]];
  for (const y of tops.slice(1, -1)) line(left, y, right, y);
  if (unitsHeight > 0) line(left, tops[0] - unitsHeight, right, tops[0] - unitsHeight);
  for (const [index, { course }] of columns.entries()) {
    line(lefts[index], top + (course ? BAND_HEIGHT : 0), lefts[index], bottom);
    if (course) line(lefts[index], top + BAND_HEIGHT, lefts[index + 1], top + BAND_HEIGHT);
  }
  document.lineWidth(0.3).stroke('black');

  document.rect(left, top, right - left, bottom - top);
  line(left, tops[0], right, tops[0]);
  for (let index = 1; index < columns.length; index++) {
    if (sectionOf(columns[index]) !== sectionOf(columns[index - 1])) line(lefts[index], top, lefts[index], bottom);
  }
  document.lineWidth(0.9).stroke('black');
}

function drawHeadings(pen: Pen, { panel }: Block, { lefts, top }: Grid): void {
  const { columns, headings, headingHeight, unitsHeight } = panel;
  const unitsTop = top + BAND_HEIGHT + headingHeight;
  for (const [index, { course, width, kind }] of columns.entries()) {
    const x = lefts[index];
    const box = { x, y: top + BAND_HEIGHT, width, height: headingHeight };
    const unitsBox = { x, y: unitsTop, width, height: unitsHeight };
    if (headings[index].upright) pen.fillUpright(headings[index].lines, box, BOLD);
    else pen.fill(headings[index].lines, box, course || kind === 'serial' ? 'centre' : 'left', BOLD);
    if (course?.units) pen.fill(pen.shorten(course.units, width - 2 * PADDING, 1), unitsBox, 'centre');
    if (unitsHeight > 0 && !course && columns[index + 1]?.course) pen.fill(['Units'], unitsBox, 'left');
    if (!course || sectionOf(columns[index - 1]) === course.band) continue;

    const bandWidth = totalWidth(columns.filter((column) => column.course?.band === course.band));
    const label = [course.band, course.band.split(' ')[0]].find((text) => pen.width(text, BOLD) <= bandWidth - 1);
    pen.fill([label ?? ''], { x, y: top, width: bandWidth, height: BAND_HEIGHT }, 'centre', BOLD);
  }
}
