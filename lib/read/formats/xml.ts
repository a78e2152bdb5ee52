import { SaxesParser } from 'saxes';
import { InputError } from '../../problem/input-error.ts';

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

const CHUNK = 1 << 16;

export function damagedWorkbook(name: string): never {
  throw new InputError(`${name} is a damaged or incomplete workbook. Save or export it again.`);
}

/** Undoes what ECMA-376 calls ST_Xstring, in which `_x000d_` is a carriage return. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function isSet(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

/** Walks a part of the workbook that has this name. */
export function visitXml(name: string, xml: Buffer, { open, text, close }: XmlVisitor): void {
  if (xml.length === 0) return;
  const local = (qualified: string): string => qualified.slice(qualified.indexOf(':') + 1);
  const parser = new SaxesParser({ position: false });
  const decoder = new TextDecoder();
  parser.on('error', () => damagedWorkbook(name));
  if (open) parser.on('opentag', (tag) => open(local(tag.name), tag.attributes as Record<string, string>));
  if (text) for (const event of ['text', 'cdata'] as const) parser.on(event, text);
  if (close) parser.on('closetag', (tag) => close(local(tag.name)));
  for (let at = 0; at < xml.length; at += CHUNK)
    parser.write(decoder.decode(xml.subarray(at, at + CHUNK), { stream: true }));
  parser.close();
}
