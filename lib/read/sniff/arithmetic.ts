// Relations between columns of numbers.
import type { SampleColumn } from './sample.ts';

/** The share of rows in which a relation must hold, so that a slip of the pen does not hide it. */
const MOST = 0.8;
const ROWS_TRIED = 60;
/** Up to this many columns, every choice of them is tried; beyond, only neighbours. */
const FEW = 7;

function holdsInMostRows(
  column: SampleColumn,
  parts: SampleColumn[],
  expected: (values: number[]) => number,
  within: number,
): boolean {
  let [tried, held] = [0, 0];
  for (let row = 0; row < column.values.length && tried < ROWS_TRIED; row++) {
    const values = parts.map(({ numbers }) => numbers[row]).filter((value) => !Number.isNaN(value));
    if (Number.isNaN(column.numbers[row]) || values.length === 0) continue;
    tried++;
    const slack = values.every(Number.isInteger) && within < 1 ? 0.001 : Math.max(within, 0.501);
    if (Math.abs(expected(values) - column.numbers[row]) <= slack) held++;
    else if (tried - held > ROWS_TRIED * (1 - MOST)) return false;
  }
  return tried > 0 && held >= tried * MOST;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** Two or more of `others` that add up to a column. */
export function partsOf(total: SampleColumn, others: SampleColumn[]): SampleColumn[] | undefined {
  const usable = others.filter(
    (other) => other !== total && other.figures.some((figure) => figure > 0) && !other.equals(total),
  );
  const choices =
    usable.length <= FEW
      ? Array.from({ length: 2 ** usable.length }, (_, bits) => usable.filter((_, index) => bits & (1 << index)))
      : usable
          .slice(0, 40)
          .flatMap((_, from) => usable.slice(from, 40).map((_, length) => usable.slice(from, from + length + 1)));
  return choices
    .filter((parts) => parts.length > 1)
    .sort((a, b) => b.length - a.length)
    .find((parts) => holdsInMostRows(total, parts, sum, 0) && parts.every((part) => counts(part, parts, total)));
}

/** A column that is blank in most rows, as a resit is, spoils few sums. It is a part only if it is in those of its own rows. */
function counts(part: SampleColumn, parts: SampleColumn[], total: SampleColumn): boolean {
  const rows = [...part.numbers.keys()].filter((row) => part.numbers[row] > 0 && total.numbers[row] >= 0);
  const isSummed = (row: number): boolean =>
    Math.abs(sum(parts.map(({ numbers }) => numbers[row] || 0)) - total.numbers[row]) <= 0.501;
  return rows.length === 0 || rows.some(isSummed);
}

/** What a column is of a student's marks, if it is worked out from them. */
export function summaryOf(column: SampleColumn, marks: SampleColumn[]): string | undefined {
  const others = marks.filter((other) => other !== column);
  if (others.length < 2 || column.figures.length === 0) return undefined;
  if (holdsInMostRows(column, others, sum, 0)) return 'the total of the marks';
  // A course's mark may well be near the mean of the others in a row or two.
  const isTelling = column.figures.length > 2 || column.figures.some((figure) => !Number.isInteger(figure));
  if (isTelling && holdsInMostRows(column, others, (values) => sum(values) / values.length, 1))
    return 'the mean of the marks';
  return undefined;
}

/** Whether it only rises with a total, as a mean does, or only falls, as a rank does. */
export function movesWith(column: SampleColumn, total: SampleColumn): boolean {
  const rows = [...column.numbers.keys()].filter((row) => column.numbers[row] >= 0 && total.numbers[row] >= 0);
  const movesBy = (sign: number): boolean => {
    const sorted = rows.toSorted(
      (a, b) => total.numbers[a] - total.numbers[b] || sign * (column.numbers[a] - column.numbers[b]),
    );
    return sorted.every((row, at) => at === 0 || sign * (column.numbers[row] - column.numbers[sorted[at - 1]]) >= 0);
  };
  // A course's marks may be in the total's order in a small class, but they are then neither a rank nor its share.
  const shares = rows.map((row) => column.numbers[row] / total.numbers[row]).filter(Number.isFinite);
  const isShare = Math.max(...shares) - Math.min(...shares) < 0.002;
  const isRank = column.figures.includes(1) && column.highest <= column.values.length;
  return column !== total && new Set(column.figures).size > 4 && ((isShare && movesBy(1)) || (isRank && movesBy(-1)));
}

/** Whether it is past any mark and never under the sum of the others, as a total over two semesters is. */
export function outweighs(column: SampleColumn, marks: SampleColumn[]): boolean {
  const others = marks.filter((other) => other !== column && other.highest > 10 && other.highest <= 100);
  const isUnder = (number: number, row: number): boolean =>
    number < sum(others.map(({ numbers }) => numbers[row] || 0)) - 1;
  return column.highest > 100 && others.length > 1 && !column.numbers.some(isUnder);
}

/** Whether a higher number never goes with a lower grade, among rows that agree in `within`. */
export function keepsOrder(numbers: SampleColumn, grades: SampleColumn, within?: SampleColumn): boolean {
  const ranges = new Map<string, Map<string, number[]>>();
  for (const [row, number] of numbers.numbers.entries()) {
    const [grade, key] = [grades.values[row], within?.values[row] ?? ''];
    if (Number.isNaN(number) || grade === '') continue;
    const byGrade = ranges.get(key) ?? new Map<string, number[]>();
    ranges.set(key, byGrade.set(grade, [...(byGrade.get(grade) ?? []).slice(-20), number]));
  }
  const rankOf = (grade: string): number =>
    'OSABCDEPF'.indexOf(grade[0]) * 9 +
    (grade.endsWith('+') ? -grade.length : grade.endsWith('-') ? 2 : Number(grade[1]) || (grade.length > 1 ? 1 : 0));
  let [pairs, wrong] = [0, 0];
  for (const byGrade of ranges.values()) {
    for (const [grade, higher] of byGrade) {
      for (const [other, lower] of byGrade) {
        if (rankOf(grade) >= rankOf(other) || rankOf(grade) < -5) continue;
        pairs += higher.length * lower.length;
        for (const a of higher) for (const b of lower) wrong += Number(a <= b);
      }
    }
  }
  const beside = new Set([...ranges.values()].flatMap((byGrade) => [...byGrade.keys()]));
  return pairs === 0 ? beside.size <= 1 || grades.filled < 3 : wrong <= pairs * 0.02;
}

/** Each place in the class once, which no course's marks are. */
export function holdsRanks({ figures }: SampleColumn): boolean {
  return figures.length > 6 && figures.toSorted((a, b) => a - b).every((figure, at) => figure === at + 1);
}

/** Small numbers with fractions, as GPAs are. */
export function holdsGpas(column: SampleColumn): boolean {
  return column.holdsNumbers && column.highest <= 10 && column.figures.some((figure) => !Number.isInteger(figure));
}

/** No test out of 5 or 10 is marked more finely than in quarters. */
export function holdsOnlyGpas(column: SampleColumn): boolean {
  return holdsGpas(column) && column.highest <= 5 && column.figures.some((figure) => !Number.isInteger(figure * 4));
}

/** Whether the greatest sum of some columns in any row is within a mark's usual range. */
export function couldBeParts(columns: SampleColumn[]): boolean {
  return columns[0].values.every((_, row) => sum(columns.map(({ numbers }) => numbers[row] || 0)) <= 100);
}
