import * as z from 'zod';
import { PRESET_NAMES, TREATMENTS } from '../grade/options.ts';
import { faultInScale } from '../grade/scale.ts';
import { decimal, oneOf, text, whole } from './setting-types.ts';

const figure = (most: number): z.ZodNumber =>
  decimal(0, most).refine((value) => Number(value.toFixed(3)) === value, 'must have three decimal places at most');
const short = (most: number): z.ZodString => text.max(most, `must have ${most} characters at most`);

const band = z.strictObject({
  grade: short(8),
  from: figure(1000).optional().describe('Its lowest score. Leave it out of every band for a scale of grades alone.'),
  to: figure(1000).optional().describe('Its highest whole score, to be checked against the next band.'),
  points: figure(100),
});

export const gradingSchema = z
  .strictObject(
    {
      scale: z.union([oneOf(PRESET_NAMES), z.array(band).min(2).max(30)], {
        error: `must be one of ${PRESET_NAMES.join(', ')}, or 2 to 30 bands such as {"grade": "A", "from": 70, "points": 5}`,
      }),
      passMark: figure(1000).optional().describe('By default, the lowest score that earns points.'),
      rounding: oneOf(['half-up', 'down']).default('half-up'),
      decimals: whole(1, 3).default(2),
      repeats: oneOf(['all', 'latest', 'best']).default('all').describe('Which attempts at a course count.'),
      probationBelow: figure(100).optional(),
      codes: z.record(short(20), oneOf(TREATMENTS)).optional().describe('What each mark that is no number does.'),
      footnotes: z
        .array(short(3))
        .max(12)
        .optional()
        .describe('Signs after a score, such as "*", that change nothing.'),
      classes: z
        .array(z.strictObject({ name: short(40), from: figure(100) }))
        .max(12)
        .optional()
        .describe('Each with its lowest CGPA.'),
      previousUnits: text.optional().describe('The header of the units brought forward.'),
      previousPoints: text.optional().describe('The header of the points brought forward.'),
    },
    { error: 'must be an object such as {"scale": "nuc-5"}' },
  )
  .superRefine(({ scale }, context) => {
    const message = Array.isArray(scale) ? faultInScale(scale) : undefined;
    if (message) context.addIssue({ code: 'custom', path: ['scale'], message, params: { isWhole: true } });
  });
