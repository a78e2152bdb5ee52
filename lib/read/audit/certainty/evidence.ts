// What the check of one table may look at: the table, what lies around it, and the job's other files.
import { lettersOf } from '../../../problem/address.ts';
import type { TableSetting } from '../../../problem/question.ts';
import type { Catalogue } from '../../catalogue.ts';
import type { Table } from '../../extract/table.ts';
import { columnsFor, type LayoutColumn } from '../../layout/layout.ts';
import type { Section } from '../../section.ts';
import type { Census } from '../census.ts';
import type { LooseRow } from '../loose-rows.ts';
import { bare, USUAL_HEADERS } from './words.ts';

export interface Evidence {
  /** Its entries: registrations, or the rows of a list. */
  table: Table;
  census: Census;
  /** The rows left out between the table before it and its own first row, and from there to the next table. */
  above: LooseRow[];
  below: LooseRow[];
  /** The entries of the `tables` setting that may be for its file. */
  settings: TableSetting[];
  others: OtherFiles;
}

/** Each check gives its reasons for doubt, as sentences. */
export type Check = (evidence: Evidence) => string[];

/** So many entries show whether a table's columns agree with each other. */
export const ENTRIES_COMPARED = 20_000;

/** A description leaves out any column that it does not name, and that says nothing of what the column holds. */
export function isTold({ by, rule }: LayoutColumn): boolean {
  return by === 'settings' && rule !== 'left-untold';
}

export function hasUsualHeader({ use, header }: LayoutColumn): boolean {
  return USUAL_HEADERS[use]?.test(bare(header)) ?? false;
}

/** `Column D ("Total")`. */
export function named({ index, header }: Pick<LayoutColumn, 'index' | 'header'>): string {
  return `Column ${lettersOf(index)}${header && ` (${quoted(header)})`}`;
}

export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** The distinct texts of a field that are not blank. */
export function valuesOf(table: Table, field: keyof Table['columns']): string[] {
  return table.columns[field]?.values.filter(Boolean) ?? [];
}

/** The names of its file and worksheet, and its letterhead. */
export function titlesOf({ table: { grid }, above }: Evidence): string[] {
  const letterhead = above.flatMap(({ cells, isHeader }) => (isHeader ? [] : cells.map(({ text }) => text).join(' ')));
  const names = [grid.file.replace(/^.*[\\/]|\.\w+$/g, ''), grid.worksheet ?? ''];
  return [...names.map((name) => name.replaceAll('_', ' ')), ...letterhead];
}

/** By each text in upper case, the one file that has it, or null where several do. */
type Holders = Map<string, string | null>;

/** The students and courses that a job's files name under a usual header. Each is gathered only if it is asked for. */
export class OtherFiles {
  readonly #tables: Table[];
  readonly #catalogue: Catalogue;
  readonly #holders: Partial<Record<'student' | 'course', Holders>> = {};
  #students: Set<string> | undefined;

  constructor(sections: Section[], catalogue: Catalogue) {
    this.#tables = sections.map(({ table, list = table }) => list);
    this.#catalogue = catalogue;
  }

  /** Whether any table took this for a student's id, rightly or not. */
  isStudent(text: string): boolean {
    this.#students ??= new Set(
      this.#tables.flatMap((table) => valuesOf(table, 'student').map((id) => id.toUpperCase())),
    );
    return this.#students.has(text.toUpperCase());
  }

  /** Whether a file other than the table's own has this student or course. */
  has(field: 'student' | 'course', text: string, { grid }: Table): boolean {
    this.#holders[field] ??= this.#gather(field);
    const holder = this.#holders[field].get(text.toUpperCase());
    return holder !== undefined && holder !== grid.file;
  }

  /** A code that the catalogue has only learnt from a mark sheet has no title, units or year. */
  inCatalogue(text: string): { title: string; outOf?: number } | undefined {
    const entry = this.#catalogue.get(this.#catalogue.codeFor(text) ?? '');
    return entry && (entry.title || entry.units || entry.year !== undefined) ? entry : undefined;
  }

  /** Only a list vouches for a course: two sheets of marks on one template would make the same mistake. */
  #gather(field: 'student' | 'course'): Holders {
    const holders: Holders = new Map();
    for (const table of this.#tables) {
      const isSure = columnsFor(table.layout, field).some((column) => isTold(column) || hasUsualHeader(column));
      const isList = valuesOf(table, 'score').length + valuesOf(table, 'grade').length === 0;
      if (!isSure || (field === 'course' && !isList)) continue;
      const { file } = table.grid;
      for (const text of valuesOf(table, field)) {
        const key = text.toUpperCase();
        holders.set(key, holders.has(key) && holders.get(key) !== file ? null : file);
      }
    }
    return holders;
  }
}
