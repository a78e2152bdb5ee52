// `#platform` on Node: all that the code below the adapters needs of its host. `browser/` has the same for the page.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, posix, resolve } from 'node:path';
import zlib from 'node:zlib';
import type { Platform } from './platform.ts';

export { isAscii, isUtf8 } from 'node:buffer';
export { randomUUID as randomId } from 'node:crypto';
export { basename as fileName, posix } from 'node:path';
export { isDeepStrictEqual } from 'node:util';

export const sha256: Platform['sha256'] = () => createHash('sha256');

export const folderName: Platform['folderName'] = (path) => basename(resolve(path));

export const deflate: Platform['deflate'] = (bytes) => zlib.deflateRawSync(bytes, { level: 4 });

export const inflate: Platform['inflate'] = (packed, most) =>
  zlib.inflateRawSync(packed, { maxOutputLength: most, chunkSize: Math.max(64, most) });

export const crc32: Platform['crc32'] = zlib.crc32;

/** A Lambda bundle has the file beside it; a package finds it in its dependency. */
export const packagedFile: Platform['packagedFile'] = (specifier) => {
  const beside = new URL(posix.basename(specifier), import.meta.url);
  return readFileSync(existsSync(beside) ? beside : createRequire(import.meta.url).resolve(specifier));
};

/** HiGHS finds its own file here. */
export const highsOptions: Platform['highsOptions'] = async () => ({});
