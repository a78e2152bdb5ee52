// What the Print step shows, and how it starts a run.
import { computed, effect, signal } from '@preact/signals';
import { ruleObstacle } from '../setup/in-use.ts';
import { jobNumber } from '../state/job.ts';
import { earlier, isStale, print, result, savedEdition } from '../state/printing.ts';
import { tell } from '../state/steps.ts';

/** She has chosen not to keep the earlier edition's pages. */
export const wantsAfresh = signal(false);

/** Where she has asked for the plan, the result of this tab, or the edition among her files. */
export const asked = signal<'plan' | 'result' | 'saved' | undefined>(undefined);
/** A result that is out of date is shown only on request, so that she does not print it by mistake. */
export const showsResult = computed(() => (asked.value ? asked.value === 'result' : !isStale.value));

export async function make(draft: boolean): Promise<void> {
  asked.value = undefined;
  const outcome = await print({ draft, afresh: wantsAfresh.value || ruleObstacle.value !== undefined });
  if (outcome !== 'unchanged') return;
  tell(`Nothing has changed since edition ${earlier.value?.number}, so it stands.`);
  if (savedEdition.value) asked.value = 'saved';
}

effect(() => {
  isStale.value;
  result.value;
  asked.value = undefined;
});

effect(() => {
  if (result.value?.summary.signable) wantsAfresh.value = false;
});

effect(() => {
  jobNumber.value;
  wantsAfresh.value = false;
  asked.value = undefined;
});
