// The officer's files, as the page holds them and hands them to its workers.
import type { SettingsInput } from '../../pipeline/settings.ts';

export interface HeldFile {
  /** Its path inside the folder, with `/`. */
  name: string;
  blob: Blob;
  /** Why its bytes could not be had. It stays among her files, so that it is named and not forgotten. */
  fault?: string;
}

/** Whatever she drops becomes one folder, so that what she saves is what was run. */
export interface Folder {
  /** It may name the programme, as a folder's name does for the command. */
  name: string;
  /** All but its own `settings.json`, which the page holds as her decisions. An earlier result may be among them. */
  files: HeldFile[];
}

/** All that a worker needs to read a job or to print it. */
export interface JobInput {
  folder: Folder;
  settings: SettingsInput;
}

export const SETTINGS_FILE = 'settings.json';

export function settingsText(settings: SettingsInput): string {
  return `${JSON.stringify(settings, null, 2)}\n`;
}

/** The name of the file that is this one, or that is a ZIP with this one inside. */
export function holderOf(name: string, held: Pick<Set<string>, 'has'>): string | undefined {
  for (let end = name.length; end > 0; end = name.lastIndexOf('/', end - 1))
    if (held.has(name.slice(0, end))) return name.slice(0, end);
  return undefined;
}
