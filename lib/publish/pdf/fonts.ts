import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { create, type Font } from 'fontkit';

export const FONT_FILES = {
  regular: '@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf',
  bold: '@expo-google-fonts/noto-sans/700Bold/NotoSans_700Bold.ttf',
} as const;

export type Weight = keyof typeof FONT_FILES;

const opened = new Map<Weight, Font>();

/** One font serves every document. A Lambda bundle has the files beside it; a package finds them in its dependency. */
export function openFont(weight: Weight): Font {
  let font = opened.get(weight);
  if (!font) {
    const beside = new URL(posix.basename(FONT_FILES[weight]), import.meta.url);
    const path = existsSync(beside) ? beside : createRequire(import.meta.url).resolve(FONT_FILES[weight]);
    font = create(readFileSync(path)) as Font;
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
