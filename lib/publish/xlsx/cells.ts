import { withFewPlaces } from '../long-decimals.ts';

export interface Look {
  font?: 'bold' | 'title';
  border?: 'thin' | 'thick';
  isShaded?: boolean;
  isCentred?: boolean;
  wraps?: boolean;
  isTurned?: boolean;
}

export const LOOKS = {
  line: {},
  title: { font: 'title' },
  text: { border: 'thin' },
  wrapped: { border: 'thin', wraps: true },
  value: { border: 'thin', isCentred: true, wraps: true },
  failed: { border: 'thick', isCentred: true, wraps: true, font: 'bold' },
  shaded: { border: 'thin', isShaded: true },
  heading: { border: 'thin', isCentred: true, font: 'bold' },
  wrappedHeading: { border: 'thin', isCentred: true, font: 'bold', wraps: true },
  turnedHeading: { border: 'thin', isCentred: true, font: 'bold', isTurned: true },
} satisfies Record<string, Look>;

export interface Cell {
  /** A string is never taken for a formula or a number. */
  value: string | number;
  look: Look;
  /** A number's format. */
  format?: string;
  /** The columns that it covers, if more than one. */
  span?: number;
}

export interface Worksheet {
  name: string;
  rows: Cell[][];
  widths: number[];
  /** The rows that stay in view, and repeat on each printed page. */
  frozenRows: number;
  frozenColumns: number;
  /** The rows after which a printed page ends. */
  breaks: number[];
}

export function textCell(value: string, look: Look = LOOKS.text): Cell {
  return { value, look };
}

/** A number where the text is one, formatted to show the same digits; else the text. */
export function valueCell(text: string, look: Look = LOOKS.value): Cell {
  // A spreadsheet can only round, so a long decimal that would round up to the next mark stays whole, as text.
  const isRoundedForShow = /^\d+\.\d{7,}$/.test(text) && withFewPlaces(text) === Number(text).toFixed(2);
  if (isRoundedForShow) return { value: Number(text), look, format: '0.00' };
  const match = /^-?(\d{1,9})(?:\.(\d{1,6}))?$/.exec(text);
  if (!match) return textCell(text, look);
  const format =
    '0'.repeat(match[1].startsWith('0') ? match[1].length : 1) + (match[2] ? `.${'0'.repeat(match[2].length)}` : '');
  return { value: Number(text), look, format };
}
