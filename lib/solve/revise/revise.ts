// Fits a cohort as it is now to the pages that were signed.
import { type Book, compareLabels, Labels, type Leaf, type LeafRow, pagesOf } from '../../problem/book.ts';
import { type Cohort, newCourseCodes } from '../../problem/cohort.ts';
import type { Group } from '../../problem/grouping.ts';
import { sortNaturally } from '../../problem/order.ts';
import type { SolveOptions } from '../options.ts';
import { Columns } from './columns.ts';
import { place } from './place.ts';

export interface Revising {
  cohort: Cohort;
  previous: Book;
  edition: number;
  /** The students whose row reads differently, so that their page is reprinted anyway. */
  changed: Set<string>;
  options: SolveOptions;
  /** Groups some of the cohort afresh. */
  regroup(students: string[]): Promise<string[][]>;
}

interface Binder {
  label: string;
  columns: Columns;
  leaves: Leaf[];
}

export async function revise(revising: Revising): Promise<{ groups: Group[]; book: Book }> {
  const reviser = new Reviser(revising);
  reviser.keepThoseWhoFit();
  await reviser.placeOthers();
  return reviser.finish();
}

class Reviser {
  readonly #revising: Revising;
  readonly #courses: Map<string, string[]>;
  readonly #newCodes: Set<string>;
  readonly #labels: Labels;
  readonly #binders: Binder[] = [];
  /** The leaves that will be reprinted whoever joins them. */
  readonly #touched = new Set<Leaf>();
  #lastSerial: number;

