// Relations between columns of numbers.
import type { SampleColumn } from './sample.ts';
import { FULL_MARKS, MOST, SMALL } from './thresholds.ts';

const ROWS_TRIED = 60;
/** Up to this many columns, every choice of them is tried; beyond, only neighbours. */
const FEW = 7;
const MOST_PARTS = 40;

/** How many numbers some columns have in one row, how many of those have a fraction, and their sum. */
type Tally = { count: number; fractions: number; sum: number };

function tallyOf(columns: SampleColumn[], row: number, from?: Tally, sign = 1): Tally {
  let { count = 0, fractions = 0, sum = 0 } = from ?? {};
  for (const { numbers } of columns) {
    if (Number.isNaN(numbers[row])) continue;
    count += sign;
    sum += sign * numbers[row];
    if (!Number.isInteger(numbers[row])) fractions += sign;
  }
  return { count, fractions, sum };
}

function holdsInMostRows({ numbers }: SampleColumn, tallyIn: (row: number) => Tally, as: 'sum' | 'mean'): boolean {
  let [tried, held] = [0, 0];
  for (let row = 0; row < numbers.length && tried < ROWS_TRIED; row++) {
    const { count, fractions, sum } = tallyIn(row);
    if (Number.isNaN(numbers[row]) || count === 0) continue;
    tried++;
    const [expected, slack] = as === 'mean' ? [sum / count, 1] : [sum, fractions > 0 ? 0.501 : 0.001];
    if (Math.abs(expected - numbers[row]) <= slack) held++;
    else if (tried - held > ROWS_TRIED * (1 - MOST)) return false;
  }
  return tried > 0 && held >= tried * MOST;
}

/** Two or more of `others` that add up to a column. */
export function partsOf(total: SampleColumn, others: SampleColumn[]): SampleColumn[] | undefined {
  const usable: SampleColumn[] = [];
  for (const other of others) if (other.highest > 0 && !other.equals(total) && usable.push(other) === MOST_PARTS) break;
  const choices =
    usable.length <= FEW
      ? Array.from({ length: 2 ** usable.length }, (_, bits) => usable.filter((_, index) => bits & (1 << index)))
      : usable.flatMap((_, from) => usable.slice(from).map((_, length) => usable.slice(from, from + length + 1)));
  return choices
    .filter((parts) => parts.length > 1 && holdsInMostRows(total, (row) => tallyOf(parts, row), 'sum'))
    .sort((a, b) => b.length - a.length)
    .find((parts) => parts.every((part) => counts(part, parts, total)));
}

/** A column that is blank in most rows, as a resit is, spoils few sums. It is a part only if it is in those of its own rows. */
function counts(part: SampleColumn, parts: SampleColumn[], total: SampleColumn): boolean {
  const rows = [...part.numbers.keys()].filter((row) => part.numbers[row] > 0 && total.numbers[row] >= 0);
  return rows.length === 0 || rows.some((row) => Math.abs(tallyOf(parts, row).sum - total.numbers[row]) <= 0.501);
}

/** Tells what a column is of a student's marks, if it is worked out from them. */
export function summariesOf(marks: SampleColumn[]): (column: SampleColumn) => string | undefined {
  const [all, tallies] = [new Set(marks), marks[0]?.values.map((_, row) => tallyOf(marks, row))];
  return (column) => {
    const own = all.has(column) ? [column] : [];
    const ofOthers = (row: number): Tally => tallyOf(own, row, tallies[row], -1);
    if (all.size - own.length < 2 || column.figures.length === 0) return undefined;
    if (holdsInMostRows(column, ofOthers, 'sum')) return 'the total of the marks';
    // A course's mark may well be near the mean of the others in a row or two.
    const isTelling = column.figures.length > 2 || column.figures.some((figure) => !Number.isInteger(figure));
    return isTelling && holdsInMostRows(column, ofOthers, 'mean') ? 'the mean of the marks' : undefined;
  };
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
  if (column.highest <= FULL_MARKS) return false;
  const others = marks.filter((other) => other.highest > SMALL && other.highest <= FULL_MARKS);
  return others.length > 1 && !column.numbers.some((number, row) => number < tallyOf(others, row).sum - 1);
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
  return column.holdsNumbers && column.highest <= SMALL && column.figures.some((figure) => !Number.isInteger(figure));
}

/** No test out of 5 or 10 is marked more finely than in quarters. */
export function holdsOnlyGpas(column: SampleColumn): boolean {
  return holdsGpas(column) && column.highest <= 5 && column.figures.some((figure) => !Number.isInteger(figure * 4));
}

/** Whether the greatest sum of some columns in any row is within a mark's usual range. */
export function couldBeParts(columns: SampleColumn[]): boolean {
  return columns[0].values.every((_, row) => tallyOf(columns, row).sum <= 100);
}
