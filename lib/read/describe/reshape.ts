// Turns a grid on its side, or splits its cells, before anything reads it.
import type { TableSetting } from '../../problem/question.ts';
import type { Grid, OpenGrid, Row, RowSink } from '../formats/grid.ts';
import { LIMITS, overLimit } from '../limits.ts';

export function reshaped(grid: Grid, { transposed, splitCells }: TableSetting, open: OpenGrid): RowSink {
  if (!transposed && splitCells === undefined) return open(grid);
  const label = transposed ? `${grid.label}, turned on its side` : grid.label;
  const sink = open({ ...grid, label, transposed, delimited: false });
  const turned = transposed ? transposer(grid, sink) : sink;
  return splitCells === undefined ? turned : splitter(splitCells, turned);
}

function splitter(separator: string, sink: RowSink): RowSink {
  const split = (cell: string): string[] =>
    separator === 'spaces' ? cell.trim().split(/\s+/) : cell.split(separator === 'tab' ? '\t' : separator);
  return {
    row: ({ line, cells }) => sink.row({ line, cells: cells.flatMap(split) }),
    end: (hidden) => sink.end(hidden && { lines: hidden.lines, columns: [] }),
  };
}

function transposer(grid: Grid, sink: RowSink): RowSink {
  const rows: Row[] = [];
  let width = 0;
  return {
    row(row) {
      width = Math.max(width, row.cells.length);
      if (width * row.line > LIMITS.turnedCells)
        throw overLimit(grid.label, LIMITS.turnedCells, 'cells to turn on their side');
      rows.push(row);
    },
    end(hidden) {
      for (let column = 0; column < width; column++) {
        const cells: string[] = Array(rows[rows.length - 1].line).fill('');
        for (const row of rows) cells[row.line - 1] = row.cells[column] ?? '';
        sink.row({ line: column + 1, cells });
      }
      const shifted = (ranges: [number, number][], by: number): [number, number][] =>
        ranges.map(([from, to]) => [from + by, to + by]);
      sink.end(hidden && { lines: shifted(hidden.columns, 1), columns: shifted(hidden.lines, -1) });
    },
  };
}
