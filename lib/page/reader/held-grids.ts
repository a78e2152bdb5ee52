// A file's cells, kept so that a change of mind costs no second parsing.
import { InputError } from '../../problem/input-error.ts';
import { type Notice, Notices } from '../../problem/notices.ts';
import type { Grid, Hidden, OpenGrid, Row } from '../../read/formats/grid.ts';
import { readGrids } from '../../read/formats/read-grids.ts';
import type { Source } from '../../read/source.ts';
import { PAGE_LIMITS, TooLarge } from '../folder/limits.ts';

export interface HeldGrid {
  grid: Grid;
  rows: Row[];
  hidden?: Hidden;
}

export interface HeldGrids {
  grids: HeldGrid[];
  warnings: Notice[];
  fault?: InputError;
}

/** `room` is how many more rows the page may hold. */
export async function holdGrids(
  source: Source,
  encoding: string | undefined,
  room: number = PAGE_LIMITS.rows,
): Promise<HeldGrids> {
  const [grids, warnings] = [[] as HeldGrid[], new Notices()];
  const open: OpenGrid = (grid) => {
    const held: HeldGrid = { grid, rows: [] };
    grids.push(held);
    return {
      row(row) {
        if (--room < 0) throw new TooLarge('rows');
        held.rows.push(row);
      },
      end(hidden) {
        held.hidden = hidden;
      },
    };
  };
  try {
    await readGrids(source, encoding, warnings, open);
    return { grids, warnings: warnings.list() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { grids: [], warnings: [], fault: error };
  }
}

export function countRows({ grids }: HeldGrids): number {
  return grids.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** Does what `readGrids` did with the file. */
export function replay({ grids, warnings, fault }: HeldGrids, notices: Notices, open: OpenGrid): void {
  if (fault) throw fault;
  notices.merge(warnings);
  for (const { grid, rows, hidden } of grids) {
    const sink = open(grid);
    for (const row of rows) sink.row(row);
    sink.end(hidden);
  }
}
