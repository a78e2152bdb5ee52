import { cellName } from '../../problem/address.ts';
import type { CellSource } from '../../problem/cohort.ts';
import type { RejectedRow } from '../../problem/rows.ts';
import type { Grid, Row } from '../formats/grid.ts';
import { columnsFor, type Layout, USES_THAT } from '../layout/layout.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { FIELDS, type Field } from '../options.ts';
import { cleanCourseCode, cleanDetail, cleanId, cleanLabel, cleanMark, cleanText, pickWords } from '../values.ts';
import { Column, NumberList } from './column.ts';

export type StoredField = Field | 'attempt' | 'maximum';
/** The values of an entry that no single cell of its row holds. */
export type EntryValues = Partial<Record<StoredField, string>>;
/** The attempt of a mark that stands in a column for resits. */
export const RESIT_COLUMN = 'in the resit column';

type Cleaner = (raw: string) => string;

const CLEANERS: Partial<Record<StoredField, Cleaner>> = {
  student: cleanId,
  course: cleanCourseCode,
  score: cleanMark,
  grade: cleanMark,
  units: cleanMark,
  name: cleanLabel,
  title: cleanLabel,
};
/** Brightspace puts a `#` before these ids, so that a spreadsheet keeps their zeros. */
const HASHED = /^Org ?Defined ?Id$/i;
const OF_A_COURSE = /^(course|score|grade|units|title|attempt)$/;
const REASSIGNED = {
  by: 'values',
  because: 'It is blank, or its values are not what its header suggests.',
  rule: 'values-against-header',
  strength: 'guessed',
} as const;
/** In rising order of what a row counts as, when its entries fare differently. */
export const OUTCOMES = ['skipped', 'duplicate', 'used', 'rejected'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Cleans as the settings say: only some words of a course's cell count, and one value may stand for another. */
function asTold(clean: Cleaner, field: StoredField, { values, codeWords }: Layout): Cleaner {
  const words = field === 'course' ? codeWords : undefined;
  const others = new Map(
    Object.entries(values?.[field] ?? {}).map(([from, to]) => [clean(from).toUpperCase(), clean(to)]),
  );
  if (others.size === 0 && words === undefined) return clean;
  return (raw) => {
    const text = clean(words === undefined ? raw : pickWords(raw, words));
    return others.get(clean(raw).toUpperCase()) ?? others.get(text.toUpperCase()) ?? text;
  };
}

/** A table's registrations, as entries: one per row, or in the wide layout one per filled course cell. */
export class Table {
  readonly columns: Partial<Record<StoredField, Column>> = {};
  readonly details: { heading: string; column: Column }[] = [];
  readonly rejected: RejectedRow[] = [];
  /** Whom each rejected row is about, in upper case, as far as it says. */
  readonly affected: { student: string; programme: string }[] = [];
  /** The entries whose marks were not read, each with the fault in its row if there is one. */
  readonly unread = new Map<number, string | undefined>();
  readonly grid: Grid;
  readonly layout: Layout;
  readonly #lines = new NumberList();
  readonly #cells = new NumberList();
  /** Every column, with the cell that feeds it; -1 where none does. */
  readonly #stored: { field?: StoredField; column: Column; cell: number; otherwise: string }[] = [];
  readonly #rejections = new Set<string>();
  #outcomes: Uint8Array | undefined;

  constructor(grid: Grid, layout: Layout) {
    this.grid = grid;
    this.layout = layout;
    const shared = layout.columns.filter(({ course }) => course === undefined);
    const isPlain =
      shared.length === layout.columns.length &&
      !layout.given.course &&
      !layout.addParts &&
      !layout.gradesBelow &&
      !layout.pointsBelow &&
      columnsFor(layout, 'course').length === 1 &&
      columnsFor(layout, ...USES_THAT.needWorkingOut).length === 0;
    for (const field of [...FIELDS, 'attempt', 'maximum'] as const) {
      const cell = shared.find(({ use }) => use === field)?.index ?? -1;
      const given = (layout.given as EntryValues)[field];
      const isHandedIn =
        (!isPlain && OF_A_COURSE.test(field)) ||
        (field === 'maximum' && columnsFor(layout, field).length > 0) ||
        (field === 'name' && (layout.gradesBelow || layout.nameInId));
      if (field === 'subject' || (cell < 0 && given === undefined && !isHandedIn)) continue;
      const isHashed = field === 'student' && shared.some(({ index, header }) => index === cell && HASHED.test(header));
      const clean = isHashed ? (raw: string): string => cleanId(raw).replace(/^#/, '') : (CLEANERS[field] ?? cleanText);
      const column = new Column(asTold(clean, field, layout));
      this.columns[field] = column;
      // The settings overrule a column.
      this.#stored.push({ field, column, cell: given === undefined ? cell : -1, otherwise: given ?? '' });
    }
    const seen = new Map<string, number>();
    for (const { header, index } of columnsFor(layout, 'per-student column')) {
      // A heading that repeats is numbered, so that no column hides another.
      const count = (seen.get(header) ?? 0) + 1;
      seen.set(header, count);
      const column = new Column(cleanDetail);
      this.details.push({ heading: count > 1 ? `${header} (${count})` : header, column });
      this.#stored.push({ field: undefined, column, cell: index, otherwise: '' });
    }
  }

  get size(): number {
    return this.#lines.length;
  }

  add({ line, cells }: Row, source: number, values?: EntryValues): void {
    this.#lines.push(line);
    this.#cells.push(source);
    for (const { field, column, cell, otherwise } of this.#stored)
      column.push((values && field && values[field]) ?? (cell < 0 ? otherwise : (cells[cell] ?? '')));
  }

  /** Gives every entry one value of a field that the table lacks. */
  fill(field: Field, text: string): void {
    const column = new Column(cleanText);
    for (let entry = 0; entry < this.size; entry++) column.push(text);
    this.columns[field] = column;
  }

  /** Takes a column for another field than its header suggests, or for none. */
  reassign(from: Field, to: Field | undefined): void {
    if (to) this.columns[to] = this.columns[from];
    delete this.columns[from];
    for (const column of columnsFor(this.layout, from)) Object.assign(column, { use: to ?? 'ignored', ...REASSIGNED });
  }

  /** Whether the settings chose the column for a field. */
  isPinned(field: Field): boolean {
    return field in this.layout.given || columnsFor(this.layout, field).some(({ by }) => by === 'settings');
  }

  text(field: StoredField, entry: number): string {
    return this.columns[field]?.text(entry) ?? '';
  }

  lineOf(entry: number): number {
    return this.#lines.get(entry);
  }

  columnOf(entry: number): number {
    return this.#cells.get(entry);
  }

  place(entry: number): string {
    return `${this.grid.label}, line ${this.lineOf(entry)}`;
  }

  sourceOf(entry: number): CellSource {
    return this.#sourceAt(this.columnOf(entry), this.lineOf(entry));
  }

  /** The top of an entry's column: its header, if it has one. */
  headOf(entry: number): CellSource {
    return this.#sourceAt(this.columnOf(entry), this.layout.headerLines.at(-1) ?? this.layout.firstLine);
  }

  #sourceAt(across: number, down: number): CellSource {
    const { file, worksheet, transposed } = this.grid;
    const line = transposed ? across + 1 : down;
    const cell = cellName(transposed ? down - 1 : across, line);
    return worksheet === undefined ? { file, line, cell } : { file, worksheet, line, cell };
  }

  /** An entry that is never settled counts as skipped. Call it only once all entries are added. */
  settle(entry: number, outcome: Outcome): void {
    this.#outcomes ??= new Uint8Array(this.size);
    this.#outcomes[entry] = OUTCOMES.indexOf(outcome);
  }

  /** The position in `OUTCOMES` of what became of an entry. */
  outcomeOf(entry: number): number {
    return this.#outcomes?.[entry] ?? 0;
  }

  /** Keeps the registration, and prints in its cell that the mark was not read. */
  withhold(entry: number, fault?: string): void {
    this.unread.set(entry, fault ?? this.unread.get(entry));
  }

  reject(entry: number, reason: string): void {
    const row = this.#stored.map(({ column }) => column.text(entry)).join(', ');
    this.#addRejected(this.lineOf(entry), reason, row, this.text('student', entry), this.text('programme', entry));
  }

  /** Rejects a row that gave no entries. */
  rejectRow({ line, cells }: Row, reason: string): void {
    this.#addRejected(line, reason, cells.join(', ').slice(0, 2000), cleanId(cells[this.layout.key] ?? ''), '');
  }

  #addRejected(line: number, reason: string, row: string, student: string, programme: string): void {
    // The entries of a wide row share the faults of its student.
    const key = `${line} ${reason}`;
    if (this.#rejections.has(key)) return;
    this.#rejections.add(key);
    this.affected.push({ student: student.toUpperCase(), programme: programme.toUpperCase() });
    if (this.rejected.push({ file: this.grid.label, line, reason, row }) <= LIMITS.rejectedRows) return;
    const [first] = this.rejected;
    throw overLimit(
      this.grid.label,
      LIMITS.rejectedRows,
      'unreadable rows',
      `The first is line ${first.line}: ${first.reason}`,
    );
  }
}
