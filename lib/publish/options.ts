import type { ColumnRule } from '../problem/rule.ts';

export const FORMATS = ['json', 'csv', 'html', 'pdf', 'xlsx'] as const;

export interface PublishOptions extends ColumnRule {
  formats: (typeof FORMATS)[number][];
  rowsPerPage: number;
  institution?: string;
  /** Lines under the institution. */
  headings?: string[];
  date?: string;
  draft?: boolean;
  /** The job has left something out. Like a draft, it gives its pages no edition. */
  isPartial?: boolean;
  /** Who signs each page. */
  signatures: string[];
}
