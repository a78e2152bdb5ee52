import { signal } from '@preact/signals';
import type { Settings } from '../../pipeline/settings.ts';
export const revised = signal<{ number: number; settings: Settings } | undefined>(undefined);
