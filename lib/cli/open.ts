import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { InputError } from '../problem/input-error.ts';
import { say, warn } from './terminal.ts';

/** The path is the same from `lib/cli` and from `dist/cli`. */
const PAGE = fileURLToPath(new URL('../../dist/broadsheet.html', import.meta.url));
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { win32: 'explorer.exe', darwin: 'open' };
/** An opener that fails does so at once. One that succeeds may run for as long as the browser. */
const LONGEST_WAIT = 2000;

export function openCommand(): Command {
  return new Command('open').description("open the officer's page in a browser, and print its path").action(open);
}

async function open(): Promise<void> {
  if (!existsSync(PAGE)) throw new InputError(`${PAGE} has not been built. Run npm run build.`);
  say(PAGE);
  if (!(await hasOpened()))
    warn('note: No browser could be opened. Open that file in Edge, Chrome or Firefox, here or on any other computer.');
}

function hasOpened(): Promise<boolean> {
  const opener = spawn(OPENERS[process.platform] ?? 'xdg-open', [PAGE], { detached: true, stdio: 'ignore' });
  opener.unref();
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT, true);
    const end = (isOpen: boolean): void => {
      clearTimeout(timer);
      resolve(isOpen);
    };
    // Explorer ends with 1 even when it has opened the file.
    opener.on('error', () => end(false)).on('exit', (code) => end(code === 0 || process.platform === 'win32'));
  });
}
