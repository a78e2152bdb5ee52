// Windows writes a ZIP's names in the local code page, which only the settings can name, and they may lie in the ZIP.

import iconv from 'iconv-lite';
import { ADVICE } from '#advice';
import type { Notices } from '../../problem/notices.ts';
import { encodingOfNames } from '../formats/encodings.ts';
import type { Source } from '../source.ts';

/** A file's name may give its course, so a name that stays a guess gets a warning. */
export function withNamesDecoded(sources: Source[], jobEncoding: string | undefined, warnings: Notices): Source[] {
  const all = Buffer.concat(sources.flatMap(({ guessedNames = [] }) => guessedNames.map(({ bytes }) => bytes)));
  const chosen = new Map<string, string | undefined>();
  return sources.map((source) => {
    const { name, within, guessedNames = [], options } = source;
    if (guessedNames.length === 0) return source;
    const label = options?.encoding ?? jobEncoding;
    if (label && !chosen.has(label)) chosen.set(label, encodingOfNames(all, label));
    const encoding = label && chosen.get(label);
    if (!encoding) {
      const message = `A ZIP does not say how its names are encoded. If they look wrong, ${ADVICE.setEncodingOfNames}.`;
      warnings.add('encoding', message, name);
      return source;
    }
    const decode = (path: string): string =>
      guessedNames.reduce(
        (mended, { text, bytes }) => mended.replace(text, () => iconv.decode(bytes, encoding).replaceAll('\\', '/')),
        path,
      );
    return { ...source, name: decode(name), within: within && { ...within, path: decode(within.path) } };
  });
}
