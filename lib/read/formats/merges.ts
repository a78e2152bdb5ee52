import type { Row } from './grid.ts';

export interface Merge {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function putCell(cells: string[], column: number, text: string): void {
  while (cells.length < column) cells.push('');
  cells[column] = text;
}

/**
 * Makes rows of cells, given in order. A cell merged down belongs to each of its rows, and one merged
 * across is noted. What a merge covers is blanked, since nobody could see it.
 */
export function mergeApplier(merges: Merge[]): (cells: string[], line: number) => Row {
  const waiting = merges.toSorted((a, b) => b.top - a.top);
  let active: (Merge & { text: string })[] = [];
  return (cells, line) => {
    for (let merge = waiting.at(-1); merge && merge.top <= line; merge = waiting.at(-1)) {
      active.push({ ...merge, text: merge.top === line ? (cells[merge.left] ?? '') : '' });
      waiting.pop();
    }
    if (active.length === 0) return { line, cells };
    active = active.filter(({ bottom }) => bottom >= line);
    const spans: [number, number][] = [];
    for (const { left, right, text } of active.filter((merge) => merge.text !== '')) {
      putCell(cells, left, text);
      cells.fill('', left + 1, right + 1);
      if (right > left) spans.push([left, right]);
    }
    return spans.length > 0 ? { line, cells, spans } : { line, cells };
  };
}
