// Which layouts still need her, and her confirming of them one after another.
import { batch, computed, signal } from '@preact/signals';
import { withConfirmed } from '../pointing/decisions.ts';
import { type LayoutLine, needsHer } from '../reading/overview.ts';
import { settings } from './job.ts';
import { grid, lookAt } from './looking.ts';
import { decideOn } from './pointing.ts';
import { isReading, overview, readingKey } from './reading.ts';
import { tell } from './steps.ts';

/** To confirm changes no reading, so she need not wait for the whole job before she confirms the next. */
const ahead = signal<{ key: string; layouts: LayoutLine[] }>({ key: '', layouts: [] });
const confirmedAhead = computed(() =>
  isReading.value && ahead.value.key === readingKey.value ? ahead.value.layouts : [],
);

/** Whether the list of layouts is of the job as it now is, but for confirmations. */
export const mayConfirm = computed(() => !isReading.value || confirmedAhead.value.length > 0);

export const layouts = computed(() =>
  (overview.value?.layouts ?? []).map((layout) =>
    confirmedAhead.value.includes(layout) ? { ...layout, certainty: 'confirmed' as const } : layout,
  ),
);
export const unsettled = computed(() => layouts.value.filter(needsHer));

/** Opens the next layout that needs her, or else what the job comes to. */
export function goOn(): void {
  const [next] = unsettled.value;
  if (next) lookAt(next.members[0]);
  else grid.value = undefined;
}

export function confirm(layout: LayoutLine): void {
  batch(() => {
    const earlier = confirmedAhead.value;
    const refusal = decideOn('A layout was confirmed', withConfirmed(settings.value, layout, unsettled.value));
    if (refusal) return tell(refusal);
    ahead.value = { key: readingKey.value, layouts: [...earlier, layout] };
    goOn();
    tell(unsettled.value.length > 0 ? 'Confirmed. This is the next one to check.' : 'Confirmed. That was the last.');
  });
}
