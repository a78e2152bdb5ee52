import { basename, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { withoutResults } from '../read/gather/clutter.ts';
import { poolOf } from '../read/join/folders.ts';
import { LIMITS, overLimit } from '../read/limits.ts';
import { bytesOf, type Source } from '../read/source.ts';
import { fileSource } from './file-source.ts';
import { expandWildcards } from './wildcards.ts';

/** A fixed date, so that an unchanged folder is the same upload, and is not solved again. */
const MADE = new Date(2000, 0, 1);

/** One file as it is; a folder, or several files, as one ZIP. */
export async function packUpload(paths: string[]): Promise<{ name: string; bytes: Uint8Array }> {
  const inputs = paths.flatMap(expandWildcards).map(fileSource);
  const [first] = inputs;
  const nameOf = ({ name }: Source): string => basename(resolve(name));
  if (inputs.length === 1 && !first.members) {
    if ((first.size ?? 0) > LIMITS.csvBytes) throw overLimit(first.name, LIMITS.csvBytes, 'MB');
    return { name: nameOf(first), bytes: await bytesOf(first) };
  }
  const name = (inputs.length === 1 ? nameOf(first) : poolOf(first)) || 'Marks';
  const files = new Map<string, Source>();
  for (const input of inputs) {
    const folder = inputs.length === 1 ? name : `${name}/${nameOf(input)}`;
    for (const file of input.members ? await withoutResults(input.members) : [input]) {
      const path = input.members ? `${folder}/${file.name}` : folder;
      // Two files of one name keep it, since it may name their course.
      files.set(files.has(path) ? `${name}/${files.size}${path.slice(name.length)}` : path, file);
    }
  }
  if ([...files.values()].reduce((sum, { size = 0 }) => sum + size, 0) > LIMITS.zipUnpackedBytes)
    throw overLimit(name, LIMITS.zipUnpackedBytes, 'MB');
  const entries: Record<string, Uint8Array> = {};
  for (const [path, file] of files) entries[path] = await bytesOf(file);
  const bytes = zipSync(entries, { mtime: MADE });
  if (bytes.length > LIMITS.zipBytes) throw overLimit(name, LIMITS.zipBytes, 'MB of ZIP');
  return { name: `${name}.zip`, bytes };
}
