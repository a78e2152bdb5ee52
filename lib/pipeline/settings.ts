import iconv from 'iconv-lite';
import type { z } from 'zod';
import { InputError } from '../problem/input-error.ts';
import { FORMATS } from '../publish/options.ts';
import { text } from './setting-types.ts';
import { settingsShape } from './settings-shape.ts';

/** The one schema for flags, `--settings`, `config/settings.json` and the library. */
export const settingsSchema = settingsShape.extend({
  encoding: text
    .refine((name): boolean => iconv.encodingExists(name), 'must name an encoding, such as windows-1251')
    .optional(),
});

export type Settings = z.output<typeof settingsSchema>;
export type SettingsInput = z.input<typeof settingsSchema>;

/** `nameOf` turns a key's path into the words that the user knows it by. */
export function parseSettings(input: unknown, nameOf = (path: string): string => `The setting "${path}"`): Settings {
  const result = settingsSchema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  const faults = result.error.issues.flatMap((issue) => {
    const path = issue.path.filter((step) => typeof step === 'string');
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((key) => `${nameOf([...path, key].join('.'))} is not known; check its spelling.`);
    if (issue.code === 'custom' && issue.params?.isWhole) return `${nameOf(path.join('.'))} ${issue.message}.`;
    return `${nameOf(path.join('.'))} ${issue.message}, not ${JSON.stringify(issue.input)?.slice(0, 60)}.`;
  });
  throw new InputError([...new Set(faults)].join(' '));
}

/** The later win. Headers, units, the keys of grading and entries for tables add up. */
export function overlaySettings(...layers: SettingsInput[]): SettingsInput {
  const given = layers.flatMap((layer) => Object.entries(layer).filter(([, value]) => value !== undefined));
  const tables = layers.flatMap((layer) => layer.tables ?? []);
  const headers = Object.assign({}, ...layers.map((layer) => layer.headers));
  const gradings = layers.flatMap((layer) => layer.grading ?? []);
  const grading = gradings.length > 0 && { grading: Object.assign({}, ...gradings) };
  const lists = layers.map((layer) => layer.units).filter(Boolean);
  const units = lists.length > 0 && { units: Object.assign({}, ...lists) };
  return { ...Object.fromEntries(given), headers, ...grading, ...units, ...(tables.length > 0 && { tables }) };
}

/** The settings that shape a result, without those that only say how to get it on one machine. */
export function jobSettings({ $schema, threads, courses, ...rest }: Settings): Settings {
  return { ...rest, formats: FORMATS.filter((format) => format === 'json' || rest.formats.includes(format)) };
}
