import { useEffect, useState } from 'preact/hooks';
import type { Outlook } from '../run/foresee.ts';
import { jobInput } from '../state/job.ts';
import { savedEdition } from '../state/printing.ts';
import { startWorker } from '../workers/start.ts';

const NOTHING: Outlook = { isUnchanged: false };

/** Undefined while it is worked out, and the fault's sentence if it cannot be. The work stops when she moves on. */
export function useOutlook(): (Outlook & { fault?: string }) | undefined {
  const [input, edition] = [jobInput.value, savedEdition.value];
  const isNeeded = input !== undefined && edition !== undefined;
  const [ended, setEnded] = useState<{ input: unknown; edition: unknown; outlook: Outlook & { fault?: string } }>();
  useEffect(() => {
    if (!isNeeded) return undefined;
    const { api, stop } = startWorker('printer');
    let isWanted = true;
    api
      .foresee(input, edition)
      .catch((error) => ({ ...NOTHING, fault: (error as Error).message }))
      .then((outlook) => isWanted && setEnded({ input, edition, outlook }))
      .finally(stop);
    return () => {
      isWanted = false;
      stop();
    };
  }, [input, edition]);
  if (!isNeeded) return NOTHING;
  return ended?.input === input && ended.edition === edition ? ended.outlook : undefined;
}
