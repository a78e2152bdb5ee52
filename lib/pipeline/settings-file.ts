import iconv from 'iconv-lite';
import { ADVICE } from '#advice';
import { InputError } from '../problem/input-error.ts';
import { encodingFor } from '../read/formats/encodings.ts';
import { describeJsonFault } from './json-fault.ts';
import { parseSettings, type SettingsInput } from './settings.ts';

/** Reads a settings file, as any editor may have saved it. It gives only the keys that the file has. */
export function parseSettingsFile(name: string, bytes: Uint8Array): SettingsInput {
  try {
    return parse(name, decode(Buffer.from(bytes)));
  } catch (error) {
    throw error instanceof InputError ? new InputError(ADVICE.unsoundSettings(name, error.message)) : error;
  }
}

function parse(name: string, text: string): SettingsInput {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${name} is not valid JSON: ${describeJsonFault(text) ?? `${(error as Error).message}.`}`);
  }
  parseSettings(json, (path) => (path ? `In ${name}, "${path}"` : name));
  return json as SettingsInput;
}

/** What Notepad calls ANSI is the machine's code page: the one that the file names for its exports, or the Western. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[0] === 0xfe || bytes.subarray(0, 2).includes(0)) return iconv.decode(bytes, 'utf-16');
  const text = iconv.decode(bytes, 'utf-8');
  if (!text.includes('\ufffd') || bytes.includes('\ufffd')) return text;
  const named = encodingFor(/"encoding"\s*:\s*"([^"]+)"/.exec(text)?.[1] ?? '');
  return iconv.decode(bytes, !/^utf/i.test(named) && iconv.encodingExists(named) ? named : 'windows-1252');
}
