// Which rows and columns of a grid are in view. Only those are drawn, and it scrolls by whole rows, as Excel does.
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { GridShape } from '../reading/grid-view.ts';
import type { Cursor } from './cursor.ts';

/** In pixels, as grid.css has them. */
export const SIZES = { row: 23, head: 58, margin: 104 } as const;
const CELL = { letter: 8, padding: 18, least: 88, most: 230 };
/** Browsers cannot scroll much further than this. */
const TALLEST = 6e6;

export interface Window {
  lines: [first: number, last: number];
  columns: [first: number, last: number];
  /** Where each column starts, and last where they all end. */
  edges: number[];
  height: number;
  /** How many lines fit. */
  page: number;
  reveal(cursor: Cursor): void;
  showFrom(line: number): void;
}

export function useWindow(element: RefObject<HTMLElement | null>, { lines, widths }: GridShape): Window {
  const [port, setPort] = useState({ top: 0, left: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const own = element.current as HTMLElement;
    const measure = (): void =>
      setPort({ top: own.scrollTop, left: own.scrollLeft, width: own.clientWidth, height: own.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(own);
    own.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => observer.disconnect();
  }, []);
  const edges = useMemo(() => {
    const all = [0];
    for (const letters of widths)
      all.push(
        all[all.length - 1] +
          Math.round(Math.min(CELL.most, Math.max(CELL.least, letters * CELL.letter + CELL.padding))),
      );
    return all;
  }, [widths.join()]);

  const fitting = (height: number): number => Math.max(1, Math.floor((height - SIZES.head) / SIZES.row));
  const page = fitting(port.height);
  const hidden = Math.max(0, lines - page);
  const pitch = Math.min(SIZES.row, TALLEST / Math.max(1, hidden));
  const first = 1 + Math.min(hidden, Math.round(port.top / pitch));
  const columnAt = (x: number): number =>
    Math.max(
      0,
      edges.findLastIndex((edge) => edge <= x),
    );
  const showFrom = (line: number): void => element.current?.scrollTo({ top: (line - 1) * pitch });
  return {
    lines: [first, Math.min(lines, first + page)],
    columns: [Math.max(0, columnAt(port.left) - 2), Math.min(widths.length - 1, columnAt(port.left + port.width) + 1)],
    edges,
    height: port.height + hidden * pitch,
    page,
    showFrom,
    reveal({ line, column }) {
      const own = element.current as HTMLElement;
      const [top, room] = [1 + Math.round(own.scrollTop / pitch), fitting(own.clientHeight)];
      const isNear = line >= top - 1 && line <= top + room;
      if (line > 0 && (line < top || line >= top + room))
        showFrom(isNear ? Math.min(line, Math.max(top, line - room + 1)) : line - (room >> 1));
      if (column < 0) return;
      const least = edges[column + 1] + SIZES.margin - own.clientWidth;
      own.scrollTo({ left: Math.min(edges[column], Math.max(own.scrollLeft, least)) });
    },
  };
}
