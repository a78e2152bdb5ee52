// A resit belongs to the registration that it repeats, wherever its file lies and whatever that leaves unsaid.
import { type Entry, groupBy, keepSound } from '../cohorts/entry.ts';
import { mayHoldResits, sittingOf } from '../cohorts/marks.ts';
import { columnsFor } from '../layout/layout.ts';
import { mentionsResit, semesterKey, withoutResit } from '../values.ts';
import type { Joining } from './joining.ts';
import { hasMark, type Part } from './part.ts';
import { inSeveralCohorts, PLACE, type Place, Registered } from './registered.ts';

/** Takes the resits out of the parts, to be placed once the first sittings are. A job of resits alone has none to take. */
export function takeResits(parts: Part[]): Part[] {
  const found = parts.flatMap((part) => {
    if (!mayHoldResits(part.table)) return [];
    const isAllResits = part.entries.every((entry) => sittingOf(entry) > 1 || !hasMark(entry));
    const entries = new Set(
      part.entries.filter((entry) => isAllResits || (sittingOf(entry) > 1 && lacksSemester(entry))),
    );
    return part.entries.some((entry) => sittingOf(entry) > 1) && entries.size > 0 ? { part, entries } : [];
  });
  const count = (all: number[]): number => all.reduce((a, b) => a + b, 0);
  if (count(found.map(({ entries }) => entries.size)) === count(parts.map(({ entries }) => entries.length))) return [];
  return found.map(({ part, entries }) => {
    part.entries = part.entries.filter((entry) => !entries.has(entry));
    return { ...part, entries: [...entries] };
  });
}

function lacksSemester({ table, index, semester }: Entry): boolean {
  return table.columns.semester !== undefined && (semester === '' || mentionsResit(table.text('semester', index)));
}

/** Returns those that repeat nothing and have no classmate to follow. They are placed as any other mark is. */
export function placeResits(resits: Part[], firsts: Part[], { roster }: Joining): Set<Entry> {
  const registered = new Registered(resits.length > 0 ? firsts : []);
  const unplaced = new Set<Entry>();
  for (const part of resits) {
    const faults = new Map<Entry, string>();
    const left = part.entries.filter((entry) => {
      const found = repeated(entry, registered);
      if (found.length === 1) place(entry, found[0]);
      else if (found.length > 1) faults.set(entry, inSeveralCohorts(entry, found));
      return found.length === 0;
    });
    const isLeft = new Set(left);
    const placed = part.entries.filter((entry) => !isLeft.has(entry) && !faults.has(entry));
    for (const entry of left) {
      const beside = roster.faultOf(entry) ? undefined : classmateOf(entry, placed, registered);
      if (beside) place(entry, beside);
      else unplaced.add(entry);
    }
    part.entries = keepSound(part.entries, (entry) => faults.get(entry));
  }
  return unplaced;
}

function place(entry: Entry, { programme, level, session, semester }: Place): void {
  Object.assign(entry, { programme, level, session, semester });
}

/** What its own row or the settings say of its term. A folder or a title says only when the resit was sat. */
function ownTerm({ table, index, session, semester }: Entry): Partial<Place> {
  const own = (field: 'session' | 'semester'): string =>
    field in table.layout.given || columnsFor(table.layout, field).length > 0 ? table.text(field, index) : '';
  const written = own('semester');
  return {
    session: own('session') && session,
    semester: mentionsResit(written) ? semesterKey(withoutResit(written)) : written && semester,
  };
}

function repeated(entry: Entry, registered: Registered): Entry[] {
  return registered.repeatedBy(entry, ownTerm(entry), [entry]);
}

/** A student who missed the first sitting goes with the others who resit that course, in a cohort of their own if any fits. */
function classmateOf(entry: Entry, placed: Entry[], registered: Registered): Place | undefined {
  const term = Object.entries(ownTerm(entry)) as ['session' | 'semester', string][];
  const fits = (other: Entry): boolean => term.every(([field, value]) => value === '' || other[field] === value);
  const mates = placed.filter((other) => other.course === entry.course && fits(other));
  const places = [...groupBy(mates, (other) => PLACE.map((field) => other[field]).join('\n')).values()];
  const [usual] = places.sort((a, b) => b.length - a.length)[0] ?? [];
  const own = registered.others(entry, [usual ?? {}, entry]).filter(fits);
  if (own.length > 0) return own.length === 1 ? own[0] : undefined;
  const isKnownApart = entry.programme !== '' || entry.level !== undefined || registered.of(entry.student).length > 0;
  return isKnownApart ? undefined : usual;
}
