import { LIMITS, overLimit } from '../limits.ts';
import { Spread } from './spread.ts';
import { damagedWorkbook, visitXml, type XmlVisitor } from './xml.ts';
import { openZip } from './zip.ts';

/** As in `<c/>`. */
const BYTES_OF_BLANK = 4;

export interface Archive {
  /** Of all its parts, unpacked. */
  size: number;
  has(path: string): boolean;
  /** A part's bytes, checked against its checksum; empty if there is no such part. */
  bytes(path: string): Promise<Buffer>;
  visit(xml: Buffer, visitor: XmlVisitor): void;
}

/** Opens a workbook as a set of XML parts. */
export async function openArchive(name: string, zipped: Buffer): Promise<Archive> {
  const damaged = (): never => damagedWorkbook(name);
  const { entries, isWhole } = await openZip(zipped, LIMITS.workbookParts).catch(damaged);
  if (!isWhole) throw overLimit(name, LIMITS.workbookParts, 'parts in a workbook');
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > LIMITS.xlsxUnpackedBytes)
    throw overLimit(name, LIMITS.xlsxUnpackedBytes, 'MB of XLSX when unpacked', 'Save it as CSV, or split it.');
  const spread = new Spread(name, zipped.length, 'binary');
  const parts = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
  return {
    size,
    has: (path) => parts.has(path.toLowerCase()),
    async bytes(path) {
      const part = parts.get(path.toLowerCase());
      // No worksheet of marks packs as tightly as one cell over and over.
      spread.spend((part?.size ?? 0) / BYTES_OF_BLANK, 1, 0, 0);
      return (await part?.bytes().catch(damaged)) ?? Buffer.alloc(0);
    },
    visit: (xml, visitor) => visitXml(name, xml, visitor),
  };
}
