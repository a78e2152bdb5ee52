// The units of her courses: those that her files give, and those that she has typed.
import { computed, signal } from '@preact/signals';
import { parseAmount } from '../../grade/exact.ts';
import type { CourseMarks } from '../../problem/picture.ts';
import { cleanCourseCode } from '../../read/values.ts';
import { settings } from '../state/job.ts';
import { overview } from '../state/reading.ts';
import { step } from '../state/steps.ts';
import { change } from './in-use.ts';

export const isUsable = (units: string): boolean => parseAmount(units, 3) !== undefined;

const typed = computed(
  () => new Map(Object.entries(settings.value.units ?? {}).map(([code, units]) => [cleanCourseCode(code), units])),
);

export function typedUnits(code: string): number | undefined {
  return typed.value.get(cleanCourseCode(code));
}

/** The courses in which some student has no units. */
export const lackingUnits = computed<CourseMarks[]>(
  () =>
    overview.value?.understood?.courses.filter(
      ({ code, units = [] }) => !units.every(isUsable) && typedUnits(code) === undefined,
    ) ?? [],
);

/** A course with no number goes back to what the files say. It returns why not, if they are refused. */
export function setUnits(label: string, given: [string, number | undefined][], isTyping: boolean): string | undefined {
  const codes = new Set(given.map(([code]) => cleanCourseCode(code)));
  const others = Object.entries(settings.value.units ?? {}).filter(([code]) => !codes.has(cleanCourseCode(code)));
  const all = [...others, ...given].filter((pair): pair is [string, number] => pair[1] !== undefined);
  // In one order, so that a number which is typed again leaves the job as it was.
  all.sort(([a], [b]) => (a < b ? -1 : 1));
  return change(label, { units: all.length > 0 ? Object.fromEntries(all) : undefined }, { isTyping })?.message;
}

/** She has come to Set up for the units, so their form takes the focus. */
export const isAfterUnits = signal(false);

export function goToUnits(): void {
  isAfterUnits.value = true;
  step.value = 'setup';
}
