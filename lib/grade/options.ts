import type { PreviousHeadings } from '../problem/given-figures.ts';
import type { Rounding } from './exact.ts';

export interface Band {
  grade: string;
  /** Its lowest score. A scale of grades alone has none. */
  from?: number;
  /** Its highest whole score. It is only checked against the next band. */
  to?: number;
  points: number;
}

export interface DegreeClass {
  name: string;
  /** Its lowest CGPA. */
  from: number;
}

/**
 * What a mark that is no number does: fails with no points, is left out and still owed, passes outside the GPA, is
 * neither counted nor owed, or leaves the result incomplete.
 */
export const TREATMENTS = ['fail', 'owed', 'credit', 'audit', 'incomplete'] as const;
export type Treatment = (typeof TREATMENTS)[number];

export const PRESET_NAMES = ['nuc-5', 'nuc-4', 'nbte-4', 'ugc-10', 'us-4'] as const;

export interface GradingOptions extends PreviousHeadings {
  scale: (typeof PRESET_NAMES)[number] | Band[];
  passMark?: number;
  rounding: Rounding;
  decimals: number;
  repeats: 'all' | 'latest' | 'best';
  probationBelow?: number;
  codes?: Record<string, Treatment>;
  /** Signs after a score, such as the `*` of `37*`, that change nothing. */
  footnotes?: string[];
  classes?: DegreeClass[];
}
