// A folder that the page saves into: hers, on her disk, or one in memory that becomes a ZIP.
import { InputError } from '../../problem/input-error.ts';
import type { HeldFile } from '../folder/folder.ts';
import { filesUnder } from '../run/result.ts';

/** Paths have `/`. */
export interface Files {
  read(path: string): Promise<Blob | undefined>;
  /** All that is within a folder, named from it. Its path ends in `/`. */
  list(folder: string): Promise<HeldFile[]>;
  write(path: string, blob: Blob): Promise<void>;
  remove(path: string): Promise<void>;
}

export function inMemory(held: HeldFile[]): Files {
  const blobs = new Map(held.map(({ name, blob }) => [name, blob]));
  const all = (): HeldFile[] => Array.from(blobs, ([name, blob]) => ({ name, blob }));
  return {
    read: async (path) => blobs.get(path),
    list: async (folder) => filesUnder(all(), folder),
    write: async (path, blob) => void blobs.set(path, blob),
    remove: async (path) => void blobs.delete(path),
  };
}

export function within(files: Files, folder: string): Files {
  return {
    read: (path) => files.read(folder + path),
    list: (path) => files.list(folder + path),
    write: (path, blob) => files.write(folder + path, blob),
    remove: (path) => files.remove(folder + path),
  };
}

/** The browser writes beside a file and then swaps the two, so none is ever half replaced. */
export function onDisk(root: FileSystemDirectoryHandle): Files {
  const folderOf = async (path: string, create = false): Promise<FileSystemDirectoryHandle> => {
    let folder = root;
    for (const name of path.split('/').slice(0, -1)) folder = await folder.getDirectoryHandle(name, { create });
    return folder;
  };
  const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const fileOf = async (path: string, create = false): Promise<FileSystemFileHandle> =>
    (await folderOf(path, create)).getFileHandle(nameOf(path), { create });
  const removeEntry = async (path: string): Promise<void> => (await folderOf(path)).removeEntry(nameOf(path));
  const explained = (path: string) => (): never => {
    throw new InputError(`${path} could not be written. It may be open in another program, or the disk may be full.`);
  };
  const write = async (path: string, blob: Blob): Promise<void> =>
    blob.stream().pipeTo(await (await fileOf(path, true)).createWritable());
  return {
    read: (path) => fileOf(path).then((handle) => handle.getFile(), ifMissing),
    list: async (folder) => (await folderOf(folder).then(walk, ifMissing)) ?? [],
    write: (path, blob) => write(path, blob).catch(explained(path)),
    async remove(path) {
      await removeEntry(path).catch(ifMissing).catch(explained(path));
      try {
        for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
          await removeEntry(path.slice(0, end));
      } catch {
        // That folder is not empty.
      }
    },
  };
}

function ifMissing(error: Error): undefined {
  if (error.name !== 'NotFoundError') throw error;
}

async function walk(folder: FileSystemDirectoryHandle): Promise<HeldFile[]> {
  const files: HeldFile[] = [];
  for await (const entry of folder.values() as AsyncIterable<FileSystemFileHandle | FileSystemDirectoryHandle>) {
    if (entry.kind === 'file') files.push({ name: entry.name, blob: await entry.getFile() });
    else for (const { name, blob } of await walk(entry)) files.push({ name: `${entry.name}/${name}`, blob });
  }
  return files;
}

export async function haveSameBytes(a: Blob | undefined, b: Blob | undefined): Promise<boolean> {
  if (!a || !b || a.size !== b.size) return false;
  const [one, other] = await Promise.all([a, b].map(async (blob) => new Uint8Array(await blob.arrayBuffer())));
  return one.every((byte, at) => byte === other[at]);
}
