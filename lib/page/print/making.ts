// What the Print step shows, and how it starts a run.
import { computed, effect, signal } from '@preact/signals';
import { ruleObstacle } from '../setup/in-use.ts';
import { jobNumber } from '../state/job.ts';
import { isStale, print, result } from '../state/printing.ts';

/** She has chosen not to keep the earlier edition's pages. */
export const wantsAfresh = signal(false);

/** Where she has asked for one or the other. */
export const asked = signal<'plan' | 'result' | undefined>(undefined);
/** A result that is out of date is shown only on request, so that she does not print it by mistake. */
export const showsResult = computed(() => (asked.value ? asked.value === 'result' : !isStale.value));

export function make(draft: boolean): void {
  asked.value = undefined;
  void print({ draft, afresh: wantsAfresh.value || ruleObstacle.value !== undefined });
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
});
