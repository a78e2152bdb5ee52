// The checks that bear on what is printed: a mark that may be wrong, or one that is missing.
import { computed } from '@preact/signals';
import { overview } from '../state/reading.ts';
import { type Kind, toneOf } from './courses.ts';

export const isGrave = (kind: Kind): boolean => toneOf(kind) !== '';

/** How many of them the job has now. */
export const graveChecks = computed(() => overview.value?.checks.filter(({ kind }) => isGrave(kind)).length ?? 0);
