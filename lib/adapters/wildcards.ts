import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isPassedOver } from '../read/gather/clutter.ts';
import { explainFileError } from './file-source.ts';

const WILDCARD = /[*?]/;

/**
 * The paths that `*.csv` stands for, since the Command Prompt and PowerShell hand it over as typed. A path that
 * exists, or that matches nothing, stays as it is.
 */
export function expandWildcards(path: string): string[] {
  try {
    const found = matchesOf(path);
    return found.length > 0 ? found : [path];
  } catch (error) {
    throw explainFileError(error, (error as NodeJS.ErrnoException).path ?? path);
  }
}

function matchesOf(path: string): string[] {
  if (existsSync(path)) return [path];
  if (!WILDCARD.test(path)) return [];
  const pattern = patternOf(basename(path));
  return matchesOf(dirname(path)).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => pattern.test(name.normalize('NFC')) && !isPassedOver(name))
      .map((name) => join(folder, name)),
  );
}

/** Windows tells no name from another by its case. */
function patternOf(name: string): RegExp {
  const escaped = name.normalize('NFC').replace(/[$()+.[\\\]^{|}]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'isu');
}

function namesIn(folder: string): string[] {
  return statSync(folder).isDirectory() ? readdirSync(folder).sort() : [];
}
