import iconv from 'iconv-lite';
import type { Source } from '../source.ts';

/** Where iconv-lite has another name than the Encoding standard. */
const OWN_NAMES: Record<string, string> = { 'x-mac-cyrillic': 'maccyrillic', 'iso-8859-8-i': 'iso-8859-8' };
const DECLARATION = /<(?:meta\s[^>]*?charset|\?xml\s[^>]*?encoding)\s*=\s*["']?\s*([\w:.-]+)/i;
/** For each of Windows' code pages, the one of DOS in which it writes the names in a ZIP. */
const DOS_PAGES: Record<string, string> = {
  'windows-1250': 'cp852',
  'windows-1251': 'cp866',
  'windows-1252': 'cp850',
  'windows-1253': 'cp737',
  'windows-1254': 'cp857',
  'windows-1255': 'cp862',
  'windows-1256': 'cp720',
  'windows-1257': 'cp775',
};

/** What a label means to a browser, for which `iso-8859-1` is windows-1252. A label that none knows stays as it is. */
export function encodingFor(label: string): string {
  try {
    const { encoding } = new TextDecoder(label);
    const name = OWN_NAMES[encoding] ?? encoding;
    return iconv.encodingExists(name) && !/^utf/i.test(label) ? name : label;
  } catch {
    return label;
  }
}

/** The encoding other than Unicode that a page declares, if any. */
export function declaredIn(head: Buffer): string | undefined {
  const label = DECLARATION.exec(head.toString('latin1').replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  const encoding = label && encodingFor(label);
  return encoding && !/^utf/i.test(encoding) && iconv.encodingExists(encoding) ? encoding : undefined;
}

/** Of an encoding and its twin from DOS, the one that makes more of these names' bytes letters; else undefined. */
export function encodingOfNames(names: Buffer, label: string): string | undefined {
  const encoding = encodingFor(label);
  if (/^utf/i.test(encoding)) return undefined;
  const oddSigns = (page: string): number => iconv.decode(names, page).replace(/[\p{L}\p{M}\p{ASCII}№]/gu, '').length;
  const twin = DOS_PAGES[encoding];
  return twin && oddSigns(twin) <= oddSigns(encoding) ? twin : encoding;
}

export async function* textOf(source: Source, encoding: string): AsyncIterable<string> {
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of source.open())
    yield decoder.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
  yield decoder.end() ?? '';
}
