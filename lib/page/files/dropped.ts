// Gathers the files that the browser hands over, from a drop, a chooser or a folder's handle.
import { signal } from '@preact/signals';
import { InputError } from '../../problem/input-error.ts';
import { isPassedOver } from '../../read/gather/clutter.ts';
import type { HeldFile } from '../folder/folder.ts';
import { PAGE_LIMITS, TooLarge } from '../folder/limits.ts';
import type { Dropped } from '../folder/take-in.ts';

/** With the folder's handle, where the browser gives one, her work can be saved into it. */
export type Arrival = Dropped & { handle?: FileSystemDirectoryHandle };

interface WithHandles {
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

/** A folder's earlier results do not count towards the limit, so the walk allows for them. */
const MOST_WALKED = 4 * PAGE_LIMITS.files;

/** An administrator may have turned the picker off, which shows only when it is tried. */
export const hasFolderPicker = signal('showDirectoryPicker' in window);

export function fromChooser(chosen: File[]): Arrival {
  const [name] = chosen[0]?.webkitRelativePath.split('/') ?? [];
  const pathOf = (file: File): string => (name ? file.webkitRelativePath.slice(name.length + 1) : file.name);
  return { name: name || undefined, files: chosen.map((blob) => ({ name: pathOf(blob).normalize('NFC'), blob })) };
}

/** Undefined if she thinks better of it. */
export async function fromFolderPicker(): Promise<Arrival | undefined> {
  const handle = await (window as WithHandles).showDirectoryPicker?.().catch((error: Error) => {
    if (error.name === 'AbortError') return;
    hasFolderPicker.value = false;
    throw new InputError(
      'This browser will not open a folder in that way. Press the button again, to choose it in another.',
    );
  });
  return handle ? fromHandle(handle) : undefined;
}

export async function fromHandle(handle: FileSystemDirectoryHandle): Promise<Arrival> {
  const files = await walk<FileSystemHandle>([handle], '', {
    membersOf: (entry) => (entry.kind === 'directory' ? handlesIn(entry as FileSystemDirectoryHandle) : undefined),
    fileOf: (entry) => (entry as FileSystemFileHandle).getFile(),
  });
  return { name: handle.name, files: inside(handle.name, files), handle };
}

/** Call it within the drop's own event, after which the browser takes the items back. */
export async function fromDrop({ items, files: plain }: DataTransfer): Promise<Arrival> {
  const dropped = [...items].filter(({ kind }) => kind === 'file');
  const entries = dropped.flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return fromChooser([...plain]);
  const isOneFolder = entries.length === 1;
  const handle = isOneFolder && (await (dropped[0] as WithHandles).getAsFileSystemHandle?.().catch(() => null));
  if (handle) return fromHandle(handle as FileSystemDirectoryHandle);
  const files = await walk(entries, '', {
    membersOf: (entry) => (entry.isDirectory ? allIn((entry as FileSystemDirectoryEntry).createReader()) : undefined),
    fileOf: (entry) => new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
  });
  return isOneFolder ? { name: entries[0].name, files: inside(entries[0].name, files) } : { files };
}

async function handlesIn(folder: FileSystemDirectoryHandle): Promise<FileSystemHandle[]> {
  const all: FileSystemHandle[] = [];
  for await (const handle of folder.values()) all.push(handle);
  return all;
}

/** A reader gives a hundred or so at a time. */
async function allIn(reader: FileSystemDirectoryReader): Promise<FileSystemEntry[]> {
  const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  return some.length === 0 ? [] : [...some, ...(await allIn(reader))];
}

function inside(folder: string, files: HeldFile[]): HeldFile[] {
  return files.map((file) => ({ ...file, name: file.name.slice(folder.normalize('NFC').length + 1) }));
}

interface Tree<Entry> {
  membersOf(entry: Entry): Promise<Entry[]> | undefined;
  fileOf(entry: Entry): Promise<File>;
}

async function walk<Entry extends { name: string }>(
  entries: Entry[],
  path: string,
  tree: Tree<Entry>,
  met = { files: 0 },
): Promise<HeldFile[]> {
  met.files += entries.length;
  if (met.files > MOST_WALKED) throw new TooLarge('files');
  const filesOf = async (entry: Entry): Promise<HeldFile[]> => {
    const name = path + entry.name.normalize('NFC');
    if (path !== '' && isPassedOver(entry.name)) return [];
    const members = await tree.membersOf(entry);
    if (members) return walk(members, `${name}/`, tree, met);
    // Such a file is named when it is read, and the rest goes on.
    const blob = await tree.fileOf(entry).catch(() => undefined);
    return [blob ? { name, blob } : { name, blob: new Blob(), fault: `${name} could not be opened. Add it again.` }];
  };
  return (await Promise.all(entries.map(filesOf))).flat();
}
