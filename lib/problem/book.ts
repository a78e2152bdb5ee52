// A cohort's broadsheet as a loose-leaf book, in which a late change replaces a page and shifts no number.
import { lettersOf } from './address.ts';
import type { CohortName, Course } from './cohort.ts';
import type { Group } from './grouping.ts';
import { compareText, sortNaturally } from './order.ts';

export interface Page {
  /** As printed: `4`, or `4a` for one inserted after it. */
  label: string;
  /** The one in which it last changed, and that edition's date. */
  edition: number;
  date?: string;
  /** Of its own content. Version 1 printed none. */
  code?: string;
}

export interface LeafRow {
  id: string;
  serial: number;
  /** What was printed: the mark by course, and the rest by heading. */
  marks?: [string, string][];
  figures?: [string, string][];
  /** The marks that grading made read otherwise, as printed. Version 2 kept none. */
  graded?: [string, string][];
}

/** A page's worth of one group's students. */
export interface Leaf {
  /** The group's label, which is made as a page's is. */
  group: string;
  rows: LeafRow[];
  /** Its headings as printed, which stay until something else on it changes. */
  courses?: Course[];
  digest?: string;
  /** One, unless its values run on. None, until it has been printed. */
  pages: Page[];
}

export interface Book {
  edition: number;
  /** The first edition's counts, which every page goes on printing. */
  totals: { groups: number; pages?: number };
  /** No serial number or label is ever used twice. */
  lastSerial: number;
  withdrawn: string[];
  /** The label of each of the grouping's groups, and those of the groups that have been emptied. */
  groups: string[];
  emptied: string[];
  leaves: Leaf[];
}

/** What a revision did to a cohort: its entry in `changes.json`. */
export interface Changes extends CohortName {
  reprint: string[];
  withdrawn: string[];
  /** False where the earlier result kept no marks. */
  compared: boolean;
  /** Null is not registered, and blank is no mark yet. */
  changes: { student: string; course: string; was: string | null; now: string | null }[];
  figures: { student: string; figure: string; was: string; now: string }[];
  /** Null for a student who has come, or gone. */
  moved: { student: string; from: string | null; to: string | null }[];
  pages: Page[];
}

/** Students in natural order, with serial numbers that run on through the groups. */
export function firstEdition(groups: Pick<Group, 'students'>[], rowsPerPage: number, edition = 1): Book {
  let lastSerial = 0;
  const labels = groups.map((_, index) => String(index + 1));
  const leaves = groups.flatMap(({ students }, index) => {
    const rows = sortNaturally(students).map((id) => ({ id, serial: ++lastSerial }));
    return Array.from({ length: Math.ceil(rows.length / rowsPerPage) }, (_, leaf) => ({
      group: labels[index],
      rows: rows.slice(leaf * rowsPerPage, (leaf + 1) * rowsPerPage),
      pages: [],
    }));
  });
  return { edition, totals: { groups: groups.length }, lastSerial, withdrawn: [], groups: labels, emptied: [], leaves };
}

export function compareLabels(a: string, b: string): number {
  return Number.parseInt(a, 10) - Number.parseInt(b, 10) || a.length - b.length || compareText(a, b);
}

/** Hands out labels that have never been used: `4a` after `4`, and `4aa` after `4z`. */
export class Labels {
  readonly #used: Set<string>;

  constructor(used: string[]) {
    this.#used = new Set(used);
  }

  after(label: string): string {
    for (let count = 0; ; count++) {
      const next = Number.parseInt(label, 10) + lettersOf(count).toLowerCase();
      if (this.#used.has(next)) continue;
      this.#used.add(next);
      return next;
    }
  }

  afterAll(): string {
    return this.after([...this.#used].sort(compareLabels).at(-1) ?? '1');
  }
}

export function pagesOf({ leaves }: Book): Page[] {
  return leaves.flatMap(({ pages }) => pages).sort((a, b) => compareLabels(a.label, b.label));
}

/** What is left of the book of a cohort that has gone, so that no number is used again if it comes back. */
export function retiredBook(book: Book): Book {
  const withdrawn = [...book.withdrawn, ...pagesOf(book).map(({ label }) => label)];
  return { ...book, withdrawn, groups: [], emptied: [...book.emptied, ...book.groups], leaves: [] };
}
