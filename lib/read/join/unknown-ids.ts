// An id that is on no list may be mistyped, so its mark is given to nobody.

import { distance } from 'fastest-levenshtein';
import { ADVICE } from '#advice';
import type { Check } from '../../problem/checks.ts';
import { areRelated, isRollNumber } from '../../problem/identity.ts';
import { checkOn, type Entry, keepSound, nameIn } from '../cohorts/entry.ts';
import { hasMark, type Part } from './part.ts';
import type { Roster } from './roster.ts';

/** Comparisons of ids in a job, which keeps it to seconds. After that none is suggested. */
const MOST_COMPARED = 20_000_000;
const FARTHEST = 3;

export function rejectUnknownIds(parts: Part[], roster: Roster): Check[] {
  const registers = parts.filter(({ role }) => role === 'register');
  if (roster.rows.size === 0 && (registers.length === 0 || registers.length === parts.length)) return [];
  const known = new Map(Array.from(roster.rows, ([student, [row]]) => [student, row]));
  const learn = ({ entries }: Part): void => {
    for (const entry of entries) if (!known.has(entry.student)) known.set(entry.student, entry);
  };
  const lists = new Set([...roster.files, ...registers.map(({ file }) => file)]);
  const sizes = parts.flatMap(({ role, entries }) => (role === 'sheet' ? entries.length : [])).sort((a, b) => a - b);
  const nearest = new Nearest(known);
  const checks: Check[] = [];

  // Another programme's export may have the same ids, above all where each counts from 1.
  const registered = new Set(registers.flatMap(({ table }) => table.columns.course?.values ?? []));
  const isCovered = ({ entries, role }: Part): boolean =>
    entries.filter(
      ({ student, course }) =>
        (roster.rows.has(student) && !isRollNumber(student)) || (role === 'export' && registered.has(course)),
    ).length *
      2 >=
    entries.length;

  const screen = (part: Part): void => {
    const { file, table, role } = part;
    const present = new Set(part.entries.map(({ student }) => student));
    const unknown = new Set([...present].filter((student) => !known.has(student)));
    // A short list is of some of the class. An export that is mostly unknown is of another class.
    const isListed =
      role === 'sheet'
        ? known.size * 2 >= sizes[sizes.length >> 1]
        : unknown.size * 2 <= present.size && isCovered(part);
    const hasList = table.layout.given.course !== undefined || lists.size > Number(lists.has(file));
    if (unknown.size === 0 || !isListed || !hasList || table.layout.accepted) return;
    const standsAlone = role === 'register' || (role === 'export' && roster.rows.size === 0 && table.columns.programme);
    const faults = new Map<Entry, string>();
    for (const entry of part.entries.filter(({ student }) => unknown.has(student))) {
      const near = nearest.to(entry, role === 'sheet' ? present : new Set());
      const sameAs = near && { value: near.table.text('student', near.index), name: nameIn(near) || undefined };
      const hint = sameAs && ` The nearest is ${sameAs.value}${sameAs.name ? `, ${sameAs.name}` : ''}.`;
      const detailOf = (list: string): string =>
        `${table.text('student', entry.index)} is on no ${list} or registration.${hint ?? ''}`;
      if (role !== 'export' || hasMark(entry))
        checks.push({ ...checkOn(entry, 'unknown-id', detailOf('roster')), ...(sameAs && { sameAs }) });
      if (!standsAlone)
        faults.set(
          entry,
          `${detailOf(ADVICE.roster)} Correct the id, or add the student to the ${ADVICE.roster}; ${ADVICE.acceptId}.`,
        );
    }
    part.entries = keepSound(part.entries, (entry) => faults.get(entry));
  };
  for (const role of ['register', 'export', 'sheet']) {
    const own = parts.filter((part) => part.role === role);
    if (known.size > 0) own.forEach(screen);
    if (role !== 'sheet') own.forEach(learn);
  }
  return checks;
}

const bare = (id: string): string => id.replace(/[^\p{L}\d]/gu, '').replace(/^0+/, '');
const sorted = (id: string): string => [...id].sort().join('');

class Nearest {
  readonly #known: Map<string, Entry>;
  #ids: [string, Entry][] = [];
  #compared = 0;
  readonly #near = new Map<string, { row: Entry; steps: number }[]>();

  constructor(known: Map<string, Entry>) {
    this.#known = known;
  }

  /** Prefers one with the same name, then one who is missing from the sheet. */
  to(entry: Entry, present: Set<string>): Entry | undefined {
    const name = nameIn(entry);
    const rankOf = ({ row, steps }: { row: Entry; steps: number }): number =>
      steps + (present.has(row.student) ? 4 : 0) + (name && nameIn(row) && areRelated(name, nameIn(row)) ? 0 : 8);
    const near = this.#near.get(entry.student) ?? this.#within(bare(entry.student));
    this.#near.set(entry.student, near);
    return near.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.row.student < b.row.student ? -1 : 1))[0]?.row;
  }

  #within(id: string): { row: Entry; steps: number }[] {
    if (this.#ids.length !== this.#known.size) this.#ids = Array.from(this.#known, ([key, row]) => [bare(key), row]);
    this.#compared += this.#ids.length;
    const near: { row: Entry; steps: number }[] = [];
    for (const [other, row] of this.#compared > MOST_COMPARED ? [] : this.#ids) {
      const steps = distance(id, other);
      // Two digits swapped are one slip, and a likelier one than a wrong digit.
      if (steps <= FARTHEST) near.push({ row, steps: steps === 2 && sorted(id) === sorted(other) ? 0.9 : steps });
    }
    return near.sort((a, b) => a.steps - b.steps).slice(0, 300);
  }
}
