import type { Table } from '../extract/table.ts';
import { semesterKey, sessionKey } from '../values.ts';

export const KEY_OF = {
  programme: (text: string): string => text.toUpperCase(),
  session: sessionKey,
  semester: semesterKey,
};

type Named = keyof typeof KEY_OF;

/** How to print each programme, session and semester. Of two spellings the lesser is, so that order cannot matter. */
export class Spellings {
  readonly #texts = new Map<string, string>();

  constructor(tables: Table[]) {
    for (const { columns } of tables)
      for (const field of Object.keys(KEY_OF) as Named[])
        for (const text of columns[field]?.values ?? []) this.add(field, text);
  }

  /** Returns its key. */
  add = (field: Named, text: string): string => {
    const key = KEY_OF[field](text);
    if (text <= (this.of(field, key) ?? text)) this.#texts.set(`${field} ${key}`, text);
    return key;
  };

  of(field: Named, key: string): string | undefined {
    return this.#texts.get(`${field} ${key}`);
  }
}
