import { textAt } from '../../read/describe/texts.ts';
import type { Draft } from '../pointing/draft.ts';
import { looked } from '../state/looking.ts';

/** The first texts in one of a table's columns. */
export function textsUnder({ heads, firstLine }: Draft, column: number): string[] {
  const from = heads.length > 0 ? heads[heads.length - 1].row.line + 1 : firstLine;
  return (looked.value?.rows ?? []).flatMap((row) => (row.line >= from && textAt(row, column)) || []);
}