  constructor(revising: Revising) {
    const { cohort, previous } = revising;
    this.#revising = revising;
    this.#courses = new Map(
      cohort.students.map(({ id, registrations }) => [id, registrations.map(({ course }) => course)]),
    );
    this.#newCodes = newCourseCodes(cohort);
    this.#labels = new Labels([...previous.groups, ...previous.emptied]);
    this.#lastSerial = previous.lastSerial;
  }

  #coursesOf = ({ id }: Pick<LeafRow, 'id'>): string[] => this.#courses.get(id) ?? [];
  #newColumns = (): Columns => new Columns(this.#revising.options, this.#newCodes);

  #open(label = this.#labels.afterAll()): Binder {
    this.#binders.push({ label, columns: this.#newColumns(), leaves: [] });
    return this.#binders[this.#binders.length - 1];
  }

  /** First those whose courses are all on their page, then those for whose others the group has a column to spare. */
  keepThoseWhoFit(): void {
    const { previous, changed } = this.#revising;
    const binders = new Map(previous.groups.map((label) => [label, this.#open(label)]));
    const isSame = ({ rows }: Leaf): boolean => rows.every(({ id }) => this.#courses.has(id) && !changed.has(id));
    const kept = previous.leaves
      .toSorted((a, b) => Number(isSame(b)) - Number(isSame(a)))
      .map((old) => {
        const printed = new Set(old.courses?.map(({ code }) => code));
        const present = old.rows.filter(({ id }) => this.#courses.has(id));
        const alone = this.#newColumns();
        const within = present.filter((row) => this.#coursesOf(row).every((code) => printed.has(code)));
        const rows = within.filter((row) => alone.admit(this.#coursesOf(row)));
        // A page may still show a course whose column its group has since given to another. It then stands alone.
        let binder = binders.get(old.group) as Binder;
        if (!this.#admitAll(binder, rows)) {
          binder = this.#open();
          this.#admitAll(binder, rows);
        }
        return { old, binder, present, stays: new Set(rows) };
      });
    for (const { old, binder, present, stays } of kept) {
      const rows = present.filter((row) => stays.has(row) || binder.columns.admit(this.#coursesOf(row)));
      const leaf = { ...old, group: binder.label, rows };
      if (rows.length > 0) binder.leaves.push(leaf);
      if (!isSame(old) || rows.length < old.rows.length || binder.label !== old.group) this.#touched.add(leaf);
    }
    for (const { leaves } of this.#binders)
      leaves.sort((a, b) => compareLabels(a.pages[0]?.label ?? '0', b.pages[0]?.label ?? '0'));
  }

  #admitAll({ columns }: Binder, rows: LeafRow[]): boolean {
    const admitted = rows.filter((row) => columns.admit(this.#coursesOf(row)));
    if (admitted.length < rows.length) for (const row of admitted) columns.remove(this.#coursesOf(row));
    return admitted.length === rows.length;
  }

  async placeOthers(): Promise<void> {
    const { options, regroup, previous } = this.#revising;
    const hosts = this.#binders.filter(({ leaves }) => leaves.length > 0);
    const seated = new Set(hosts.flatMap(({ leaves }) => leaves.flatMap(({ rows }) => rows.map(({ id }) => id))));
    const others = sortNaturally([...this.#courses.keys()].filter((id) => !seated.has(id)));
    const freeRowsIn = ({ leaves }: Binder): number =>
      leaves.reduce((sum, leaf) => sum + (this.#touched.has(leaf) ? this.#roomOn(leaf) : 0), 0);
    const chosen = place(
      others.map((id) => this.#coursesOf({ id })),
      hosts.map((host) => ({ columns: host.columns, freeRows: freeRowsIn(host) })),
      options.rowsPerPage,
      this.#newColumns,
    );
    const members = hosts.map((): string[] => []);
    for (const [student, at] of chosen.entries()) members[at] = [...(members[at] ?? []), others[student]];
    const placed = members.splice(hosts.length);
    const afresh = placed.length > 1 ? await regroup(placed.flat()) : placed;

    const serials = new Map(previous.leaves.flatMap(({ rows }) => rows.map(({ id, serial }) => [id, serial])));
    const rowsOf = (ids: string[]): LeafRow[] =>
      ids.map((id) => ({ id, serial: serials.get(id) ?? ++this.#lastSerial }));
    for (const [at, ids] of members.entries()) this.#seat(hosts[at], rowsOf(ids));
    for (const ids of afresh.length < placed.length ? afresh : placed) this.#seat(this.#open(), rowsOf(ids));
  }

  #roomOn({ rows }: Leaf): number {
    return Math.max(0, this.#revising.options.rowsPerPage - rows.length);
  }

  /** On pages that are reprinted anyway; else on one that holds all the rest; else on an inserted one. */
  #seat({ label, columns, leaves }: Binder, rows: LeafRow[]): void {
    for (const row of rows) columns.admit(this.#coursesOf(row));
    while (rows.length > 0) {
      const leaf =
        leaves.find((one) => this.#touched.has(one) && this.#roomOn(one) > 0) ??
        leaves.findLast((one) => this.#roomOn(one) >= rows.length) ??
        leaves[leaves.push({ group: label, rows: [], pages: [] }) - 1];
      leaf.rows = [...leaf.rows, ...rows.splice(0, this.#roomOn(leaf))];
    }
  }

  finish(): { groups: Group[]; book: Book } {
    const { previous, edition } = this.#revising;
    const live = this.#binders.filter(({ leaves }) => leaves.length > 0);
    const groups = live.map(({ columns, leaves }) => {
      const codes = sortNaturally(columns.codes);
      return {
        students: sortNaturally(leaves.flatMap(({ rows }) => rows.map(({ id }) => id))),
        newCourses: codes.filter((code) => this.#newCodes.has(code)),
        oldCourses: codes.filter((code) => !this.#newCodes.has(code)),
        overflow: columns.isOverflow,
      };
    });
    const leaves = live.flatMap((binder) => binder.leaves);
    const kept = new Set(leaves.flatMap(({ pages }) => pages));
    const book = {
      edition,
      totals: previous.totals,
      lastSerial: this.#lastSerial,
      withdrawn: [...previous.withdrawn, ...pagesOf(previous).flatMap((page) => (kept.has(page) ? [] : page.label))],
      groups: live.map(({ label }) => label),
      emptied: [...previous.emptied, ...this.#binders.flatMap((binder) => (live.includes(binder) ? [] : binder.label))],
      leaves,
    };
    return { groups, book };
  }
}
