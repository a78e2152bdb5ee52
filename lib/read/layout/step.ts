import type { Doubt } from './ask.ts';
import type { Layout } from './layout.ts';

/** What a row is, as far as can be told when its turn comes. */
export type Step =
  | { is: 'blank' | 'skipped' | 'statistics' | 'note' }
  | { is: 'row' | 'odd id' }
  | {
      is: 'start';
      tables: { layout: Layout; doubts: Doubt[] }[];
      /** Rows above the header, as a sort leaves them. */
      strays: number[];
    };
