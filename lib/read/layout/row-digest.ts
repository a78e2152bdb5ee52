import type { Row } from '../formats/grid.ts';

/** The page is shown no more of a cell than this. */
export const LONGEST_SHOWN = 300;

/** A few letters that change when a row's cells do, and give none of them away. It is FNV-1a. */
export function digestOf({ cells }: Pick<Row, 'cells'>): string {
  const text = cells
    .map((cell) => cell.slice(0, LONGEST_SHOWN).trim())
    .join('\t')
    .trimEnd();
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}
