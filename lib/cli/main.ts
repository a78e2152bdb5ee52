#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../problem/input-error.ts';
import { Refusal } from '../read/reading.ts';
import { compareCommand } from './compare.ts';
import { EXIT } from './exit-codes.ts';
import { inspectCommand } from './inspect.ts';
import { openCommand } from './open.ts';
import { runCommand } from './run.ts';
import { submitCommand } from './submit.ts';
import { warn } from './terminal.ts';
import { verifyCommand } from './verify.ts';

const { version, description } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
const program = new Command('broadsheet')
  .description(description)
  .version(version)
  .exitOverride()
  .showSuggestionAfterError(false);
for (const command of [openCommand, runCommand, inspectCommand, verifyCommand, compareCommand, submitCommand]) {
  program.addCommand(command().copyInheritedSettings(program));
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.fault),
);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.complete : EXIT.refused;
  } else if (error instanceof InputError) {
    warn(`error: ${error.message}`);
    if (error instanceof Refusal && error.questions.length > 0 && !process.argv.includes('--picture'))
      warn('To see what was made of each table: broadsheet inspect FILE --picture reading.html');
    process.exitCode = EXIT.refused;
  } else {
    warn(`Broadsheet failed through a fault of its own. Please report this:\n${(error as Error).stack ?? error}`);
    process.exitCode = EXIT.fault;
  }
}
