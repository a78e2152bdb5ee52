import type { Key } from '../problem/grades.ts';
import type { Band, DegreeClass, GradingOptions, Treatment } from './options.ts';
import { PRESETS } from './presets.ts';

const USUAL_CODES: Record<string, Treatment> = {
  ABS: 'fail',
  ABSENT: 'fail',
  AB: 'fail',
  SICK: 'owed',
  EXCUSED: 'owed',
  P: 'credit',
  PASS: 'credit',
  AU: 'audit',
  AUD: 'audit',
  AUDIT: 'audit',
};
const FULL_MARKS = 100;

/** `a −` is `A-`. */
function gradeKey(text: string): string {
  return text
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/[\p{Pd}\u2212]/gu, '-');
}

/** The grading settings, with a preset spelt out. */
export class Scale {
  readonly options: GradingOptions;
  /** Both with the best first. */
  readonly bands: Band[];
  readonly classes: DegreeClass[];
  /** Undefined for a scale of grades alone. */
  readonly passMark: number | undefined;
  readonly fullMarks: number;
  /** A top grade from 16 does not say whether the scale is out of 20, unless it has a `to`. */
  readonly #knowsFullMarks: boolean;
  readonly #byGrade: Map<string, Band>;
  readonly #codes: Map<string, Treatment>;

  constructor(options: GradingOptions) {
    const { scale, codes = {} } = options;
    const preset = typeof scale === 'string' ? PRESETS[scale] : { bands: scale };
    this.options = options;
    this.bands = bestFirst(preset.bands);
    this.classes = (options.classes ?? preset.classes ?? []).toSorted((a, b) => b.from - a.from);
    const [{ from, to }] = this.bands;
    const lowestPass = this.bands.findLast(({ points }) => points > 0)?.from;
    this.passMark = from === undefined ? undefined : (options.passMark ?? lowestPass);
    this.fullMarks = to ?? ((from ?? 0) > FULL_MARKS ? Infinity : FULL_MARKS);
    this.#knowsFullMarks = from !== undefined && (to !== undefined || (from > FULL_MARKS / 2 && from <= FULL_MARKS));
    this.#byGrade = new Map(this.bands.map((band) => [gradeKey(band.grade), band]));
    const usual = Object.entries(USUAL_CODES).filter(([code]) => !this.#byGrade.has(code));
    this.#codes = new Map([...usual, ...Object.entries(codes)].map(([code, treatment]) => [gradeKey(code), treatment]));
  }

  /** A score in proportion to the scale's full marks. Undefined where those are not known, and cannot be its own. */
  inFullMarks(score: number, outOf: number | undefined): number | undefined {
    if (outOf === undefined) return score;
    // Twelve digits drop the error of binary division, which could put 35 of 50 under 70.
    if (this.#knowsFullMarks) return Number(((score * this.fullMarks) / outOf).toPrecision(12));
    const top = this.bands[0].from ?? 0;
    return outOf >= top && outOf <= 2 * top ? score : undefined;
  }

  /** The highest band whose lowest score it reaches, so 69.5 is under 70. */
  bandOfScore(score: number): Band | undefined {
    return this.bands.find(({ from }) => from !== undefined && score >= from);
  }

  bandOfGrade(text: string): Band | undefined {
    return this.#byGrade.get(gradeKey(text));
  }

  treatmentOf(text: string): Treatment | undefined {
    return this.#codes.get(gradeKey(text));
  }

  /** Whether the settings say what it does. */
  isOwnCode(text: string): boolean {
    return Object.keys(this.options.codes ?? {}).some((code) => gradeKey(code) === gradeKey(text));
  }

  /** Undefined where the pass mark lies within the band. */
  isPass(band: Band): boolean | undefined {
    if (this.passMark === undefined || band.from === undefined) return band.points > 0;
    const above = this.bands[this.bands.indexOf(band) - 1]?.from ?? Infinity;
    return band.from >= this.passMark || (above <= this.passMark ? false : undefined);
  }

  get key(): Key {
    return {
      bands: this.bands.map(({ grade, from, points }) => ({
        grade,
        from,
        points,
        ...(this.isOwnCode(grade) && { isCode: true }),
      })),
      passMark: this.passMark,
      fullMarks: this.#knowsFullMarks ? this.fullMarks : undefined,
      probationBelow: this.options.probationBelow,
    };
  }

  describe(): string {
    const { repeats, rounding, decimals, probationBelow } = this.options;
    const bands = this.bands.map(
      ({ grade, from, points }) => `${grade}${from === undefined ? '' : ` from ${from}`} = ${points}`,
    );
    const classes = this.classes.map(({ name, from }) => `${name} ${from.toFixed(decimals)}`);
    return [
      `Points: ${bands.join(', ')}.`,
      this.passMark !== undefined && `Pass mark ${this.passMark}.`,
      { all: 'Every attempt counts.', latest: 'The latest attempt counts.', best: 'The best attempt counts.' }[repeats],
      rounding === 'down' && 'GPAs are rounded down.',
      probationBelow !== undefined && `Probation below ${probationBelow.toFixed(decimals)}.`,
      classes.length > 0 && `Classes from: ${classes.join(', ')}.`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}

function bestFirst(bands: Band[]): Band[] {
  return bands.toSorted((a, b) => (b.from ?? b.points) - (a.from ?? a.points));
}

/** What is wrong with a scale of the officer's own, in words that follow its name. */
export function faultInScale(given: Band[]): string | undefined {
  const bands = bestFirst(given);
  const repeated = bands.find(({ grade }, at) =>
    bands.slice(0, at).some((other) => gradeKey(other.grade) === gradeKey(grade)),
  );
  if (repeated) return `has the repeated grade ${repeated.grade}`;
  const unplaced = bands.filter(({ from }) => from === undefined);
  if (unplaced.length === bands.length) return undefined;
  if (unplaced.length > 0) return `has a gap: ${unplaced[0].grade} has no "from", and other grades have`;
  for (const [at, { grade, from = 0, to, points }] of bands.entries()) {
    const { grade: better, from: next = Infinity, points: more = Infinity } = bands[at - 1] ?? {};
    if (to !== undefined && to < from) return `has ${grade} from ${from} down to ${to}`;
    if (from === next || (to ?? 0) >= next) return `has an overlap: ${better} and ${grade} both have the score ${next}`;
    if (at > 0 && to !== undefined && to + 1 < next)
      return `has a gap between ${grade}, to ${to}, and ${better}, from ${next}`;
    if (points > more) return `gives ${grade} more points than ${better}, for a lower score`;
  }
  const { grade, from } = bands[bands.length - 1];
  return from === 0 ? undefined : `has a gap: no grade is for scores under ${from}, where ${grade} starts`;
}
