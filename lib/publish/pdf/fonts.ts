import { create, type Font } from 'fontkit';
import { packagedFile } from '#platform';
import { FONT_FILES } from './font-files.ts';

export type Weight = keyof typeof FONT_FILES;

const opened = new Map<Weight, Font>();

/** One font serves every document. */
export function openFont(weight: Weight): Font {
  let font = opened.get(weight);
  if (!font) {
    font = create(packagedFile(FONT_FILES[weight])) as Font;
    opened.set(weight, font);
  }
  return font;
}

/** Whether the font has every letter of the text. */
export function canPrint(text: string): boolean {
  return (
    /^[ -~]*$/.test(text) ||
    [...text].every((letter) => openFont('regular').hasGlyphForCodePoint(letter.codePointAt(0) ?? 0))
  );
}
