// How a description compares the texts of a header, and takes a course from them.
import type { Row } from '../formats/grid.ts';
import { cleanCourseCode, cleanLabel, pickWords } from '../values.ts';

const LONGEST = 300;
const CODE = /(?<![\p{L}\d])(?:\p{L}{1,6}[ _-](?=\d{3})|(?=[\p{L}\d]*\p{L}))[\p{L}\d]*\d\d[\p{L}\d]*/gu;

/** Case, spaces, punctuation and bracketed numbers, such as the `(40%)` of a part, do not tell two headers apart. */
export function fold(text: string): string {
  const plain = cleanLabel(text.slice(0, LONGEST)).toLowerCase();
  return plain.replace(/[([][\d.% ]+[)\]]|[\s.,:;_-]/g, '') || plain;
}

export function textAt(row: Row | undefined, column: number): string {
  return cleanLabel(row?.cells[column] ?? '');
}

/** The first word with letters and digits, such as `CSC 401` or `20BM1104`, as it is written. */
export function codeIn(text: string): string | undefined {
  const found = Array.from(text.slice(0, LONGEST).matchAll(CODE), ([code]) => code);
  return found.find((code) => /\d{3}/.test(code)) ?? found[0];
}

/** The chosen words of a text, or else its code. */
export function courseIn(text: string, words: string | undefined): string | undefined {
  return cleanCourseCode(words ? pickWords(text, words) : (codeIn(text) ?? '')) || undefined;
}

/** Whether two headings differ in nothing but their codes, as `GEO201 Total` and `GEO305 Total` do. */
export function differInCode(a: string, b: string): boolean {
  const [one, other] = [codeIn(a), codeIn(b)];
  return one !== undefined && other !== undefined && fold(a.replace(one, '')) === fold(b.replace(other, ''));
}
