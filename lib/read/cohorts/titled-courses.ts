import type { Table } from '../extract/table.ts';
import { cleanCourseCode } from '../values.ts';

/** The code for each title that one file's tables give to just one. A summary may head its columns with the titles alone. */
export function codesByTitle(tables: Table[]): Map<string, string> {
  const codes = new Map<string, Set<string>>();
  for (const { layout } of tables) {
    for (const [code, { title }] of Object.entries(layout.courses)) {
      const key = cleanCourseCode(title ?? '');
      if (key !== '' && key !== code) codes.set(key, (codes.get(key) ?? new Set()).add(code));
    }
  }
  return new Map([...codes].flatMap(([title, [code, other]]) => (other ? [] : [[title, code]])));
}
