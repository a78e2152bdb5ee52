// The first rows of a table, column by column, with what has been decided of each.
import { cellName } from '../../../problem/address.ts';
import type { Catalogue } from '../../catalogue.ts';
import type { Doubt } from '../../layout/ask.ts';
import type { Decision, Use } from '../../layout/layout.ts';
import type { Field, ReadOptions } from '../../options.ts';
import { splitMark } from '../../values.ts';
import type { Claim, Claims } from '../claims/claim.ts';
import { resolve } from '../claims/resolve.ts';
import type { Heading } from '../tables/headings.ts';
import type { Line } from '../tables/lines.ts';
import { isGrade, isKey, isNoMark, isWords, numberIn } from '../words/cell-kinds.ts';
import { fieldHinted, fieldNamed } from '../words/header-words.ts';
import { PASS_OR_FAIL } from '../words/value-words.ts';
import { MOST, SMALL } from './thresholds.ts';

const OUT_OF = /^0*(\d{1,3}(?:\.\d+)?) ?\/ ?(\d{1,2}[05])$/;

/** A column of `019/030` and the like holds marks out of 30, and no ids. */
function withoutMaxima(values: string[], { label }: Heading): string[] {
  const isWithin = (value: string): boolean => {
    const [, mark, most] = OUT_OF.exec(value) ?? [];
    return value === '' || Number(mark) <= Number(most) || isNoMark(value.replace(/\/\d+$/, '')) || isGrade(value);
  };
  const areMarks =
    values.some((value) => OUT_OF.test(value)) && fieldHinted(label) !== 'student' && values.every(isWithin);
  return areMarks ? values.map((value) => value.replace(OUT_OF, '$1')) : values;
}

export class SampleColumn {
  readonly index: number;
  readonly heading: Heading;
  readonly header: string;
  /** In upper case, by row; blank where the cell is. */
  readonly values: string[];
  /** How often each value that is not blank occurs. */
  readonly counts = new Map<string, number>();
  readonly filled: number;
  /** By row; NaN where there is none. */
  readonly numbers: number[];
  readonly figures: number[];
  readonly highest: number;
  readonly claims: Claim[] = [];
  /** What its claims come to so far. */
  decision: Decision | undefined;

  constructor(index: number, heading: Heading, body: Line[]) {
    this.index = index;
    this.heading = heading;
    this.header = heading.header;
    this.values = withoutMaxima(
      body.map(({ cells }) => cells[index]?.toUpperCase() ?? ''),
      heading,
    );
    for (const value of this.values) if (value !== '') this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
    this.filled = this.values.filter(Boolean).length;
    this.numbers = this.values.map((value) => numberIn(splitMark(value)?.[0] ?? value));
    this.figures = this.numbers.filter((number) => !Number.isNaN(number));
    this.highest = Math.max(...this.figures);
  }

  get use(): Use | undefined {
    return this.decision?.use;
  }

  get isTold(): boolean {
    return this.decision?.strength === 'told';
  }

  get isUnique(): boolean {
    return this.counts.size >= this.filled * 0.9;
  }

  /** Of the values that say something, the share that pass a test. */
  share(test: (value: string) => boolean): number {
    let [passed, all] = [0, 0];
    for (const [value, count] of this.counts) {
      if (isNoMark(value)) continue;
      all += count;
      if (test(value)) passed += count;
    }
    return all === 0 ? 0 : passed / all;
  }

  mostly(test: (value: string) => boolean): boolean {
    return this.share(test) >= MOST;
  }

  get holdsKeys(): boolean {
    return this.mostly(isKey);
  }

  get holdsWords(): boolean {
    return this.mostly((value) => isWords(value) && !isGrade(value));
  }

  get holdsNumbers(): boolean {
    return this.share((value) => Math.abs(numberIn(value)) <= 2000) > 0.6;
  }

  get holdsGrades(): boolean {
    const isSex = this.counts.has('M') && [...this.counts.keys()].every((value) => value === 'M' || value === 'F');
    return !isSex && this.share(isGrade) > 0.7;
  }

  /** Under `Re-mark` or `Remark`, scores are a second marking's, and no remarks. */
  get holdsRemarking(): boolean {
    return /^re.?mark/i.test(this.heading.label) && this.holdsNumbers && this.highest > SMALL;
  }

  /** Only whether a student passed. A column of F alone may be grades. */
  get holdsPasses(): boolean {
    return this.mostly((value) => PASS_OR_FAIL.test(value) || (this.counts.has('P') && /^[PF]$/.test(value)));
  }

  get holdsScoresWithGrades(): boolean {
    return this.share((value) => splitMark(value) !== undefined) > 0.5;
  }

