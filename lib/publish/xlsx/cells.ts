import type { CellObject } from 'write-excel-file/node';

const BOXED = { borderStyle: 'thin', borderColor: '#000000', alignVertical: 'center' } as const;
export const SHADED = { ...BOXED, backgroundColor: '#D9D9D9' } as const;
export const FAILED = { fontWeight: 'bold', borderStyle: 'thick' } as const;

/** Always a string cell, which a spreadsheet never takes for a formula or a number. */
export function textCell(value: string, style: Partial<CellObject> = {}): CellObject {
  return { ...BOXED, ...style, ...(value !== '' && { value, type: String, format: '@' }) } as CellObject;
}

export function headingCell(value: string, style: Partial<CellObject> = {}): CellObject {
  return textCell(value, { fontWeight: 'bold', align: 'center', ...style });
}

/** A number where the text is one, formatted to show the same digits; else the text. */
export function valueCell(text: string): CellObject {
  const match = /^-?(\d{1,9})(?:\.(\d{1,6}))?$/.exec(text);
  if (!match) return textCell(text, { align: 'center', wrap: true });
  const format =
    '0'.repeat(match[1].startsWith('0') ? match[1].length : 1) + (match[2] ? `.${'0'.repeat(match[2].length)}` : '');
  return { ...BOXED, align: 'center', type: Number, value: Number(text), format };
}
