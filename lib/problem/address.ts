// Cells as a spreadsheet names them. Columns count from 0 and lines from 1.

/** `A1` is in column 0, `AA1` in column 26. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

export function cellName(column: number, line: number): string {
  return `${lettersOf(column)}${line}`;
}
