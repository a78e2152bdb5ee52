import { type OpenJob, openJob } from '../../pipeline/open-job.ts';
import { InputError } from '../../problem/input-error.ts';
import { type Source, sourceFromBytes } from '../../read/source.ts';
import { type HeldFile, type JobInput, SETTINGS_FILE, settingsText } from './folder.ts';

export function sourceOf({ name, blob }: HeldFile): Source {
  return {
    name,
    size: blob.size,
    async *open() {
      // A browser holds a file only by its place on the disk, and will not read one that has changed since.
      const bytes = await blob.arrayBuffer().catch(() => {
        throw new InputError(`${name} has been changed or moved since it was added. Add it again.`);
      });
      yield* sourceFromBytes(name, new Uint8Array(bytes)).open();
    },
  };
}

/** Opens the job just as the command opens the saved folder. */
export function openFolder({ folder, settings }: JobInput, open = sourceOf): Promise<OpenJob> {
  const own = sourceFromBytes(SETTINGS_FILE, new TextEncoder().encode(settingsText(settings)));
  return openJob({ inputs: [{ name: folder.name, open: () => [], members: [...folder.files.map(open), own] }] });
}
