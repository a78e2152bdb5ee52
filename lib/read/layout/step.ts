import type { HeaderRow, TableSetting } from '../../problem/question.ts';
import type { Doubt } from './ask.ts';
import type { Layout } from './layout.ts';

/** The entry of the settings that describes a table, and what it took each row of the header for. */
export interface Description {
  entry: TableSetting;
  header: { line: number; holds: HeaderRow | 'header' }[];
}

/** What a row is, as far as can be told when its turn comes. */
export type Step =
  | { is: 'blank' | 'skipped' | 'statistics' | 'note' }
  | { is: 'row' | 'odd id' }
  | {
      is: 'start';
      tables: { layout: Layout; doubts: Doubt[]; described?: Description }[];
      /** Rows above the header, as a sort leaves them. */
      strays: number[];
    };
