// A row that no table took must not hold a student's marks.
import { cellName } from '../../problem/address.ts';
import type { Row } from '../formats/grid.ts';
import type { Doubt } from '../layout/ask.ts';
import { describeRows } from '../layout/table-settings.ts';
import { idsBeforeMark, looksLikeGrade, looksLikeId, mentionsMark, patternOf, scoreIn } from './looks.ts';
import { LooseRows } from './loose-rows.ts';

/** Rows kept for a grid. So many are a question whatever the rest hold. */
const MOST_SUSPECTS = 2000;

export interface Known {
  /** Both in upper case. */
  students: Set<string>;
  courses: Set<string>;
  /** The patterns of the students' ids. */
  patterns: Set<string>;
}

export class UnusedRows {
  readonly loose = new LooseRows();
  readonly #suspects: { row: Row; ids: { column: number; id: string }[] }[] = [];

  get isEmpty(): boolean {
    return this.#suspects.length === 0;
  }

  see(row: Row, between: [number, number] = [0, Infinity]): void {
    this.loose.see(row, false);
    this.#suspect(row, between);
  }

  #suspect(row: Row, [from, to]: [number, number]): void {
    if (this.#suspects.length >= MOST_SUSPECTS) return;
    const texts: { column: number; text: string }[] = [];
    for (let column = from; column < to && column < row.cells.length; column++)
      if (row.cells[column]) texts.push({ column, text: row.cells[column].trim() });
    const ids = texts.flatMap(({ column, text }) => (looksLikeId(text) ? [{ column, id: text }] : []));
    const hasMark = ({ column, text }: (typeof texts)[number]): boolean =>
      column > ids[0].column && ((scoreIn(text) ?? 0) > 10 || looksLikeGrade(text) || mentionsMark(text));
    const told = texts.flatMap(({ column, text }) => idsBeforeMark(text).map((id) => ({ column, id })));
    const suspects = [...(ids.length > 0 && texts.some(hasMark) ? ids : []), ...told];
    if (suspects.length > 0) this.#suspects.push({ row, ids: suspects });
  }

  /** A row that was taken for a header is a suspect only if an id stands over the students' column. */
  seeHeader(row: Row, key: number): void {
    this.loose.see(row, true);
    if (looksLikeId(row.cells[key]?.trim() ?? '')) this.#suspect(row, [key, Infinity]);
  }

  /** With no students known, as when nothing was read, any id counts. */
  doubt({ students, courses, patterns }: Known): (Doubt & { rows: Row[] }) | undefined {
    const found = this.#suspects.flatMap(({ row, ids }) => {
      const isStudent = (id: string): boolean =>
        students.has(id) || (!courses.has(id) && (students.size === 0 || patterns.has(patternOf(id))));
      const column = ids.find(({ id }) => isStudent(id.toUpperCase()))?.column;
      return column === undefined ? [] : [{ row, column }];
    });
    if (found.length === 0) return undefined;
    const runs: [number, number][] = [];
    for (const { row } of found) {
      const last = runs.at(-1);
      if (last?.[1] === row.line - 1) last[1] = row.line;
      else runs.push([row.line, row.line]);
    }
    const rows = describeRows(runs);
    // No table can read a sentence.
    const hasCells = found.some(({ row, column }) => looksLikeId(row.cells[column].trim()));
    return {
      rows: found.slice(0, 3).map(({ row }) => row),
      cells: found.slice(0, 20).map(({ row, column }) => cellName(column, row.line)),
      what: `A student's id stands beside what look like marks, in ${found.length > 1 ? 'rows' : 'a row'} that no table's header covers.`,
      remedy:
        'Move the marks into a table, with a header such as "Matric No, Course Code, Score". Delete them if they are not needed.',
      choices: [
        ...(hasCells ? [['They belong to the table above', { rows }] as Doubt['choices'][number]] : []),
        ['They are no marks', { rows, skip: true }],
      ],
    };
  }
}
