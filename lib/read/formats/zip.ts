// A ZIP archive's entries, whether it is a workbook or a folder of files.

import { type FileEntry, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js';
import { crc32, inflate, isUtf8 } from '#platform';

export interface ZipEntry {
  /** With `/` between folders. It is only ever text: nothing is written under it. */
  name: string;
  /** Where it is in a code page. The archive does not say which, so `name` is then a guess. */
  rawName?: Buffer;
  /** Unpacked, as the archive declares. An entry that turns out otherwise is damaged. */
  size: number;
  isLocked: boolean;
  /** Both throw if the entry is damaged. */
  bytes(): Promise<Buffer>;
  chunks(): AsyncIterable<Uint8Array>;
}

const [STORED, DEFLATED] = [0, 8];
const LOCAL_HEADER = { signature: 0x04034b50, lengthsAt: 26, size: 30 };

/** Throws if the archive is damaged. It stops after `most` + 1 entries, of which folders are not listed. */
export async function openZip(zipped: Buffer, most: number): Promise<{ entries: ZipEntry[]; isWhole: boolean }> {
  const view = new Uint8Array(zipped.buffer, zipped.byteOffset, zipped.length);
  const reader = new ZipReader(new Uint8ArrayReader(view), {
    useWebWorkers: false,
    checkCrc32: true,
    filenameValidation: 'tolerant',
  });
  const entries: ZipEntry[] = [];
  let count = 0;
  for await (const entry of reader.getEntriesGenerator()) {
    if (++count > most) break;
    if (entry.directory) continue;
    entries.push({
      ...nameOf(entry),
      size: entry.uncompressedSize,
      isLocked: entry.encrypted,
      bytes: async () => unpackAtOnce(entry, zipped) ?? gathered(entry),
      chunks: () => streamed(entry),
    });
  }
  return { entries, isWhole: count <= most };
}

function nameOf({ filename, rawFilename, extraFieldUnicodePath }: FileEntry): Pick<ZipEntry, 'name' | 'rawName'> {
  if (isUtf8(rawFilename) || extraFieldUnicodePath?.valid) return { name: filename.replaceAll('\\', '/') };
  // In Japanese and Chinese code pages, a letter's second byte may be that of a backslash.
  const withSlashes = (text: string): string => text.replace(/(?<!\P{ASCII})\\/gu, '/');
  const raw = withSlashes(Buffer.from(rawFilename).toString('latin1'));
  return { name: withSlashes(filename), rawName: Buffer.from(raw, 'latin1') };
}

/** Setting up a stream takes longer than unpacking a worksheet. Undefined where it cannot be done. */
function unpackAtOnce(entry: FileEntry, zipped: Buffer): Buffer | undefined {
  const { offset, compressionMethod: method, compressedSize, uncompressedSize } = entry;
  if (!crc32 || entry.encrypted || (method !== STORED && method !== DEFLATED)) return undefined;
  if (zipped.readUInt32LE(offset) !== LOCAL_HEADER.signature) return undefined;
  const lengths = offset + LOCAL_HEADER.lengthsAt;
  const start = offset + LOCAL_HEADER.size + zipped.readUInt16LE(lengths) + zipped.readUInt16LE(lengths + 2);
  const packed = zipped.subarray(start, start + compressedSize);
  const bytes = method === STORED ? packed : inflate(packed, uncompressedSize + 1);
  if (bytes.length !== uncompressedSize || crc32(bytes) !== entry.crc32) throw new Error('Wrong checksum.');
  return bytes;
}

async function gathered(entry: FileEntry): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of streamed(entry)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function* streamed(entry: FileEntry): AsyncIterable<Uint8Array> {
  let fail = (_: unknown): void => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => {
      fail = (error) => controller.error(error);
    },
  });
  const done = entry.getData(writable, { preventClose: true }).then(() => writable.close());
  done.catch((error) => fail(error));
  let size = 0;
  for await (const chunk of readable) {
    size += chunk.length;
    if (size > entry.uncompressedSize) throw new Error('Larger than declared.');
    yield chunk;
  }
}
