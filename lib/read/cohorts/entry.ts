import type { Check } from '../../problem/checks.ts';
import type { Table } from '../extract/table.ts';

/** One readable registration, on its way into a cohort. Its other values stay in its table. */
export interface Entry {
  table: Table;
  index: number;
  /** The id in upper case. */
  student: string;
  course: string;
  /** These three are keys, equal for all spellings; empty when blank. */
  programme: string;
  session: string;
  semester: string;
  level: number | undefined;
  year: number | undefined;
  /** The most that could be scored, where its table says. */
  outOf?: number;
  /** What it gives in place of its own mark, where that is only a part: the sum of all the parts, or nothing. */
  instead?: string;
  /** It is among resits, and only restates the first sitting. */
  isCopy?: boolean;
  isAudited?: boolean;
  /** Its level says when it was sat, and need not be the level that its student has now. */
  isLevelOfTerm?: boolean;
}

/** Equal for the entries that make one registration, once they are placed. */
export function registrationKey({ student, course, programme, level, session, semester }: Entry): string {
  return [student, course, programme, level, session, semester].join('\n');
}

export function nameIn({ table, index }: Entry): string {
  return table.columns.name?.text(index) ?? '';
}

export function checkOn(entry: Entry, kind: Check['kind'], detail: string): Check {
  const { table, index, course } = entry;
  const name = nameIn(entry);
  return {
    kind,
    course,
    student: table.text('student', index),
    ...(name && { name }),
    detail,
    place: table.place(index),
    source: table.sourceOf(index),
  };
}

/** `sameAsLast` spares working out the key of an item that follows one with the same key, as most do. */
export function groupBy<T, Key>(
  items: Iterable<T>,
  keyOf: (item: T) => Key,
  sameAsLast?: (item: T, last: T) => boolean,
): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  let group: T[] | undefined;
  for (const item of items) {
    if (!group || !sameAsLast?.(item, group[0])) {
      const key = keyOf(item);
      group = groups.get(key);
      if (!group) {
        group = [];
        groups.set(key, group);
      }
    }
    group.push(item);
  }
  return groups;
}

export function byStudent(entries: Entry[]): Entry[][] {
  return [
    ...groupBy(
      entries,
      ({ student }) => student,
      (a, b) => a.student === b.student,
    ).values(),
  ];
}

type Sitting = Pick<Entry, 'programme' | 'session' | 'semester'>;

export function sameSitting(a: Sitting, b: Sitting): boolean {
  return a.programme === b.programme && a.session === b.session && a.semester === b.semester;
}

/** Keeps the entries for which `faultOf` finds nothing, and rejects the others with what it says. */
export function keepSound(entries: Entry[], faultOf: (entry: Entry) => string | undefined): Entry[] {
  if (!entries.some(faultOf)) return entries;
  return entries.filter((entry) => {
    const fault = faultOf(entry);
    if (fault) entry.table.reject(entry.index, fault);
    return !fault;
  });
}
