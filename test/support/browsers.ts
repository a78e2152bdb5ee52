import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Undefined where there is none, so that its tests are skipped. In CI it is a path that fails them instead. */
function find(...names: string[]): string | undefined {
  const paths = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return paths.find(existsSync) ?? (process.env.CI ? `${names[0]}-is-not-on-the-PATH` : undefined);
}

export const CHROMIUM = find('chromium', 'chromium-browser', 'google-chrome');
export const FIREFOX = find('firefox-esr', 'firefox');
