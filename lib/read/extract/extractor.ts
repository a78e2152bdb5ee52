import { ADVICE } from '#advice';
import type { Notices } from '../../problem/notices.ts';
import { type Grid, isBlank, type Row } from '../formats/grid.ts';
import { columnsFor, type Layout, type LayoutColumn, LIST_USES } from '../layout/layout.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { cleanText, splitIdAndName } from '../values.ts';
import { ContinuedRows } from './continued-rows.ts';
import { MarksUnderCodes } from './marks-under-codes.ts';
import { entriesInList, entriesInSlot, mergedAcrossCourses, type RowEntry, type RowHolds } from './row-entries.ts';
import { type Slot, slotsOf } from './slots.ts';
import { type EntryValues, Table } from './table.ts';

/** Each letter as `A` and each digit as `9`. */
function shapeOf(text: string): string {
  return text.replace(/\d/g, '9').replace(/\p{L}/gu, 'A');
}

/** Turns rows into a table's entries, as a layout says. It guesses nothing. */
export class Extractor {
  readonly table: Table;
  /** Takes the rows instead, where they list students or courses. */
  readonly list: Table | undefined;
  readonly #layout: Layout;
  readonly #warnings: Notices;
  readonly #slots: Slot[];
  readonly #lists: LayoutColumn[];
  /** The table's one slot, where each row is one entry whose cells need no more than cleaning. */
  readonly #plain: Slot | undefined;
  readonly #index: Record<'course' | 'serial' | 'subject' | 'row label', number | undefined>;
  readonly #names: number[];
  readonly #otherIds: number[];
  /** The shapes of the ids and of the courses in the rows taken so far. */
  readonly #shapes = { student: new Set<string>(), course: new Set<string>() };
  readonly #continued: ContinuedRows;
  readonly #underCodes: MarksUnderCodes | undefined;
  #nextSizeCheck = 0;

