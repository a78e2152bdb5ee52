// The worker that serves the one grid that she is looking at, so that nothing about it waits for the whole job.

import { Catalogue, type CatalogueEntry } from '../../read/catalogue.ts';
import { reshaped } from '../../read/describe/reshape.ts';
import type { Row } from '../../read/formats/grid.ts';
import type { ReadGrids } from '../../read/formats/read-grids.ts';
import { LONGEST_SHOWN } from '../../read/layout/row-digest.ts';
import { FileSettings, reshapingOf } from '../../read/layout/table-settings.ts';
import type { JobInput } from '../folder/folder.ts';
import { openFolder } from '../folder/open-folder.ts';
import type { GridShape, GridView } from '../reading/grid-view.ts';
import { type GridName, isSameGrid } from '../reading/overview.ts';
import { type HeldGrid, type HeldGrids, holdGrids, replay } from './held-grids.ts';
import { readAsFar } from './read-as-far.ts';
import { viewOf } from './view-of.ts';

/** A first look reads about this many cells. The whole job's reading follows, and replaces it. */
const CELLS_AT_FIRST = 20_000;
const ROWS_MEASURED = 200;
/** An id or a heading as long as this is never cut short. */
const WHOLE_UP_TO = 15;

export interface Looking extends JobInput {
  grid: GridName;
  /** That of the file which holds the grid. */
  version: number;
  /** What the whole job knows of its courses. */
  courses: [string, CatalogueEntry][];
}

export interface Look {
  view: GridView;
  shape: GridShape;
  /** It stays the same for as long as the cells do. */
  cellsKey: string;
}

export class Lens {
  #file: { key: string; grids: Promise<HeldGrids> } | undefined;
  #cells: { key: string; rows: Row[]; shape: GridShape } | undefined;

  /** The folder need hold only the grid's file and the settings near it. */
  async look({ folder, settings: { courses: _, ...settings }, grid: name, version, courses }: Looking): Promise<Look> {
    const job = await openFolder({ folder, settings });
    const source = job.sources.find((one) => one.name === name.file);
    const { encoding, tables = [] } = source?.options ?? job.settings;
    const key = JSON.stringify([name.file, version, encoding]);
    if (source && this.#file?.key !== key) this.#file = { key, grids: holdGrids(source, encoding) };
    const held = source && (await this.#file?.grids)?.grids.find(({ grid }) => isSameGrid(grid, name));
    if (!source || !held) return { view: { tables: [], questions: [] }, shape: shapeOf([]), cellsKey: '' };

    const reshaping = reshapingOf(new FileSettings([name.file]).select(tables, name.file), held.grid, new Set());
    const cellsKey = JSON.stringify([key, name.worksheet, reshaping.transposed, reshaping.splitCells]);
    if (this.#cells?.key !== cellsKey) {
      const rows: Row[] = [];
      const sink = reshaped(held.grid, reshaping, () => ({ row: (row) => rows.push(row), end() {} }));
      for (const row of held.rows) sink.row(row);
      sink.end();
      this.#cells = { key: cellsKey, rows, shape: shapeOf(rows) };
    }
    const { shape } = this.#cells;
    const top = reshaping.transposed ? held : topOf(held);
    const readGrids: ReadGrids = async (_source, _encoding, warnings, open) =>
      replay({ grids: [top], warnings: [] }, warnings, open);
    const { findings } = await readAsFar({ ...job, sources: [source], readGrids, catalogue: Catalogue.of(courses) });
    const readUntil = top.rows.length < held.rows.length ? top.rows.at(-1)?.line : undefined;
    return { view: { ...viewOf({ findings }, name), readUntil }, shape, cellsKey };
  }

  /** The rows from one line to another, of the cells that have this key. */
  rows(cellsKey: string, from: number, to: number): Row[] | undefined {
    if (this.#cells?.key !== cellsKey) return undefined;
    const { rows } = this.#cells;
    return rows
      .slice(firstFrom(rows, from), firstFrom(rows, to + 1))
      .map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.slice(0, LONGEST_SHOWN)) }));
  }
}

function topOf(held: HeldGrid): HeldGrid {
  const width = Math.max(1, ...held.rows.slice(0, ROWS_MEASURED).map(({ cells }) => cells.length));
  return { ...held, rows: held.rows.slice(0, Math.max(ROWS_MEASURED, CELLS_AT_FIRST / width)) };
}

function firstFrom(rows: Row[], line: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A column is as wide as most of its cells, so that a long title above the table does not widen it. */
function shapeOf(rows: Row[]): GridShape {
  const columns = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const measured = rows
    .slice(0, ROWS_MEASURED)
    .filter(({ cells }) => cells.filter(Boolean).length >= Math.min(3, columns));
  const widths = Array.from({ length: columns }, (_, column) => {
    const lengths = measured
      .filter(({ spans }) => !spans?.some(([from]) => from === column))
      .flatMap(({ cells }) => cells[column]?.trim().length || [])
      .sort((a, b) => a - b);
    return Math.max(lengths[Math.floor(lengths.length * 0.8)] ?? 0, Math.min(lengths.at(-1) ?? 0, WHOLE_UP_TO));
  });
  return { lines: rows.at(-1)?.line ?? 0, widths };
}

export const api = new Lens();
