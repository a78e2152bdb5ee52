// The reading of the job in hand, which follows her files and her decisions.
import { signal } from '@preact/signals';
import type { Overview } from '../reading/overview.ts';

/** The last reading to end. While `isReading`, it is of the job as it was a moment ago. */
export const overview = signal<Overview | undefined>(undefined);
export const isReading = signal(false);
