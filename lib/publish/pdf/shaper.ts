import type { Font, Glyph, GlyphPosition } from 'fontkit';
import { openFont, type Weight } from './fonts.ts';

/** What PDFKit needs of a shaped word, in the font's units. */
export interface Run {
  glyphs: Pick<Glyph, 'id' | 'advanceWidth' | 'codePoints'>[];
  positions: GlyphPosition[];
  advanceWidth: number;
}

/** Bounds the memory of a thread that draws many cohorts. */
const MOST_WORDS_KEPT = 20_000;
const shapers = new Map<Weight, Shaper>();

export function shaperOf(weight: Weight): Shaper {
  if (!shapers.has(weight)) shapers.set(weight, new Shaper(openFont(weight)));
  return shapers.get(weight) as Shaper;
}

/**
 * Turns words into glyphs. fontkit takes a tenth of a millisecond over each, and no two students have the same id.
 * But in Latin-1, ligatures apart, only the next letter bears on where one stands. So such a word is put together from
 * pairs of letters, each of which fontkit shapes once.
 */
export class Shaper {
  readonly #font: Font;
  /** By the codes of a letter and the next, which is 0 at the end: the first one's glyph and advance. */
  readonly #pairs: ({ glyph: Run['glyphs'][number]; advance: number } | 'ligature')[] = Array(256 * 256);
  readonly #words = new Map<string, Run>();

  constructor(font: Font) {
    this.#font = font;
  }

  /** The font for PDFKit, which changes the positions that it is given. */
  get font(): Font {
    const layout = (word: string): Run => {
      const run = this.shape(word);
      return { ...run, positions: run.positions.map((position) => ({ ...position })) };
    };
    return Object.create(this.#font, { layout: { value: layout } });
  }

  /** In ems. Like PDFKit, it shapes each word apart, with the space that follows. */
  width(text: string): number {
    let units = 0;
    for (const word of text.split(/(?<=[ \t])/)) units += this.shape(word).advanceWidth;
    return units / this.#font.unitsPerEm;
  }

  shape(word: string): Run {
    const run: Run = { glyphs: [], positions: [], advanceWidth: 0 };
    if (!/^[ -~À-ÿ]*$/.test(word)) return this.#shapeWhole(word);
    for (let at = 0; at < word.length; at++) {
      const key = word.charCodeAt(at) * 256 + (word.charCodeAt(at + 1) || 0);
      if (!this.#pairs[key]) {
        const letters = word.slice(at, at + 2);
        const { glyphs, positions } = this.#shapeWhole(letters);
        this.#pairs[key] =
          glyphs.length === letters.length ? { glyph: glyphs[0], advance: positions[0].xAdvance } : 'ligature';
      }
      const pair = this.#pairs[key];
      if (pair === 'ligature') return this.#shapeWhole(word);
      run.glyphs.push(pair.glyph);
      run.positions.push({ xAdvance: pair.advance, yAdvance: 0, xOffset: 0, yOffset: 0 });
      run.advanceWidth += pair.advance;
    }
    return run;
  }

  #shapeWhole(word: string): Run {
    let run = this.#words.get(word);
    if (!run) {
      const { glyphs, positions, advanceWidth } = this.#font.layout(word);
      run = { glyphs: withOwnLetters(glyphs), positions, advanceWidth };
      if (this.#words.size === MOST_WORDS_KEPT) this.#words.clear();
      this.#words.set(word, run);
    }
    return run;
  }
}

/**
 * Under a tone mark the font draws ọ as o and a dot, and fontkit credits the o with the whole letter. A PDF has one
 * meaning for each glyph, so either the dot would be lost from a copy or a search, or every o would gain one.
 */
function withOwnLetters(shaped: Glyph[]): Run['glyphs'] {
  const glyphs = shaped.map(({ id, advanceWidth, codePoints }) => ({ id, advanceWidth, codePoints }));
  for (const [at, { codePoints }] of glyphs.entries()) {
    const parts = [...String.fromCodePoint(...codePoints).normalize('NFD')];
    const isSplit = parts.slice(1).every((_, part) => glyphs[at + 1 + part]?.codePoints.length === 0);
    if (isSplit)
      for (const [part, letter] of parts.entries()) glyphs[at + part].codePoints = [letter.codePointAt(0) ?? 0];
  }
  return glyphs;
}
