// The worker that turns what she has dropped into a folder.
import pMap from 'p-map';
import type { SettingsInput } from '../../pipeline/settings.ts';
import { parseSettingsFile } from '../../pipeline/settings-file.ts';
import { InputError } from '../../problem/input-error.ts';
import { Notices } from '../../problem/notices.ts';
import { RESULT_FILE, SUMMARY } from '../../problem/result-files.ts';
import { isPassedOver } from '../../read/gather/clutter.ts';
import { unpack } from '../../read/gather/unpack.ts';
import { withNamesDecoded } from '../../read/gather/zipped-names.ts';
import { LIMITS } from '../../read/limits.ts';
import { bytesOf, type Source } from '../../read/source.ts';
import { type Folder, type HeldFile, SETTINGS_FILE } from './folder.ts';
import { checkSize } from './limits.ts';
import { sourceOf } from './open-folder.ts';

const FILES_AT_ONCE = 16;

export interface Dropped {
  /** Only where she dropped one folder. */
  name?: string;
  files: HeldFile[];
}

export interface Taken {
  folder: Folder;
  /** It was one folder or one ZIP, and not loose files. */
  isWhole: boolean;
  /** It holds an earlier result. */
  hasResult: boolean;
  settings?: SettingsInput;
  /** What she should know of how it was taken. */
  remarks: string[];
}

/** Refuses, before it reads any of it, what is too large for a browser. */
async function takeIn({ name, files: all }: Dropped): Promise<Taken> {
  const dropped = all.filter((file) => !isPassedOver(file.name));
  checkSize(sized(dropped.map(sourceOf)));
  const stem = dropped[0]?.name.replace(/(?<=.)\.\w+$/, '');
  const room = { files: LIMITS.files, bytes: LIMITS.zipUnpackedBytes };
  const unzipped = name === undefined && dropped.length === 1 ? await unpack(sourceOf(dropped[0]), room, 0) : undefined;
  const sources = unzipped ?? dropped.map(sourceOf);
  checkSize(sized(sources));
  if (sources.length === 0) throw new InputError('That holds no files to read.');
  const own = sources.find((source) => source.name.toLowerCase() === SETTINGS_FILE);
  const { settings, remarks } = await settingsIn(own, sources);
  const others = withNamesDecoded(
    sources.filter((source) => source !== own),
    settings?.encoding,
    new Notices(),
  );
  const files = await pMap(others, copyOf, { concurrency: FILES_AT_ONCE });
  return {
    folder: { name: name ?? (dropped.length === 1 && sources.length > (own ? 1 : 0) ? stem : 'Marks'), files },
    isWhole: name !== undefined || unzipped !== undefined,
    hasResult: resultFoldersIn(sources).length > 0,
    settings,
    remarks,
  };
}

function resultFoldersIn(sources: Source[]): string[] {
  return sources.flatMap(({ name }) => (name.split('/').at(-1) === SUMMARY ? name.slice(0, -SUMMARY.length) : []));
}

function sized(sources: Source[]): Parameters<typeof checkSize>[0] {
  const folders = resultFoldersIn(sources);
  return sources.map(({ name, size = 0 }) => ({
    name,
    size,
    isResult: folders.some((folder) => name.startsWith(folder) && RESULT_FILE.test(name.slice(folder.length))),
  }));
}

/** A copy, since she may go on to change the file in Excel, and the browser would then refuse to read it. */
async function copyOf(source: Source): Promise<HeldFile> {
  try {
    return { name: source.name, blob: new Blob([(await bytesOf(source)) as BlobPart]) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name: source.name, blob: new Blob(), fault: error.message };
  }
}

async function settingsIn(own: Source | undefined, all: Source[]): Promise<Pick<Taken, 'settings' | 'remarks'>> {
  if (!own) return { remarks: [] };
  try {
    const { courses, ...rest } = parseSettingsFile(own.name, await bytesOf(own));
    const isAtHand = all.some(({ name }) => name === courses?.replaceAll('\\', '/').replace(/^\.\//, ''));
    if (courses === undefined || isAtHand) return { settings: { ...rest, ...(courses && { courses }) }, remarks: [] };
    return { settings: rest, remarks: [`The list of courses, ${courses}, is not among these files. Please add it.`] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remark = `The decisions saved with these files, in ${own.name}, are damaged, so the job starts without them. Saving will replace them.`;
    return { remarks: [remark] };
  }
}

export const api = { takeIn };
