// biome-ignore-all lint/suspicious/noControlCharactersInRegex: files are known by their first bytes.

import iconv from 'iconv-lite';
import { isAscii, isUtf8 } from '#platform';
import { InputError } from '../../problem/input-error.ts';
import { LIMITS, overLimit } from '../limits.ts';
import type { Source } from '../source.ts';
import { declaredIn, encodingFor } from './encodings.ts';

/** What a first pass over the bytes shows. */
export type Survey = { type: 'XLSX' | 'XLS' | 'XML'; bytes: Buffer } | TextSurvey;

export interface TextSurvey {
  type: 'text' | 'HTML';
  size: number;
  head: Buffer;
  encoding: string;
  /** True when the file names no encoding and is not valid UTF-8. */
  guessed: boolean;
}

const HEAD_BYTES = 1 << 16;
const SAVE_AS = 'Export or save it as CSV or XLSX.';
export const WORD_DOCUMENT = 'a Word or other text document. If it holds marks, copy its table into a spreadsheet.';
const WORKBOOKS: [RegExp, 'XLSX' | 'XLS' | 'XML'][] = [
  [/^PK\x03\x04/, 'XLSX'],
  [/^(\xd0\xcf\x11\xe0|\t[\0\x02\x04\x08][\x04\x06\x08\x10]\0)/, 'XLS'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml.*)?((\w+:)?Workbook\s.*office:spreadsheet|opendocument\.spreadsheet)/s, 'XML'],
];
const OTHER_TYPES: [RegExp, string][] = [
  [/^%PDF-/, `a PDF, which has no table to read. ${SAVE_AS}`],
  [/^\{\\rtf/, WORD_DOCUMENT],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|BM.{4}\0{4})/s, `an image. ${SAVE_AS}`],
  [/^(.\x8b|7z\xbc\xaf|Rar!)/s, 'a compressed archive other than a ZIP. Unpack it, and give what is inside.'],
  [/^MIME-Version:/, 'a web archive. Open it in a spreadsheet and save it as CSV or XLSX.'],
];
const MARKUP =
  /^\s*<(!--|(!doctype|\?xml|html|table|meta|head|body|style|div|h[1-6]|p|center|b|br|font|link|script|title|span|form|section|main|img)\b)/i;
const MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Tells a file's type and encoding by its content, and refuses what we cannot read. */
export async function survey(source: Source, chosenEncoding?: string): Promise<Survey> {
  const kept: Uint8Array[] = [];
  const utf8 = new Utf8Tally();
  let size = 0;
  let workbook: (typeof WORKBOOKS)[number][1] | undefined;
  const checkSize = (bytes: number): void => {
    const [limit, unit] = workbook ? [LIMITS.xlsxBytes, `MB of ${workbook}`] : [LIMITS.csvBytes, 'MB of CSV'];
    if (bytes > limit) throw overLimit(source.name, limit, unit);
  };

  checkSize(source.size ?? 0);
  for await (const chunk of source.open()) {
    if (workbook || size < HEAD_BYTES) kept.push(chunk);
    if (size < HEAD_BYTES) workbook = workbookType(Buffer.concat(kept, Math.min(size + chunk.length, 8192)));
    size += chunk.length;
    checkSize(Math.max(size, source.size ?? 0));
    if (!workbook) utf8.take(chunk);
  }
  if (workbook) return { type: workbook, bytes: Buffer.concat(kept) };
  if (size === 0) throw new InputError(`${source.name} is empty, so it has no registrations. Export it again.`);

  const head = Buffer.concat(kept).subarray(0, HEAD_BYTES);
  const marked = MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark))?.[1];
  const other = OTHER_TYPES.find(([signature]) => signature.test(head.toString('latin1', 0, 200)));
  if (other) throw new InputError(`${source.name} is ${other[1]}`);
  const known = marked ?? (chosenEncoding && encodingFor(chosenEncoding)) ?? unmarkedUtf16(source.name, head);
  utf8.end();
  // A few stray bytes must not garble every other accent in the file.
  const likely = known ?? (utf8.broken === 0 || utf8.valid > utf8.broken ? 'utf-8' : 'windows-1252');
  const start = iconv.decode(head.subarray(0, 4096), likely);
  const guessed = !known && utf8.broken > 0;
  if (!MARKUP.test(start)) return { type: 'text', size, head, encoding: likely, guessed };
  if (/^\s*<\?xml/.test(start) && !/<(html|table)\b/i.test(start))
    throw new InputError(`${source.name} is XML. Open it in a spreadsheet and save it as CSV or XLSX.`);
  // Portals declare one encoding and write UTF-8, which no text in another is by chance.
  const declared = guessed ? declaredIn(head) : undefined;
  return { type: 'HTML', size, head, encoding: declared ?? likely, guessed: guessed && !declared };
}

function workbookType(head: Buffer): (typeof WORKBOOKS)[number][1] | undefined {
  const text = head.toString('latin1');
  return WORKBOOKS.find(([signature]) => signature.test(text))?.[1];
}

/** Digits and separators have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(name: string, head: Buffer): string | undefined {
  const zeros = [0, 0];
  let controls = 0;
  for (const [at, byte] of head.entries()) {
    if (byte === 0) zeros[at % 2]++;
    if (byte < 9) controls++;
  }
  if (zeros[1] > head.length / 10 && zeros[0] < zeros[1] / 10) return 'utf-16le';
  if (zeros[0] > head.length / 10 && zeros[1] < zeros[0] / 10) return 'utf-16be';
  if (controls > 8 + head.length / 60) throw new InputError(`${name} is binary data, not a table. ${SAVE_AS}`);
  return undefined;
}

/** Counts the letters beyond ASCII that are valid UTF-8, and the bytes that are not. */
class Utf8Tally {
  valid = 0;
  broken = 0;
  readonly #decoder = new TextDecoder();
  #midLetter = false;

  take(chunk: Uint8Array): void {
    if (chunk.length === 0 || (!this.#midLetter && isAscii(chunk))) return;
    if (!this.#midLetter && isUtf8(chunk)) {
      // Counting its letters would cost more than it tells: other encodings give no such chunk.
      this.valid += 2;
      return;
    }
    this.#midLetter = chunk[chunk.length - 1] > 127;
    this.#count(this.#decoder.decode(chunk, { stream: true }));
    // A replacement character that the file itself holds is valid.
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = bytes.indexOf('\ufffd'); at >= 0; at = bytes.indexOf('\ufffd', at + 1)) this.broken--;
  }

  end(): void {
    this.#count(this.#decoder.decode());
  }

  #count(text: string): void {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0xfffd) this.broken++;
      else if (code > 127) this.valid++;
    }
  }
}
