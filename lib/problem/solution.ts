import type { Group } from './grouping.ts';

/** A cohort's grouping, and what is known of how good it is. */
export interface Solution {
  groups: Group[];
  /** No grouping has fewer groups than this. */
  lowerBound: number;
  /** True when the count of groups meets the bound. It says nothing of fitness or pages. */
  provenOptimal: boolean;
  fitness: number;
  /** What best fit in the export's order gives. */
  baseline: { groups: number; pages: number };
  /** The fitness of the runs. */
  runs: { count: number; min: number; max: number; mean: number };
  /** Wall time of the runs and the bound. */
  seconds: number;
  /** The search was stopped by the deadline of the Lambda function. */
  cutShort?: boolean;
  /** In a revision, the groups that a fresh run needs. */
  freshGroups?: number;
  /** Runs of `ga` whose answer broke the rule and was repaired. */
  repairedRuns?: number;
}
