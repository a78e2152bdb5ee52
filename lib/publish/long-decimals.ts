// A formula's result, such as 66.66666666666667, is graded as given and shown to two places.

const LONG_DECIMAL = /(?<![\d.])\d{1,9}\.\d{5,}(?![\d.])/g;

/** Rounding never makes a number look as if it had reached a whole or half mark, where a grade may start. */
function toTwoPlaces(text: string): string {
  const rounded = Number(text).toFixed(2);
  return /[05]0$/.test(rounded) ? text.slice(0, text.indexOf('.') + 3) : rounded;
}

export function withFewPlaces(text: string): string {
  return text.length > 6 ? text.replace(LONG_DECIMAL, toTwoPlaces) : text;
}
