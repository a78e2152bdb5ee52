import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Summary } from '../lib/publish/summary.ts';
import type { Bench } from './data.ts';
import { median } from './table.ts';

export interface Measurement {
  seconds: number;
  /** The peak resident memory of the process, its threads included. */
  megabytes: number;
  code: number | null;
  stderr: string;
}

export const BIN = 'dist/cli/main.js';
const REPORT_MEMORY = `data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,""+process.resourceUsage().maxRSS))`;

/** Times a Node process from start to exit. */
export function measure(args: string[]): Measurement {
  const started = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  return {
    seconds: Math.round((performance.now() - started) / 100) / 10,
    megabytes: Math.round((Number(output[3]) * 1024) / 1e6),
    code: status,
    stderr,
  };
}

export function measureSuccess(args: string[], codes = [0]): Measurement {
  const measurement = measure(args);
  if (!codes.includes(measurement.code ?? -1))
    throw new Error(`node ${args.join(' ')} ended with ${measurement.code}:\n${measurement.stderr}`);
  return measurement;
}

/** Runs the commands in turn, three times over, so that a busy moment favours none. */
export function medianOf(commands: string[][]): Pick<Measurement, 'seconds' | 'megabytes'>[] {
  const rounds = [1, 2, 3].map(() => commands.map((command) => measureSuccess(command)));
  return commands.map((_, command) => ({
    seconds: median(rounds.map((round) => round[command].seconds)),
    megabytes: median(rounds.map((round) => round[command].megabytes)),
  }));
}

/** Times `broadsheet run`, of this checkout or another. */
export function measureRun(
  { scratch }: Bench,
  file: string,
  flags = '',
  checkout = '.',
): Measurement & { summary: Summary } {
  const out = join(scratch, 'out');
  rmSync(out, { recursive: true, force: true });
  // Real data may have rows to reject, which ends a job as partial.
  const measurement = measureSuccess(
    [join(checkout, BIN), 'run', file, '--out', out, ...flags.split(' ').filter(Boolean)],
    [0, 3],
  );
  return { ...measurement, summary: JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')) };
}
