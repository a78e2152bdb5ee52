import { resolve } from 'node:path';
import { type OpenJob, openJob } from '../pipeline/open-job.ts';
import type { SettingsInput } from '../pipeline/settings.ts';
import { type Source, sourceFromBytes } from '../read/source.ts';
import { fileSource } from './file-source.ts';
import { expandWildcards } from './wildcards.ts';

/** The path of a file, a folder or a ZIP; or a file's name and content. */
export type ExportFile = string | { name: string; bytes: Uint8Array };

function sourceOf(file: ExportFile): Source {
  return typeof file === 'string' ? fileSource(file) : sourceFromBytes(file.name, file.bytes);
}

/** Opens a job on this machine. */
export function openPaths(
  files: ExportFile[],
  given: SettingsInput,
  catalogue: ExportFile | undefined = given.courses,
): Promise<OpenJob> {
  const inputs = files
    .flatMap<ExportFile>((file) => (typeof file === 'string' ? expandWildcards(file) : file))
    .map(sourceOf);
  return openJob({
    inputs,
    given,
    courses: catalogue === undefined ? undefined : sourceOf(catalogue),
    openPath: (path) => fileSource(resolve(inputs[0].name, path)),
  });
}
