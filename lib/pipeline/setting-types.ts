// The kinds of value that settings have, each with the words in which a wrong one is refused.
import * as z from 'zod';

export function whole(least: number, most: number): z.ZodNumber {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

export function decimal(least: number, most: number): z.ZodNumber {
  const error = `must be a number from ${least} to ${most}`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

export function oneOf<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodEnum<{ [Choice in Choices[number]]: Choice }> {
  return z.enum(choices, { error: `must be one of ${choices.join(', ')}` });
}

const TEXT = 'must be one line of 1 to 200 characters';
export const text = z
  .string({ error: TEXT })
  .max(200, TEXT)
  .regex(/^[^\n\r\t]+$/, TEXT);

export const flag = z.boolean({ error: 'must be true or false' });
