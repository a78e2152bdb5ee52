// `#platform` in the page. Only a worker can read the packaged files.
import { sha256 as hash } from '@noble/hashes/sha2.js';
import { buf as signedCrc32 } from 'crc-32';
import { dequal } from 'dequal';
import { deflateSync, gunzipSync, inflateSync } from 'fflate';
import path from 'path-browserify';
import type { Hash, Platform } from '../platform.ts';
import { gunzip, packagedFiles } from './packaged-files.ts';

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const sha256: Platform['sha256'] = () => {
  const state = hash.create();
  const own: Hash = {
    update(data) {
      state.update(typeof data === 'string' ? new TextEncoder().encode(data) : data);
      return own;
    },
    digest: () => asBuffer(state.digest()),
  };
  return own;
};

export const randomId: Platform['randomId'] = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

export const isAscii: Platform['isAscii'] = (bytes) => {
  for (let at = 0; at < bytes.length; at++) if (bytes[at] > 0x7f) return false;
  return true;
};

export const isUtf8: Platform['isUtf8'] = (bytes) => {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
};

export const isDeepStrictEqual: Platform['isDeepStrictEqual'] = dequal;

export const posix: Platform['posix'] = path;

export const fileName: Platform['fileName'] = (name) => path.basename(name);

export const folderName: Platform['folderName'] = (name) => path.basename(path.resolve('/', name));

export const deflate: Platform['deflate'] = (bytes) => deflateSync(bytes, { level: 4 });

export const inflate: Platform['inflate'] = (packed, most) =>
  asBuffer(inflateSync(packed, { out: new Uint8Array(most) }));

export const crc32: Platform['crc32'] = (bytes) => signedCrc32(bytes) >>> 0;

export const packagedFile: Platform['packagedFile'] = (specifier) =>
  asBuffer(gunzipSync(new Uint8Array(new FileReaderSync().readAsArrayBuffer(packagedFiles[specifier]))));

/** HiGHS would fetch its file, and ignores `wasmBinary`. It cannot hear of a fault, so that stops the worker. */
export const highsOptions: Platform['highsOptions'] = async () => {
  const module = await WebAssembly.compile(await (await gunzip(packagedFiles['highs/runtime'])).arrayBuffer());
  return {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object {
      WebAssembly.instantiate(module, imports).then(receive, reportError);
      return {};
    },
  };
};