  constructor(grid: Grid, layout: Layout, warnings: Notices) {
    this.table = new Table(grid, layout);
    this.list = layout.kind === 'students' || layout.kind === 'courses' ? new Table(grid, layout) : undefined;
    this.#layout = layout;
    this.#warnings = warnings;
    const isRead = layout.kind === 'registrations';
    this.#slots = isRead ? slotsOf(layout) : [];
    this.#lists = isRead ? columnsFor(layout, ...LIST_USES) : [];
    this.#continued = new ContinuedRows(
      layout,
      this.#slots.flatMap(({ marks }) => marks),
    );
    this.#underCodes = layout.underCodes.length > 0 ? new MarksUnderCodes(layout) : undefined;
    const indexesOf = (use: LayoutColumn['use']): number[] => columnsFor(layout, use).map(({ index }) => index);
    const [only] = this.#slots;
    const isLong = this.#slots.length === 1 && only.always && only.courseColumn !== undefined;
    this.#index = {
      course: isLong ? only.courseColumn : undefined,
      serial: indexesOf('serial')[0],
      subject: indexesOf('subject')[0],
      'row label': indexesOf('row label')[0],
    };
    this.#names = indexesOf('name');
    this.#otherIds = indexesOf('student').slice(1);
    const isSimple = Object.entries(only?.columns ?? {}).every(
      ([use, { length }]) => use === 'part' || (length === 1 && /^(score|grade|units|title|maximum)$/.test(use)),
    );
    const isPlain =
      isLong &&
      isSimple &&
      !only.codeHasTitle &&
      !layout.addParts &&
      !layout.gradesBelow &&
      this.#index['row label'] === undefined;
    this.#plain = isPlain && this.#lists.length === 0 ? only : undefined;
  }

  /** Whether a row is like one already taken: its id, and its course if it has one, have a shape seen before. */
  fits({ cells }: Row): boolean {
    const { course, serial } = this.#index;
    const { columns } = this.table;
    const isLike = (text: string | undefined, field: 'student' | 'course'): boolean =>
      !!text && (columns[field]?.has(text) === true || this.#shapes[field].has(shapeOf(text)));
    if (!isLike(cells[this.#layout.key], this.#layout.given.student ? 'course' : 'student')) return false;
    if (course !== undefined) return isLike(cells[course], 'course');
    return serial === undefined || /^\s*\d*[.)]?\s*$/.test(cells[serial] ?? '');
  }

  /** Learns the shapes of a row that the sniffer has found to belong. Any row has words, so theirs tell nothing. */
  learn({ cells }: Row): void {
    const texts = { student: cells[this.#layout.key], course: cells[this.#index.course ?? -1] };
    for (const field of ['student', 'course'] as const)
      if (/\d/.test(texts[field] ?? '')) this.#shapes[field].add(shapeOf(texts[field]));
  }

  /** Returns how many entries the row gave. */
  take(given: Row): number {
    if (this.list) this.#addToList(this.list, given);
    if (this.#slots.length + this.#lists.length === 0) return 0;
    const { table } = this;
    const { fillDown, gradesBelow } = this.#layout;
    const under = this.#underCodes?.take(given);
    if (under) {
      this.#add({ ...given, cells: under.cells }, under.entries, this.#sharedValues(under.cells));
      return under.entries.length;
    }
    const lower = this.#continued.lowerKind(given);
    if (lower === 'points') return 0;
    const isLower = lower === 'grades';
    const row = fillDown.length > 0 || gradesBelow ? this.#continued.filledDown(given, isLower) : given;
    const fault =
      (table.grid.delimited && this.#shapeFault(given)) || (this.#otherIds.length > 0 && this.#idFault(row));
    if (fault) {
      table.rejectRow(given, fault);
      return 0;
    }
    const before = table.size;
    const values = (isLower && this.#nameUnderId(given)) || this.#sharedValues(row.cells);
    const { course } = this.#index;
    const opensStudent =
      fillDown.length > 0 &&
      course !== undefined &&
      [course, ...this.#slots[0].marks].every((column) => isBlank(row.cells[column] ?? ''));
    if (opensStudent) return 0;
    if (this.#plain) table.add(row, this.#plainCell(this.#plain), values);
    else this.#takeSlots(row, values, isLower ? 'grades' : this.#rowHolds(row.cells));
    if (table.size >= this.#nextSizeCheck) this.#checkCohortSize(row.line);
    return table.size - before;
  }

  #nameUnderId({ cells }: Row): EntryValues | undefined {
    const name = cleanText(cells[this.#layout.key] ?? '');
    return this.#names.length === 0 && name.includes(' ') && !/grade/i.test(name) ? { name } : undefined;
  }

  /** Of a row whose values may have slipped, only the first can be trusted. */
  #addToList(list: Table, row: Row): void {
    const { key, width } = this.#layout;
    const hasSlipped = list.grid.delimited && !row.cells.slice(width.row).every(isBlank);
    const cells = hasSlipped ? row.cells.slice(0, key + 1) : row.cells;
    list.add({ ...row, cells }, key, this.#sharedValues(cells));
  }

  #plainCell({ columns, courseColumn }: Slot): number {
    return columns.score?.[0] ?? columns.grade?.[0] ?? courseColumn ?? 0;
  }

  #sharedValues(cells: string[]): EntryValues | undefined {
    const { subject, course = this.list && this.#layout.key } = this.#index;
    const number = subject === undefined ? '' : (cells[course ?? -1] ?? '');
    const code = /^\s*(=")?\d/.test(number) && `${cleanText(cells[subject ?? -1] ?? '')} ${cleanText(number)}`;
    const name = this.#names.length > 1 && this.#names.map((column) => cells[column] ?? '').join(' ');
    const person = this.#layout.nameInId && splitIdAndName(cleanText(cells[this.#layout.key] ?? ''));
    return code || name || person ? { ...person, ...(code && { course: code }), ...(name && { name }) } : undefined;
  }

  #takeSlots(row: Row, shared: EntryValues | undefined, holds: RowHolds): void {
    const { table } = this;
    const place = `${table.grid.label}, line ${row.line}`;
    const merged = row.spans && mergedAcrossCourses(row, this.#slots);
    let unregistered = false;
    const onNotRegistered = (): void => {
      unregistered = true;
    };
    const rules = { holds, addParts: this.#layout.addParts, onNotRegistered };
    const inSlot = (slot: Slot): RowEntry[] => {
      const fault = merged?.get(slot);
      return fault
        ? [
            {
              values: { course: slot.code ?? row.cells[slot.courseColumn ?? -1] ?? '', score: '', grade: '' },
              cell: slot.marks[0],
              fault,
            },
          ]
        : entriesInSlot(row, slot, rules);
    };
    const entries = [...this.#slots.flatMap(inSlot), ...this.#lists.flatMap((column) => entriesInList(row, column))];
    this.#add(row, entries, shared);
    if (unregistered)
      this.#warnings.add('dashes', 'A dash, NR or N/A under a course was read as "not registered".', place);
    const id = cleanText(row.cells[this.#layout.key] ?? '');
    if (entries.length === 0 && holds === 'marks' && id !== '')
      this.#warnings.add('no-courses', 'Students with no course at all are on no sheet.', `${id} (${place})`);
  }

  #add(row: Row, entries: RowEntry[], shared: EntryValues | undefined): void {
    const { table } = this;
    for (const { values, cell, unread, fault } of entries) {
      table.add(row, cell < 0 ? this.#layout.key : cell, shared ? { ...values, ...shared } : values);
      if (unread || fault) table.withhold(table.size - 1, fault);
    }
  }

  #rowHolds(cells: string[]): RowHolds {
    const label = cells[this.#index['row label'] ?? -1];
    if (this.#index['row label'] === undefined) return 'marks';
    return this.#layout.rowLabels[cleanText(label ?? '').toUpperCase()] ?? 'parts';
  }

  #idFault({ cells }: Row): string | undefined {
    const [first, ...others] = [this.#layout.key, ...this.#otherIds].map((column) => cleanText(cells[column] ?? ''));
    const other = others.find((id) => id !== first);
    return other === undefined
      ? undefined
      : `The row has two ids, "${first}" and "${other}". Correct one, or ${ADVICE.chooseIdColumn}.`;
  }

  #shapeFault({ cells, line, unfinished }: Row): string | undefined {
    const { header, row } = this.#layout.width;
    if (cells.length === row) return undefined;
    const counts = `The row has ${cells.length} cells and the ${header > 0 ? `header ${header}` : `others ${row}`}`;
    if (cells.length > row) {
      // A separator too many pushes the last cell out, and that may be blank. Only a course in its place rules that out.
      const { course = -2 } = this.#index;
      const isAnchored =
        course >= header - 2 && this.#shapes.course.has(shapeOf(cells[course])) && cells.slice(header).every(isBlank);
      return isAnchored
        ? undefined
        : `${counts}, so its values may be in the wrong columns. Put quotes round any text that holds the separator.`;
    }
    if (cells.length >= (header || row)) return undefined;
    if (unfinished) return `${counts}, and the file ends there, so it may have been cut short. Export it again.`;
    this.#warnings.add(
      'short-rows',
      'Rows with fewer cells than the header were read with the last ones blank.',
      `${this.table.grid.label}, line ${line}`,
    );
    return undefined;
  }

  /** Refuses early where there are too few cohorts for the students or courses seen to fit. */
  #checkCohortSize(line: number): void {
    const { columns, grid, size } = this.table;
    this.#nextSizeCheck = size + Math.max(5000, size >> 3);
    const cohortFields = ['programme', 'level', 'session', 'semester', 'year'] as const;
    const cohorts = cohortFields.reduce((product, field) => product * (columns[field]?.values.length ?? 1), 1);
    for (const [field, limit] of [
      ['student', LIMITS.cohortStudents],
      ['course', LIMITS.cohortCourses],
    ] as const) {
      const values = columns[field]?.values ?? [];
      if (
        values.length > limit * cohorts &&
        new Set(values.filter(Boolean).map((text) => text.toUpperCase())).size > limit * cohorts
      ) {
        throw overLimit(
          `${grid.label}, by line ${line},`,
          limit,
          `${field}s in a cohort`,
          'Check its programme and level columns.',
        );
      }
    }
  }
}
