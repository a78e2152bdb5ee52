import { sha256 } from '#platform';
import { InputError } from '../problem/input-error.ts';
import { LIMITS } from '../read/limits.ts';
import type { Source } from '../read/source.ts';
import { SOLVER_VERSION } from '../solve/options.ts';

/** A hash of all that shapes a result, so that repeating any event or message writes the same things. */
export async function jobId(
  folder: string,
  sources: Source[],
  courses: Source | undefined,
  settings: unknown,
): Promise<string> {
  const digests: string[][] = [];
  for (const source of [...sources, courses]) digests.push(source ? [source.name, await digestOf(source)] : []);
  return hashOf([SOLVER_VERSION, folder, digests, settings]);
}

export function hashOf(parts: unknown[]): string {
  return sha256().update(JSON.stringify(parts)).digest().toString('hex').slice(0, 24);
}

async function digestOf(source: Source): Promise<string> {
  // Such a file is refused unread, whatever it holds.
  if ((source.size ?? 0) > LIMITS.csvBytes) return 'too large';
  const hash = sha256().update(source.options ? JSON.stringify(source.options) : '');
  try {
    for await (const chunk of source.open()) hash.update(chunk);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
  return hash.digest().toString('hex');
}
