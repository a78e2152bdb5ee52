// The settings that a run would truly use, and the one way in which the forms change them.
import { computed } from '@preact/signals';
import { carriedFrom } from '../../pipeline/editions/carried-settings.ts';
import { parseSettings, type Settings, type SettingsInput } from '../../pipeline/settings.ts';
import { decide, settings } from '../state/job.ts';
import { type Fault, faultIn } from './faults.ts';
import { revised } from './revised.ts';

export type GradingInput = NonNullable<SettingsInput['grading']>;

/** Hers, and of the edition that she revises, whatever she has left unsaid. */
export function withCarried(own: SettingsInput): SettingsInput {
  const edition = revised.value?.settings;
  return edition
    ? { ...carriedFrom(edition, { settings: parseSettings(own), stated: Object.keys(own) }), ...own }
    : own;
}

export const inUse = computed<Settings>(() => parseSettings(withCarried(settings.value)));

interface Options {
  /** A run of changes under one label is then one step to undo. */
  isTyping?: boolean;
  /** A further reason to refuse the settings that would be in use. */
  check?: (next: Settings) => string | undefined;
}

/** Takes the change, or says why not. A key that is `undefined` is taken out, and any that is not named is kept. */
export function change(
  label: string,
  patch: SettingsInput,
  { isTyping = true, check }: Options = {},
): Fault | undefined {
  const own = withoutUndefined({ ...settings.value, ...patch });
  const fault = faultIn(own);
  if (fault) return fault;
  const carried = withCarried(own);
  const comesBack = Object.keys(patch).some((key) => !(key in own) && key in carried);
  const message = comesBack
    ? onlyAfresh('has this, and a revision cannot leave it out')
    : check?.(parseSettings(carried));
  if (message) return { message };
  if (JSON.stringify(own) !== JSON.stringify(settings.value)) decide(label, { settings: own }, isTyping);
  return undefined;
}

/** Her rules of grading replace all of an edition's, so those that were carried are stated along with the change. */
export function changeGrading(label: string, patch: Partial<GradingInput>, options?: Options): Fault | undefined {
  const grading = withoutUndefined({ ...withCarried(settings.value).grading, ...patch }) as GradingInput;
  return change(label, { grading }, options);
}

export function onlyAfresh(obstacle: string): string {
  return `Edition ${revised.value?.number} ${obstacle}. First choose, under Print, to lay out all pages afresh.`;
}

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
