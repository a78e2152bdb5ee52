// The colour in which each use of a column is shown.
import type { Tone } from '../../problem/picture.ts';
import type { Use } from '../layout/layout.ts';

const TONES: [RegExp, Tone][] = [
  [/^(student|name)$/, 'student'],
  [/^(score|grade|final|resit|courses with .*scores)/, 'mark'],
  [/^(course|subject|tick|units|title|year$|attempt|row label)/, 'course'],
  [/^(programme|level|session|semester|status|role)$/, 'cohort'],
  [/^per-student/, 'printed'],
  [/^unsure$/, 'unsure'],
];

export function toneOf(use: Use): Tone {
  return TONES.find(([pattern]) => pattern.test(use))?.[1] ?? 'unused';
}
