import type { Highs, Model } from 'highs';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';

/** Dual values become whole-number weights on this scale. */
export const ONE = 1 << 20;
/** Rounds for which a sheet may be of no use before it is dropped. */
const PATIENCE = 4;

export interface Sheet {
  courses: number[];
  /** Everyone whose courses are among them. */
  students: number[];
}

export function sheetOf({ students: count, courses: all, start, taken }: Instance, courses: number[]): Sheet {
  const onSheet = new Uint8Array(all);
  for (const course of courses) onSheet[course] = 1;
  const students: number[] = [];
  for (let student = 0; student < count; student++) {
    let at = start[student];
    while (at < start[student + 1] && onSheet[taken[at]]) at++;
    if (at === start[student + 1]) students.push(student);
  }
  return { courses, students };
}

/** The linear program that covers every student with the least amount of the sheets that it has been given. */
export class CoverLp {
  readonly #highs: Highs;
  readonly #model: Model;
  readonly #students: number;
  #columns: { sheet: Sheet; key: string; idle: number }[] = [];
  readonly #keys = new Set<string>();

  constructor(highs: Highs, model: Model, students: number) {
    this.#highs = highs;
    this.#model = model;
    this.#students = students;
    model.options.set({ output_flag: false, presolve: 'off', simplex_strategy: 4 });
    for (let student = 0; student < students; student++) model.addRow(1, highs.infinity, { indices: [], values: [] });
  }

  /** False if it has that sheet already. */
  add(sheet: Sheet): boolean {
    const key = sheet.students.join();
    if (this.#keys.has(key)) return false;
    this.#keys.add(key);
    this.#columns.push({ sheet, key, idle: 0 });
    this.#model.addCol(1, 0, this.#highs.infinity, { indices: sheet.students, values: sheet.students.map(() => 1) });
    return true;
  }

  /** The students' weights and the sheets in use, unless time ran out. */
  solve(budget: Budget): { weights: Int32Array; used: Sheet[] } | undefined {
    const model = this.#model;
    model.zeroAllClocks();
    model.options.set({ time_limit: Math.min(Math.max(budget.millisecondsLeft, 1) / 1000, 1e9) });
    if (model.run().modelStatus !== this.#highs.constants.modelStatus.optimal) return undefined;
    const entries = this.#columns.reduce((sum, { sheet }) => sum + sheet.students.length, 0);
    const iterations = Number(model.info.get('simplex_iteration_count'));
    budget.spend(20_000 + (iterations + 10) * (entries + 10 * this.#students) * 0.3);

    const { rowDual, colValue, colDual } = model.getSolution();
    const used = this.#columns.filter((_, at) => colValue[at] > 1e-6).map(({ sheet }) => sheet);
    for (const [at, column] of this.#columns.entries()) column.idle = colDual[at] > 0.02 ? column.idle + 1 : 0;
    this.#dropIdle();
    return { weights: Int32Array.from(rowDual, (dual) => Math.max(0, Math.floor(dual * ONE))), used };
  }

  #dropIdle(): void {
    if (this.#columns.length < 4 * this.#students) return;
    const idle = this.#columns.flatMap((column, at) => (column.idle > PATIENCE ? at : []));
    if (idle.length === 0) return;
    for (const at of idle) this.#keys.delete(this.#columns[at].key);
    this.#columns = this.#columns.filter((column) => column.idle <= PATIENCE);
    this.#model.deleteCols({ kind: 'set', indices: idle });
  }
}
