// Amounts are whole millionths, since `(199 / 200).toFixed(2)` is 0.99, and a probation line may be 1.00.

export type Amount = bigint;
export type Rounding = 'half-up' | 'down';

const PLACES = 6;
export const ONE = 10n ** BigInt(PLACES);

/** Undefined unless the text is a plain decimal with no more than so many places. */
export function parseAmount(text: string, places = PLACES): Amount | undefined {
  const [, whole, fraction = ''] = /^(\d{1,9})(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  return whole === undefined || fraction.length > places ? undefined : BigInt(whole + fraction.padEnd(PLACES, '0'));
}

/** For a number from the settings, which has three places at most. */
export function amountOf(value: number): Amount {
  return BigInt(Math.round(value * 1000)) * (ONE / 1000n);
}

/** Exact where each has three places at most. */
export function times(a: Amount, b: Amount): Amount {
  return (a * b) / ONE;
}

export function sum(amounts: Amount[]): Amount {
  return amounts.reduce((a, b) => a + b, 0n);
}

export function toNumber(amount: Amount): number {
  return Number(amount) / Number(ONE);
}

/** The quotient, written to so many places. */
export function divide(dividend: Amount, divisor: Amount, places: number, rounding: Rounding): string {
  const scaled = dividend * 10n ** BigInt(places);
  const digits = String(rounding === 'down' ? scaled / divisor : (2n * scaled + divisor) / (2n * divisor));
  return places === 0 ? digits : digits.padStart(places + 1, '0').replace(new RegExp(`\\d{${places}}$`), '.$&');
}
