import { Random } from '../../lib/solve/random.ts';

const SYLLABLES = 'ba do fe gu ha ji ko lu mi no pa qui ru sa ti vo wa xe yo zu'.split(' ');

/** The choices that a generator makes, from a seed. */
export class Dice {
  readonly #random: Random;

  constructor(seed: number, stream = 0) {
    this.#random = new Random(seed, stream);
  }

  chance(share: number): boolean {
    return this.#random.fraction() < share;
  }

  /** Both ends are included. */
  between(least: number, most: number): number {
    return least + this.#random.below(most - least + 1);
  }

  pick<T>(...choices: T[]): T {
    return choices[this.#random.below(choices.length)];
  }

  shuffled<T>(items: T[]): T[] {
    return this.#random.shuffle([...items.keys()]).map((index) => items[index]);
  }

  /** A word of no language. */
  word(): string {
    const word = Array.from({ length: this.between(3, 4) }, () => this.pick(...SYLLABLES)).join('');
    return word[0].toUpperCase() + word.slice(1);
  }
}
