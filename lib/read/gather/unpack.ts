// Turns a ZIP into the files that it holds.
import { InputError } from '../../problem/input-error.ts';
import type { ZipEntry } from '../formats/zip.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { bytesOf, faultySource, type Source, sourceFromBytes } from '../source.ts';
import { isPassedOver } from './clutter.ts';

/** How much more a folder or a ZIP may hold, with those inside it. */
export interface Room {
  files: number;
  bytes: number;
}

/** Refuses the outermost folder or ZIP whole, where any other fault costs only the entry that has it. */
export class OverLimit extends InputError {}

const TABLE = /\.(csv|tsv|txt|xls[xmb]?|f?ods|html?|json|pdf|docx?)$/i;
const DOCUMENT_PART = /^(\[Content_Types\]\.xml|mimetype|xl\/workbook\.xml)$/i;
/** Larger entries are streamed. */
const HELD_WHOLE = 16e6;

/** Undefined unless the file is a ZIP archive. A workbook is a ZIP too, and is not one. */
export async function unpack(source: Source, room: Room, depth: number): Promise<Source[] | undefined> {
  const { name } = source;
  if (TABLE.test(name) || !/^504b0(304|506)/.test((await bytesOf(source, 4)).toString('hex', 0, 4))) return undefined;
  const refuse = (limit: number, unit: string, advice = 'Split it into smaller jobs.'): never => {
    throw new OverLimit(overLimit(name, limit, unit, advice).message);
  };
  if ((source.size ?? 0) > LIMITS.zipBytes) refuse(LIMITS.zipBytes, 'MB of ZIP');
  const { openZip } = await import('../formats/zip.ts');
  const bytes = await bytesOf(source);
  // A Mac adds an entry for each file, and most programs one for each folder.
  const { entries, isWhole } = await openZip(bytes, 3 * LIMITS.files).catch(() => {
    throw new InputError(`${name} is a damaged or incomplete ZIP. Make it again.`);
  });
  if (entries.some((entry) => DOCUMENT_PART.test(entry.name))) return undefined;
  if (depth >= LIMITS.zipDepth) refuse(LIMITS.zipDepth, 'ZIPs within each other', 'Unpack it.');
  const kept = entries.filter((entry) => !isPassedOver(entry.name));
  room.files -= kept.length;
  room.bytes -= kept.reduce((sum, { size }) => sum + size, 0);
  if (!isWhole || room.files < 0) refuse(LIMITS.files, 'files');
  if (room.bytes < 0) refuse(LIMITS.zipUnpackedBytes, 'MB when unpacked');
  return withoutTopFolder(kept).map((entry) => ({
    ...sourceOf(entry, name),
    guessedNames: [
      ...(source.guessedNames ?? []),
      ...(entry.rawName ? [{ text: entry.name, bytes: entry.rawName }] : []),
    ],
  }));
}

/** So that a folder's files have the same names, zipped or not. */
function withoutTopFolder(entries: ZipEntry[]): ZipEntry[] {
  const named = entries.map((entry) => ({ ...entry, name: entry.name.normalize('NFC').replace(/^(\.?\/)+/, '') }));
  const top = /^[^/]+\//.exec(named[0]?.name ?? '')?.[0];
  const isShared = top !== undefined && named.every(({ name }) => name.startsWith(top));
  if (!isShared) return named;
  return named.map((entry) => {
    const raw = entry.rawName?.toString('latin1').replace(/^(\.?\/)*[^/]*\//, '');
    const rawName = raw && /\P{ASCII}/u.test(raw) ? Buffer.from(raw, 'latin1') : undefined;
    return { ...entry, name: entry.name.slice(top.length), rawName };
  });
}

function sourceOf(entry: ZipEntry, zip: string): Source {
  const { name, size } = entry;
  if (entry.isLocked)
    return faultySource(name, new InputError(`${name}, in ${zip}, is locked by a password. Make the ZIP with none.`));
  return {
    name,
    size,
    async *open() {
      try {
        if (size > HELD_WHOLE) yield* entry.chunks();
        else yield* sourceFromBytes(name, await entry.bytes()).open();
      } catch {
        throw new InputError(`${name}, in ${zip}, is damaged. Make the ZIP again.`);
      }
    },
  };
}
