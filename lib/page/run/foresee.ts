// What Print can tell her before anything is made.
import { isMadeFrom } from '../../pipeline/local-job.ts';
import type { JobInput } from '../folder/folder.ts';
import { openFolder } from '../folder/open-folder.ts';
import { openEdition } from './find-earlier.ts';
import type { Edition } from './result.ts';

export interface Outlook {
  /** The edition was made from just these files and decisions. */
  isUnchanged: boolean;
}

export async function foresee(input: JobInput, edition: Edition): Promise<Outlook> {
  const previous = await openEdition(edition.files, edition.folder);
  return { isUnchanged: await isMadeFrom(await openFolder(input), previous.summary) };
}
