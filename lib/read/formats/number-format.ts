import { format, isDateFormat } from 'numfmt';
import { IS_A_DATE } from './grid.ts';

/** A spreadsheet keeps no more digits than this. */
const SIGNIFICANT_DIGITS = 15;
/** The days by which the 1904 date system starts later than the usual one. */
const DAYS_TO_1904 = 1462;

const asKept = (stored: number): number => Number(stored.toPrecision(SIGNIFICANT_DIGITS));
/** Nobody types so many decimals. */
export const LONG_FRACTION = /\.\d{7}/;

/**
 * Decides for a whole column whether its format rounds, so that 39.75 cannot fail where 39.667 passes as 40. It does
 * where it ends a long fraction, unless that is a stray, such as the mean, among typed marks that it would change.
 */
export class Rounding {
  readonly #columns = new Map<string, { numbers: number; computed: number; long: number; typedFractions: number }>();

  see(column: number, stored: number, pattern: string | undefined, hasFormula: boolean): void {
    if (!pattern) return;
    const key = `${column} ${pattern}`;
    const tally = this.#columns.get(key) ?? { numbers: 0, computed: 0, long: 0, typedFractions: 0 };
    this.#columns.set(key, tally);
    const isLong = LONG_FRACTION.test(String(asKept(stored)));
    const isChanged = (): boolean =>
      showNumber(stored, pattern, false, true) !== showNumber(stored, pattern, false, false);
    tally.numbers++;
    if (isLong) tally.long++;
    if (isLong || hasFormula) tally.computed++;
    else if (tally.typedFractions === 0 && !Number.isInteger(stored) && isChanged()) tally.typedFractions++;
  }

  rounds(column: number, pattern: string | undefined): boolean {
    const tally = pattern && this.#columns.size > 0 && this.#columns.get(`${column} ${pattern}`);
    return !!tally && tally.long > 0 && (tally.typedFractions === 0 || tally.computed * 3 > tally.numbers);
  }
}

/**
 * A format applies where it loses nothing (`000000` on an id, `0.00` on a GPA of 3.5) or where its column `rounds`.
 * One that would show 0 as a dash does not.
 */
export function showNumber(stored: number, pattern: string | undefined, from1904: boolean, rounds: boolean): string {
  const value = asKept(stored);
  // The later digits of such an id are already lost; written so, it is rejected as damaged.
  if (Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS) return value.toExponential().toUpperCase();
  const plain = String(value);
  if (!pattern || /General/i.test(pattern)) return plain;
  const isDate = isDateFormat(pattern);
  if (!isDate && /E[+-]|,/i.test(pattern)) return plain;
  const shown = format(pattern, isDate && from1904 ? value + DAYS_TO_1904 : value, { throws: false }).trim();
  if (!/\d/.test(shown) || shown.startsWith('#')) return plain;
  if (isDate && /^\d\d?[.,]\d\d?$/.test(shown)) return shown + IS_A_DATE;
  if (isDate || (rounds && !Number.isInteger(value))) return shown;
  if (shown.endsWith('%') && pattern.endsWith('%')) {
    const percent = Number((value * 100).toPrecision(SIGNIFICANT_DIGITS));
    return Number.parseFloat(shown) === percent ? shown : `${percent}%`;
  }
  if (!Number.isNaN(Number(shown))) return Number(shown) === value ? shown : plain;
  // Letters and dashes round a whole number, as in `"U"000-000`, are part of an id.
  return Number.isInteger(value) && value >= 0 ? shown : plain;
}
