// Whether two rows can be one student's.

function wordsOf(name: string): string[] {
  return (
    name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\d]{2,}/gu) ?? []
  );
}

/** Whether two names could be one person's: they share a word, or one has none. */
export function areRelated(a: string, b: string): boolean {
  if (a === b) return true;
  const [one, other] = [wordsOf(a), wordsOf(b)];
  return one.length === 0 || other.length === 0 || one.some((word) => other.includes(word));
}

/** Equal for `Ava Harlow` and `Harlow, Ava`. */
export function nameKey(name: string): string {
  return wordsOf(name).sort().join();
}

/** A roll number, which each class may count from 1. Alone it does not show that two rows are one student's. */
export function isRollNumber(id: string): boolean {
  return /^\d{1,3}$/.test(id);
}
