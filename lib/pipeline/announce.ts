import { randomId } from '#platform';
import { describeCertainty } from '../problem/certainty.ts';
import { SUMMARY } from '../problem/result-files.ts';
import { describeEdition } from '../publish/cover.ts';
import { describeOutcome, type Summary } from '../publish/summary.ts';
import { workKey } from './keys.ts';
import { type Announce, getJson, type Store } from './ports.ts';

/** Longer than any function runs, and shorter than the wait before a dead one's messages come again. */
const CLAIM_MILLISECONDS = 16 * 60_000;

export function announceEnd(announce: Announce, summary: Summary, results: string): Promise<void> {
  const lines = [
    describeCertainty(summary),
    describeOutcome(summary),
    describeEdition(summary),
    `See ${results}${SUMMARY}`,
  ];
  return announce(`Broadsheet job ${summary.job}: ${summary.status}`, lines.filter(Boolean).join('\n'));
}

/**
 * Of aggregators that end a job together, the one that stores a claim sends the notice. If it fails it gives up the
 * claim, and if it dies the claim lapses, so a notice may come twice after a fault but is never lost.
 */
export async function announceOnce(
  { store, announce }: { store: Store; announce: Announce },
  summary: Summary,
  results: string,
  solved: number,
): Promise<void> {
  const owner = randomId();
  for (let turn = 0; ; turn++) {
    const key = workKey.claim(summary.job, solved, turn);
    try {
      const own = { owner, at: Date.now() };
      const claim = (await store.putIfAbsent(key, JSON.stringify(own))) ? own : await getJson<typeof own>(store, key);
      if (claim?.owner !== owner) {
        if (Date.now() - (claim?.at ?? 0) < CLAIM_MILLISECONDS) return;
        continue;
      }
      await announceEnd(announce, summary, results);
    } catch (error) {
      await store.put(key, JSON.stringify({ owner, at: 0 })).catch(() => {});
      throw error;
    }
    return store.put(workKey.announced(summary.job, solved), '{}');
  }
}
