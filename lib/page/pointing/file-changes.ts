// What becomes of her decisions when files come, change or go.
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { TableSetting } from '../../problem/question.ts';
import { entriesIn, isForFile, withEntries, without } from './entries.ts';

/** A ZIP's files are named by paths that start with its own. */
function isWithin(entry: TableSetting, name: string): boolean {
  return isForFile(entry, name) || (entry.file?.startsWith(`${name}/`) ?? false);
}

/**
 * All that was said of a file goes with it, or it would pass to another of the same name. Of a file that has changed,
 * what may no longer be true goes: that it is to be left out, and whatever rests on the bare number of a row.
 */
export function withFilesChanged(
  settings: SettingsInput,
  { gone, changed }: Record<'gone' | 'changed', string[]>,
): SettingsInput {
  const isStale = (entry: TableSetting): boolean => {
    const { rows, asSeen, header, like, skip } = entry;
    const isWholeSkip = skip === true && Object.keys(without(entry, ['file', 'skip'])).length === 0;
    return isWholeSkip || (rows !== undefined && !asSeen) || (header !== undefined && !like);
  };
  const entries = entriesIn(settings);
  const kept = entries.filter((entry) => {
    const isOf = (name: string): boolean => isWithin(entry, name);
    return entry.file === undefined || !(gone.some(isOf) || (isStale(entry) && changed.some(isOf)));
  });
  return kept.length < entries.length ? withEntries(settings, kept) : settings;
}

/** Takes over the decisions that came with some files, which now have other names. They speak of those files alone. */
export function withDecisionsOf(
  settings: SettingsInput,
  theirs: SettingsInput,
  names: Map<string, string>,
): SettingsInput {
  const moved = entriesIn(theirs).flatMap((entry) =>
    [...names].flatMap(([was, file]) => {
      const isOwn = entry.file === undefined || isForFile(entry, was) || was.endsWith(`/${entry.file}`);
      if (isOwn) return { ...entry, file };
      return isWithin(entry, was) ? { ...entry, file: file + entry.file?.slice(was.length) } : [];
    }),
  );
  return moved.length > 0 ? withEntries(settings, [...entriesIn(settings), ...moved]) : settings;
}
