// Splits a cell that lists several courses, such as `MEC301/3/67, MTH205/3/40`.

export interface ListItem {
  code: string;
  numbers: string[];
  /** A grade, or a word such as `ABS`. */
  grade: string;
}

const CODE = /(?<![\p{L}\d])(?:\p{L}{2,5}[ _-]?\d{3,4}\p{L}?|\d{0,4}\p{L}{1,8}\d{2}[\p{L}\d]*)(?![\p{L}\d])/gu;
const TOKEN = /\d+(?:\.\d+)?|\p{L}+\+?/gu;
const GRADE = /^([A-F]{1,2}|[OPS]|ABS|INC|ABSENT)\+?$/i;

/** `ENG 111, 211` is two courses, and the `-01` of `SECJ2013-01` is a section. Neither is a mark or units. */
function speltOut(text: string): string {
  return text
    .replace(/(?<=\p{L}{2}\d{3,4})-0\d(?!\d)/gu, '')
    .replace(
      /(?<!\p{L})(\p{L}{2,5} ?)\d{3,4}(?: ?(?:[,&/;]|and) ?(?!100(?!\d))[1-9]\d{2,3}(?![\d.]\d))+/gu,
      (run, subject) =>
        run
          .slice(subject.length)
          .replace(/\d+/g, `${subject}$&`)
          .replace(/\band\b/g, ','),
    );
}

/** `stray` is any text before the first code. A cell with no code is a list of names. */
export function splitList(written: string): { items: ListItem[]; stray: string } {
  const text = written.length < 5000 ? speltOut(written) : written;
  const matches = text.length < 5000 ? [...text.matchAll(CODE)] : [];
  if (matches.length === 0) {
    const names = text.split(/[;,|]/).map((name) => name.trim());
    return { items: names.filter(Boolean).map((code) => ({ code, numbers: [], grade: '' })), stray: '' };
  }
  const items = matches.map(({ 0: code, index }, position) => {
    const after = text.slice(index + code.length, matches[position + 1]?.index);
    const tokens: string[] = after.match(TOKEN) ?? [];
    const words = tokens.filter((token) => !/\d/.test(token) && !/^(and|units?|u|cu)$/i.test(token));
    // Anything else is the course's title, whose numbers are no marks.
    if (!words.every((word) => GRADE.test(word)) || words.length > 1) return { code, numbers: [], grade: '' };
    const minus =
      words.length > 0 && new RegExp(`${words[0].replace('+', '')}-(?=\\s*([,;)]|$))`).test(after) ? '-' : '';
    return { code, numbers: tokens.filter((token) => /\d/.test(token)), grade: (words[0] ?? '') + minus };
  });
  return { items, stray: text.slice(0, matches[0].index).replace(/[^\p{L}\d]/gu, '') };
}
