import type { Table } from '../extract/table.ts';
import type { LayoutColumn } from '../layout/layout.ts';

const MAXIMUM = /\(\s*\d+(\.\d+)?\s*(%|marks)?\s*\)|(\/|out of)\s*\d+$|\d+ ?%/g;

/** Equal for tables that share a header and the same uses. Their courses and maxima may differ. */
export function layoutKey({ layout, grid }: Table): string {
  const columns = layout.columns.map((column) => [column.index, column.use, templateOf(column)]);
  // Nothing shows that two files with no header are alike.
  const file = layout.headerLines.length === 0 ? grid.file : '';
  return JSON.stringify([layout.kind, layout.resit, file, columns]);
}

function templateOf({ header, course }: LayoutColumn): string {
  const squeeze = (text: string): string => text.replace(/[^\p{L}\d]/gu, '');
  const text = squeeze(header.toLowerCase().replace(MAXIMUM, ''));
  return course === undefined ? text : text.replace(squeeze(course.toLowerCase()), '#');
}
