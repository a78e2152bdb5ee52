import { fileName, folderName } from '#platform';
import { InputError } from '../../problem/input-error.ts';
import { sortNaturally } from '../../problem/order.ts';
import { LIMITS } from '../limits.ts';
import { faultySource, type Source } from '../source.ts';
import { withoutResults } from './clutter.ts';
import { OverLimit, type Room, unpack } from './unpack.ts';

/**
 * Replaces each folder and ZIP by its files, in the order of their names. Those of a job's only input are named by
 * their paths inside, so that an answer in the settings holds whether the folder is zipped, moved or renamed.
 */
export async function gather(inputs: Source[]): Promise<Source[]> {
  const gathered: Source[][] = [];
  for (const input of inputs) {
    const bundle = input.members ? folderName(input.name) : fileName(input.name).replace(/(?<=.)\.zip$/i, '');
    const prefix = inputs.length > 1 ? `${input.name.replace(/[\\/]+$/, '')}/` : '';
    try {
      const room = { files: LIMITS.files - (input.members?.length ?? 0), bytes: LIMITS.zipUnpackedBytes };
      const files = await filesIn(input, room, 0);
      if (files?.length === 0) throw new InputError(`${input.name} holds no files to read.`);
      gathered.push(
        files?.map((file) => ({ ...file, name: prefix + file.name, within: { bundle, path: file.name } })) ?? [input],
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      gathered.push([faultySource(input.name, error)]);
    }
  }
  return gathered.flat();
}

/** Undefined for a plain file. */
async function filesIn(source: Source, room: Room, depth: number): Promise<Source[] | undefined> {
  const members = source.members ?? (await unpack(source, room, depth));
  if (!members) return undefined;
  const files: Source[][] = [];
  for (const member of sortNaturally(await withoutResults(members), ({ name }) => name)) {
    try {
      const inner = await filesIn(member, room, source.members ? depth : depth + 1);
      files.push(inner?.map((file) => ({ ...file, name: `${member.name}/${file.name}` })) ?? [member]);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof OverLimit) throw error;
      files.push([faultySource(member.name, error)]);
    }
  }
  return files.flat();
}
