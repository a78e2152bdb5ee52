import { signal } from '@preact/signals';

export const STEPS = { files: 'Files', reading: 'Reading', chase: 'Chase', setup: 'Set up', print: 'Print' } as const;
export type Step = keyof typeof STEPS;

export const step = signal<Step>('files');

/** A sentence on what has just happened. It is shown for a moment, and read out. */
export const news = signal<{ text: string } | undefined>(undefined);

export function tell(text: string): void {
  news.value = { text };
}
