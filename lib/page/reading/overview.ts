// What the reader tells the page of a whole job.
import type { Check } from '../../problem/checks.ts';
import type { Notice } from '../../problem/notices.ts';
import type { Understood } from '../../problem/picture.ts';

export interface Overview {
  /** Not there if no registration could be read. */
  understood?: Understood;
  /** How many layouts are guessed, and how many questions are open. Either bars a final edition. */
  toConfirm: number;
  questions: number;
  /** With the grader's, where there is a scale. In order of course. */
  checks: Check[];
  warnings: Notice[];
  /** Any of these makes the job partial. */
  errors: Notice[];
}
