import iconv from 'iconv-lite';
import { InputError } from '../problem/input-error.ts';
import { parseSettings, type SettingsInput } from './settings.ts';

/** Reads a settings file, as any editor may have saved it. It gives only the keys that the file has. */
export function parseSettingsFile(name: string, bytes: Uint8Array): SettingsInput {
  const encoding = bytes[0] === 0xff || bytes[0] === 0xfe ? 'utf-16' : 'utf-8';
  let json: unknown;
  try {
    json = JSON.parse(iconv.decode(Buffer.from(bytes), encoding));
  } catch (error) {
    throw new InputError(`${name} is not valid JSON: ${(error as Error).message}.`);
  }
  parseSettings(json, (path) => (path ? `In ${name}, "${path}"` : name));
  return json as SettingsInput;
}
