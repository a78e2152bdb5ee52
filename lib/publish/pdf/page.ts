// The page's measurements, in points.
import { ADVICE } from '#advice';
import { InputError } from '../../problem/input-error.ts';
import type { PublishOptions } from '../options.ts';

export const PAGE = { width: 841.89, height: 595.28, margin: 18 } as const;
export const BODY_WIDTH = PAGE.width - 2 * PAGE.margin;
export const BODY_TOP = PAGE.margin + 31;
export const BODY_HEIGHT = PAGE.height - PAGE.margin - 31 - BODY_TOP;

/** Nothing is printed smaller. */
export const TEXT_SIZE = 7;
export const LINE_HEIGHT = 7.3;
export const KEY_LINE_HEIGHT = 8.6;
export const BAND_HEIGHT = 10.5;
/** Between a cell's text and each of its sides. */
export const PADDING = 1.6;
export const NARROWEST_COURSE = 12;
/** A band of one course is this wide, for its label. */
export const NARROWEST_BAND = 18;
export const LOWEST_ROW = 9;
export const TALLEST_ROW = 22;
export const BLOCK_GAP = 6;

/** What still fits, at the sizes above, beside the headings, the key, an id and a name. */
const MOST_ROWS = 40;
const MOST_COLUMNS = 50;

/** Refuses settings under which even an ordinary group would not fit an A4 page. */
export function checkFitsA4(options: PublishOptions): void {
  if (!options.formats.includes('pdf')) return;
  const fixed = options.columns === 'fixed';
  const columns = fixed ? options.maxNew + options.maxOld : options.maxColumns;
  const refuse = (asked: string, most: number, limit: 'rows' | PublishOptions['columns']): never => {
    throw new InputError(`${asked} cannot fit an A4 page at ${TEXT_SIZE} pt; ${most} can. ${ADVICE.lowerLimit(limit)}`);
  };
  if (options.rowsPerPage > MOST_ROWS) refuse(`${options.rowsPerPage} rows`, MOST_ROWS, 'rows');
  if (columns > MOST_COLUMNS) refuse(`${columns} course columns`, MOST_COLUMNS, options.columns);
}
