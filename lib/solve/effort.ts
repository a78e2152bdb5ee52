// How many steps each part of the work on a cohort gets. A core does roughly 120 million a second.
// Effort grows with the cohort up to a ceiling, so that a job's time grows no faster than its rows.
import type { Instance } from './instance.ts';

export const PROOF_EFFORT = 120e6;

/** One run's search for fewer groups. A small cohort is at its best after fewer steps for each student. */
export function searchEffort(core: Instance): number {
  return Math.min(core.students * Math.min(20_000 + 150 * core.students, 50_000), 150e6);
}

export function polishEffort(instance: Instance): number {
  return Math.min(3000 * instance.students, 30e6);
}

export function pagesEffort(instance: Instance): number {
  return Math.min(40_000 * instance.students, 100e6);
}
