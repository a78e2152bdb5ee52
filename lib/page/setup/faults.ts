// What the product's own schema and checks say against some settings, as sentences for a form.
import type { z } from 'zod';
import type { Settings, SettingsInput } from '../../pipeline/settings.ts';
import { settingsShape } from '../../pipeline/settings-shape.ts';
import { InputError } from '../../problem/input-error.ts';
import { checkFitsA4 } from '../../publish/pdf/page.ts';

export interface Fault {
  message: string;
  /** Where it is in one row of a list, that row and its column. */
  row?: number;
  column?: string;
}

export function faultIn(settings: SettingsInput): Fault | undefined {
  const issue = settingsShape.safeParse(settings).error?.issues[0];
  return issue && faultOf(issue, []);
}

function faultOf(issue: z.core.$ZodIssue, outer: PropertyKey[]): Fault {
  const path = [...outer, ...issue.path];
  // A form gives a scale's name only from a menu, so the fault lies in the last choice, the list of bands.
  const inner = issue.code === 'invalid_union' ? issue.errors.at(-1) : issue.code === 'invalid_key' && issue.issues;
  if (inner && inner.length > 0) return faultOf(inner[0], path);
  const at = path.findIndex((step) => typeof step === 'number');
  return { message: sentenceOf(issue), ...(at >= 0 && { row: Number(path[at]), column: path[at + 1] as string }) };
}

function sentenceOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'too_small' && issue.origin === 'array') return `There must be at least ${issue.minimum}.`;
  if (issue.code === 'too_big' && issue.origin === 'array') return `There can be at most ${issue.maximum}.`;
  if (issue.code === 'custom' && issue.params?.isWhole)
    return `The scale ${issue.message.replace('"from"', 'lowest score')}.`;
  return `This ${issue.message}.`;
}

/** Why these rows, or these columns, would not fit a page. Each is tried by itself, so the fault is at its own field. */
export function misfitOf(some: Partial<Settings>): string | undefined {
  try {
    checkFitsA4({ ...settingsShape.parse({}), ...some });
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Its second sentence sends her to Set up, where she is.
    return `${error.message.split('. ')[0]}.`;
  }
}
