/** In the order in which a tie is settled: a comma is the likeliest to be mere text. */
export const SEPARATOR_NAMES: Record<string, string> = { '\t': 'tab', ';': 'semicolon', '|': 'bar', ',': 'comma' };

export interface Dialect {
  separator: string;
  /** The commonest number of cells in a row. */
  width: number;
}

interface Evidence extends Dialect {
  /** About the length of the longest run of lines that all hold the separator. */
  unbroken: number;
  /** The lines of the commonest width. */
  steady: number;
}

/**
 * A `sep=` line decides. Else the separator is the one in the longest and steadiest runs of lines, since a header
 * has it too and lacks the commas of names and decimals; then the one that gives most cells.
 */
export function findDialect(sample: string): Dialect {
  const declared = /^"?sep=([^\r\n])/i.exec(sample)?.[1];
  const lines = sample
    .replace(/(?<=^|[\r\n\t;|,])"[^"]*"(?:"[^"]*")*(?=$|[\r\n\t;|,])/g, 'quoted')
    .split(/[\r\n]+/, 300)
    .filter((line) => /[^\s;|,]/.test(line));
  const all = (declared && declared !== '"' ? [declared] : Object.keys(SEPARATOR_NAMES)).map((separator) =>
    measure(lines, separator),
  );
  const [best] = all.sort((a, b) => b.steady + b.unbroken - (a.steady + a.unbroken) || b.width - a.width);
  return best.width > 1 || declared ? best : { separator: ',', width: 1 };
}

function measure(lines: string[], separator: string): Evidence {
  const linesOfWidth = new Map<number, number>();
  let [run, squares] = [0, 0];
  for (const line of lines) {
    const { length } = line.split(separator);
    run = length > 1 ? run + 1 : 0;
    if (run === 0) continue;
    squares += 2 * run - 1;
    linesOfWidth.set(length, (linesOfWidth.get(length) ?? 0) + 1);
  }
  const [width, steady] = [...linesOfWidth].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return { separator, width, unbroken: Math.sqrt(squares), steady };
}
