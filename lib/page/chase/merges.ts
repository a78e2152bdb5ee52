// Her word that two ids are one student, or two codes one course. It holds in every file.
import type { SettingsInput } from '../../pipeline/settings.ts';
import { cleanCourseCode, cleanId } from '../../read/values.ts';
import { withValue } from '../pointing/decisions.ts';
import { entriesIn } from '../pointing/entries.ts';

const FIELDS = ['student', 'course'] as const;

export interface Merge {
  field: (typeof FIELDS)[number];
  /** What is written in the files, and what it is read as. */
  from: string;
  to: string;
}

/** As the reader compares them. */
export function areSame(field: Merge['field'], one: string, other: string): boolean {
  const clean = field === 'student' ? cleanId : cleanCourseCode;
  return clean(one).toUpperCase() === clean(other).toUpperCase();
}

export function mergesIn(settings: SettingsInput): Merge[] {
  const general = entriesIn(settings).find((entry) => entry.values && Object.keys(entry).length === 1);
  return FIELDS.flatMap((field) =>
    Object.entries(general?.values?.[field] ?? {}).map(([from, to]) => ({ field, from, to })),
  );
}

export function withoutMerge(settings: SettingsInput, { field, from }: Merge): SettingsInput {
  return withValue(settings, undefined, { field, from, to: undefined });
}

/** The reader replaces a value only once, so no merge may lead to the start of another. */
export function withMerge(settings: SettingsInput, { field, from, to }: Merge): SettingsInput {
  const earlier = mergesIn(settings).filter((merge) => merge.field === field);
  const onward = earlier.find((merge) => areSame(field, merge.from, to));
  const end = onward && !areSame(field, onward.to, from) ? onward.to : to;
  const isOverruled = (merge: Merge): boolean => [from, end].some((value) => areSame(field, merge.from, value));
  const leadingHere = earlier.filter((merge) => !isOverruled(merge) && areSame(field, merge.to, from));
  const cleared = earlier.filter(isOverruled).reduce(withoutMerge, settings);
  return [...leadingHere.map((merge) => merge.from), from].reduce(
    (all, value) => withValue(all, undefined, { field, from: value, to: end }),
    cleared,
  );
}
