export type Cell = string | number;

/** Prints a section of the results as Markdown. */
export function printTable(title: string, header: string[], rows: Cell[][]): void {
  const line = (cells: Cell[]): string => `| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`;
  console.log([`\n### ${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'));
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return Math.round((10 * sum(values)) / values.length) / 10;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** One figure for each seed. */
export function bySeed(values: number[]): string {
  return values.map((value) => value.toLocaleString('en')).join(' / ');
}
