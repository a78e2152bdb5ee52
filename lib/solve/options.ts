import type { ColumnRule } from '../problem/rule.ts';
import type { AcoParameters } from './published/aco.ts';
import type { GaParameters } from './published/ga.ts';

export const ALGORITHMS = ['aco-tabu', 'aco', 'ga', 'hfo', 'ro', 'input-order'] as const;

export interface SolveOptions extends ColumnRule {
  algorithm: (typeof ALGORITHMS)[number];
  objective: 'groups' | 'pages';
  rowsPerPage: number;
  runs: number;
  seed: number;
  /** Seconds for a cohort's runs and bound together. */
  timeLimit?: number;
  aco: AcoParameters;
  ga: GaParameters;
}

/** Part of every job's id. Raise it when the same input and settings would give other files. */
export const SOLVER_VERSION = 3;
