import type { ReadOptions } from './options.ts';

/** An export's bytes. They are read twice, so a large file is never held whole. */
export interface Source {
  /** How messages name it. Its last part, less the extension, is the programme where the export gives none. */
  name: string;
  /** In bytes, where known beforehand. */
  size?: number;
  open(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** A folder has no bytes, but files, each named by its path inside. */
  members?: Source[];
  /** Where it came from a folder or a ZIP: that one's name, and the path inside. */
  within?: { bundle: string; path: string };
  /** The parts of its name that a ZIP holds in some code page: each as it was guessed, and its bytes. */
  guessedNames?: { text: string; bytes: Buffer }[];
  /** How to read it, where a settings file near it overrules the job's. */
  options?: ReadOptions;
}

const CHUNK = 1 << 16;

export function sourceFromBytes(name: string, bytes: Uint8Array): Source {
  return {
    name,
    size: bytes.length,
    *open() {
      for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
    },
  };
}

/** Stands for a file that cannot be opened, so that it is named among the job's errors. */
export function faultySource(name: string, error: Error): Source {
  return {
    name,
    open() {
      throw error;
    },
  };
}

/** Its bytes, or at least the first `most` of them. */
export async function bytesOf(source: Source, most = Infinity): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= most) break;
  }
  return Buffer.concat(chunks);
}
