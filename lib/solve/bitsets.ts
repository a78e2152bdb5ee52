import { type Instance, ONE_OLD } from './instance.ts';

export function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** Each student's courses as a row of bits. No word holds courses of both bands. */
export class CourseBitsets {
  readonly words: number;
  /** Student s's row starts at `s * words`. */
  readonly rows: Int32Array;
  /** Each course's position in a row. */
  readonly bitOf: Int32Array;
  readonly #newWords: number;

  constructor({ students, courses, firstOld, start, taken }: Instance) {
    this.#newWords = (firstOld + 31) >> 5;
    this.words = this.#newWords + ((courses - firstOld + 31) >> 5);
    this.bitOf = new Int32Array(courses).map((_, course) =>
      course < firstOld ? course : course - firstOld + 32 * this.#newWords,
    );
    this.rows = new Int32Array(students * this.words);
    for (let student = 0; student < students; student++) {
      for (let at = start[student]; at < start[student + 1]; at++) {
        const bit = this.bitOf[taken[at]];
        this.rows[student * this.words + (bit >> 5)] |= 1 << bit;
      }
    }
  }

  /** The packed count of the courses that `student` takes among those in row `row` of `sets`. */
  shared(student: number, sets: Int32Array, row: number): number {
    const { words, rows } = this;
    let columns = 0;
    for (let word = 0; word < words; word++) {
      const both = rows[student * words + word] & sets[row * words + word];
      columns += word < this.#newWords ? popcount(both) : popcount(both) * ONE_OLD;
    }
    return columns;
  }
}
