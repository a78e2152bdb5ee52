// A letterhead is often a copy of an old one, but nobody makes a folder for each semester by mistake.
import { groupBy } from '../cohorts/entry.ts';
import { KEY_OF } from '../cohorts/spellings.ts';
import type { Facts } from '../layout/layout.ts';
import { parseLevel } from '../values.ts';
import { factsInFileName, factsInFolders } from './folders.ts';
import type { Joining } from './joining.ts';
import type { Part } from './part.ts';

/** Gives every kind of table the session and the semester of its folder, where the folders name several. */
export function takeTermsFromFolders(parts: Part[], { spell, roster }: Joining): void {
  const factsOf = ({ file, table, role }: Part): Facts => {
    // An export that names no programme is one named after its file, and that name tells it apart already.
    const isNamedAfterFile = !table.columns.programme && !file.options.programme && roster.programmes.size === 0;
    return {
      ...(role !== 'sheet' && !isNamedAfterFile && factsInFileName(file.source)),
      ...factsInFolders(file.source),
    };
  };
  const facts = new Map(parts.map((part) => [part, factsOf(part)]));
  for (const field of ['session', 'semester'] as const) {
    const named = parts.filter((part) => facts.get(part)?.[field]);
    const texts = named.map((part) => facts.get(part)?.[field] ?? '');
    if (new Set(texts.map(KEY_OF[field])).size < 2) continue;
    for (const [at, { entries }] of named.entries()) {
      const key = KEY_OF[field](texts[at]);
      if (entries.some((entry) => entry[field] === '')) spell(field, texts[at]);
      for (const entry of entries) entry[field] ||= key;
    }
  }
  takeYearsOfStudy(groupBy(parts, (part) => parseLevel(facts.get(part)?.level ?? '')));
}

/** Folders for several levels hold several classes, with a few carry-overs. If they hold the same students, they are years. */
function takeYearsOfStudy(byLevel: Map<number | undefined, Part[]>): void {
  byLevel.delete(undefined);
  const classes = Array.from(byLevel.values(), (parts) => {
    const entries = byLevel.size > 1 ? parts.flatMap((part) => part.entries) : [];
    return new Set(entries.flatMap(({ student }) => (/^\d{1,3}$/.test(student) ? [] : student)));
  });
  const isSameClass = (one: Set<string>, other: Set<string>): boolean =>
    one !== other && [...one].filter((student) => other.has(student)).length * 2 > Math.max(one.size, other.size);
  if (!classes.some((one) => classes.some((other) => isSameClass(one, other)))) return;
  for (const [level, parts] of byLevel)
    for (const entry of parts.flatMap(({ entries }) => entries))
      [entry.level, entry.isLevelOfTerm] = [entry.level ?? level, true];
}

/** Once the marks are placed, warns where the letterheads of one programme's sheets would have parted them. */
export function noteMixedTerms(parts: Part[], { warnings }: Joining): void {
  for (const field of ['session', 'semester'] as const) {
    const saying = parts.filter(({ table, entries }) => table.layout.said[field] && entries[0]?.[field] === '');
    for (const own of groupBy(saying, ({ entries }) => entries[0].programme).values()) {
      const named = groupBy(own, ({ table }) => KEY_OF[field](table.layout.said[field] ?? ''));
      for (const [{ table }] of named.size > 1 ? named.values() : [])
        warnings.add(
          'mixed-sittings',
          `The letterheads name different ${field}s, and were printed as one. To keep them apart, put each ${field}'s sheets in a folder named after it.`,
          `${table.layout.said[field]} (${table.grid.label})`,
        );
    }
  }
}