  /** In `A(24)`, a number that is always the same for its grade is no score. So many pairs must each recur so many `times`. */
  holdsGradesWithPoints(times: number): boolean {
    const pairs = [...this.counts.keys()]
      .filter((value) => /^\D/.test(value))
      .flatMap((value) => splitMark(value)?.[1] ?? []);
    return pairs.length >= times && this.filled >= times * pairs.length && new Set(pairs).size === pairs.length;
  }

  get holdsMarks(): boolean {
    return (this.holdsNumbers && this.highest < 1000) || this.holdsGrades || this.holdsScoresWithGrades;
  }

  /** Whether it counts 1, 2, 3, perhaps with gaps, or starting again. */
  get countsUp(): boolean {
    const figures = this.values.filter(Boolean).map((value) => Number(value.replace(/[.)]$/, '')));
    const steps = figures.slice(1).map((figure, index) => figure - figures[index]);
    const ones = steps.filter((step) => step === 1).length;
    return figures[0] <= 1 && ones >= steps.length * MOST && !this.values.some((value) => /^0\d\d/.test(value));
  }

  /** Whether rows that agree in `other` nearly always agree in this. */
  follows(other: SampleColumn): boolean {
    const seen = new Map<string, string>();
    let [repeats, clashes] = [0, 0];
    for (const [row, value] of this.values.entries()) {
      const key = other.values[row];
      if (value === '' || key === '') continue;
      if (!seen.has(key)) seen.set(key, value);
      else if (++repeats && seen.get(key) !== value) clashes++;
    }
    return clashes <= repeats * 0.1;
  }

  /** Whether it varies within `other`'s values, and seldom has a value twice for one: as a course does for a student. */
  crosses(other: SampleColumn): boolean {
    const pairs = new Set(this.values.map((value, row) => `${value}\n${other.values[row]}`));
    return !this.follows(other) && pairs.size >= this.values.length * 0.7;
  }

  /** Whether it gives a few rows another value than `other` does, as marks changed on appeal would. */
  amends(other: SampleColumn): boolean {
    const differs = (value: string, row: number): boolean =>
      value !== '' && other.values[row] !== '' && value !== other.values[row];
    return this.filled * 2 < other.filled && this.values.some(differs);
  }

  equals(other: SampleColumn): boolean {
    return this.values.every((value, row) => value === other.values[row]);
  }
}

export class Sample {
  readonly columns: SampleColumn[];
  readonly body: Line[];
  readonly doubts: Doubt[] = [];
  readonly options: ReadOptions;
  readonly catalogue: Catalogue;
  /** The line on which a question points at a column. */
  readonly #line: number;
  readonly #byIndex: Map<number, SampleColumn>;

  constructor(
    columns: SampleColumn[],
    body: Line[],
    known: Pick<Sample, 'options' | 'catalogue'>,
    headerLine?: number,
  ) {
    this.columns = columns;
    this.#byIndex = new Map(columns.map((column) => [column.index, column]));
    this.body = body;
    this.options = known.options;
    this.catalogue = known.catalogue;
    this.#line = headerLine ?? body[0].line;
  }

  /** The columns of which nothing has been decided. */
  get open(): SampleColumn[] {
    return this.columns.filter(({ decision }) => !decision);
  }

  taken(...uses: readonly Use[]): SampleColumn[] {
    return this.columns.filter(({ decision }) => decision && uses.includes(decision.use));
  }

  /** Whether the settings leave a field to be found. */
  seeks(field: Field): boolean {
    return this.options.headers[field] !== null && this.taken(field).length === 0;
  }

  /** The open columns with the best of a field's usual names. */
  named(field: Field, accept: (column: SampleColumn) => boolean = () => true): SampleColumn[] {
    const named = this.seeks(field)
      ? this.open.filter((column) => fieldNamed(column.heading.label)?.field === field && accept(column))
      : [];
    const rankOf = ({ heading }: SampleColumn): number => fieldNamed(heading.label)?.rank ?? 0;
    const best = Math.min(...named.map(rankOf));
    return named.filter((column) => rankOf(column) === best);
  }

  /** Takes in what a rule says. The rule has finished before any of it counts. */
  weigh(claims: Claims): void {
    for (const said of [...claims]) {
      if ('about' in said) {
        const { about, ...wording } = said;
        this.doubts.push({ cells: this.cellsOf(about), ...wording });
        continue;
      }
      const column = this.#byIndex.get(said.index) as SampleColumn;
      column.claims.push(said);
      column.decision = resolve(column.claims);
    }
  }

  cellsOf(columns: { index: number }[]): string[] {
    return columns.map(({ index }) => cellName(index, this.#line));
  }
}
