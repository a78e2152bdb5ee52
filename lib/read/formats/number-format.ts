import { format, isDateFormat } from 'numfmt';

/** A spreadsheet keeps no more digits than this. */
const SIGNIFICANT_DIGITS = 15;
/** The days by which the 1904 date system starts later than the usual one. */
const DAYS_TO_1904 = 1462;

/**
 * A format applies where it loses nothing (`000000` on an id, `0.00` on a GPA of 3.5) or where it only
 * ends a computed fraction. One that would round a typed mark, or show 0 as a dash, does not.
 */
export function showNumber(stored: number, pattern: string | undefined, from1904: boolean): string {
  const value = Number(stored.toPrecision(SIGNIFICANT_DIGITS));
  // The later digits of such an id are already lost; written so, it is rejected as damaged.
  if (Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS) return value.toExponential().toUpperCase();
  const plain = String(value);
  if (!pattern || /General/i.test(pattern)) return plain;
  const isDate = isDateFormat(pattern);
  if (!isDate && /E[+-]|,/i.test(pattern)) return plain;
  const shown = format(pattern, isDate && from1904 ? value + DAYS_TO_1904 : value, { throws: false }).trim();
  if (!/\d/.test(shown) || shown.startsWith('#')) return plain;
  if (isDate || /\.\d{7,}$/.test(plain)) return shown;
  if (shown.endsWith('%') && pattern.endsWith('%')) {
    const percent = Number((value * 100).toPrecision(SIGNIFICANT_DIGITS));
    return Number.parseFloat(shown) === percent ? shown : `${percent}%`;
  }
  if (!Number.isNaN(Number(shown))) return Number(shown) === value ? shown : plain;
  // Letters and dashes round a whole number, as in `"U"000-000`, are part of an id.
  return Number.isInteger(value) && value >= 0 ? shown : plain;
}
