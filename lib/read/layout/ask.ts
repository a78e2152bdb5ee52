import { cellName, lettersOf } from '../../problem/address.ts';
import type { Question, TableSetting } from '../../problem/question.ts';
import type { Grid } from '../formats/grid.ts';

/** A question, before it is told which file and table it is about. */
export interface Doubt {
  cells: string[];
  what: string;
  remedy: string;
  /** Each answer, with the setting that gives it. */
  choices: [string, TableSetting][];
}

/** Stands in a choice for what only the officer knows. */
export const PLACEHOLDER = { course: 'COURSE CODE', student: 'STUDENT ID' } as const;
export const NO_MARKS: Doubt['choices'][number] = ['It holds no marks', { skip: true }];
const CELLS_NAMED = 6;

export function selectorOf({ file, worksheet }: Grid): TableSetting {
  return worksheet === undefined ? { file } : { file, worksheet };
}

export function ask(
  grid: Grid,
  { cells, what, remedy, choices }: Doubt,
  table?: { key: number; firstLine: number },
): Question {
  const named = cells.slice(0, CELLS_NAMED).join(', ') + (cells.length > CELLS_NAMED ? ', …' : '');
  const at = table && { at: cellName(table.key, table.firstLine) };
  return {
    ...selectorOf(grid),
    file: grid.file,
    cells,
    message: `${grid.label}, ${cells.length > 1 ? 'cells' : 'cell'} ${named}: ${what}`,
    remedy,
    choices: choices.map(([answer, setting]) => ({
      answer,
      setting: { ...selectorOf(grid), ...(setting.rows === undefined && at), ...setting },
    })),
  };
}

interface Headed {
  index: number;
  header: string;
}

/** With its header, so that the setting is not applied to another column once one has been inserted. */
export function columnKey({ index, header }: Headed): string {
  return header === '' ? `${lettersOf(index)}:` : `${lettersOf(index)}: ${header.slice(0, 80).trim()}`;
}

export function nameColumn({ index, header }: Headed): string {
  return header === '' ? `column ${lettersOf(index)}` : `"${header.slice(0, 60)}"`;
}

/** By their letters, where they share a header. */
export function nameApart(columns: Headed[]): string[] {
  const isShared = (header: string): boolean => columns.filter((other) => other.header === header).length > 1;
  return columns.map(({ index, header }) => nameColumn({ index, header: isShared(header) ? '' : header }));
}

/** `"A", "B" and "C"`. */
export function listWords(words: string[], last = 'and'): string {
  const shown = words.length > 12 ? [...words.slice(0, 11), `${words.length - 11} more`] : words;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}`;
}

export function settingFor<Column extends Headed>(columns: Column[], useOf: (column: Column) => string): TableSetting {
  return { columns: Object.fromEntries(columns.map((column) => [columnKey(column), useOf(column)])) };
}

export type Choice = Doubt['choices'][number];
