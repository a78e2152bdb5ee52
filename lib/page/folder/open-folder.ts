import { type OpenJob, openJob } from '../../pipeline/open-job.ts';
import { InputError } from '../../problem/input-error.ts';
import { faultySource, type Source, sourceFromBytes } from '../../read/source.ts';
import { type HeldFile, type JobInput, SETTINGS_FILE, settingsText } from './folder.ts';

export function sourceOf({ name, blob, fault }: HeldFile): Source {
  if (fault) return faultySource(name, new InputError(fault));
  return {
    name,
    size: blob.size,
    async *open() {
      const bytes = await blob.arrayBuffer().catch(() => {
        throw new InputError(
          `${name} could not be opened. If it is open in another program, or only in the cloud, see to that and add it again.`,
        );
      });
      yield* sourceFromBytes(name, new Uint8Array(bytes)).open();
    },
  };
}

/** Opens the job just as the command opens the saved folder. */
export function openFolder({ folder, settings }: JobInput): Promise<OpenJob> {
  const own = sourceFromBytes(SETTINGS_FILE, new TextEncoder().encode(settingsText(settings)));
  return openJob({ inputs: [{ name: folder.name, open: () => [], members: [...folder.files.map(sourceOf), own] }] });
}
