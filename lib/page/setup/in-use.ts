// The settings that a run would use, and the one way in which the forms change them.
import { computed } from '@preact/signals';
import type { Settings, SettingsInput } from '../../pipeline/settings.ts';
import { settingsShape } from '../../pipeline/settings-shape.ts';
import { describeRule } from '../../problem/rule.ts';
import { decide, settings } from '../state/job.ts';
import { earlier } from '../state/printing.ts';
import { type Fault, faultIn } from './faults.ts';

type GradingInput = NonNullable<SettingsInput['grading']>;

/** An earlier edition's settings became her own when it was found, so nothing is carried unseen. */
export const inUse = computed<Settings>(() => settingsShape.parse(settings.value));

export function ruleInWords(rule: Settings): string {
  return rule.columns === 'fixed' ? `${rule.maxNew} new courses and ${rule.maxOld} carry-overs` : describeRule(rule);
}

/** Why the earlier edition's pages cannot be kept under her column rule. */
export const ruleObstacle = computed(() => {
  const edition = earlier.value;
  if (!edition || describeRule(edition.settings) === describeRule(inUse.value)) return undefined;
  return `Edition ${edition.number} has ${ruleInWords(edition.settings)} on a page. With other columns, all pages are laid out afresh.`;
});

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
  const next = withoutUndefined({ ...settings.value, ...patch });
  const fault = faultIn(next);
  if (fault) return fault;
  const message = check?.(settingsShape.parse(next));
  if (message) return { message };
  if (JSON.stringify(next) !== JSON.stringify(settings.value)) decide(label, { settings: next }, isTyping);
  return undefined;
}

export function changeGrading(label: string, patch: Partial<GradingInput>, options?: Options): Fault | undefined {
  const grading = withoutUndefined({ ...settings.value.grading, ...patch }) as GradingInput;
  return change(label, { grading }, options);
}

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
