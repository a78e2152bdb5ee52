import { signal } from '@preact/signals';
import type { Taken } from '../folder/take-in.ts';
import type { Arrival } from './dropped.ts';

export type Arrived = Taken & Pick<Arrival, 'handle'>;

/** What she should know of the files that came last. */
export const remarks = signal<{ text: string; isRefusal: boolean }[]>([]);

export function remark(text: string, isRefusal = false): void {
  remarks.value = [...remarks.value, { text, isRefusal }];
}
