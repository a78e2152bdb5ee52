// What the names of a file's folders say of its students.
import { posix } from '#platform';
import { isTermName } from '../../problem/term.ts';
import type { Facts } from '../layout/layout.ts';
import { factsInPhrase } from '../sniff/tables/letterhead.ts';
import { baseName } from '../sniff/tables/one-course.ts';
import type { Source } from '../source.ts';
import { cleanLabel } from '../values.ts';

/** Inside its folder or ZIP, or as it was given. Empty at the top. */
export function folderOf({ name, within }: Source): string {
  return posix.dirname((within?.path ?? name).replaceAll('\\', '/')).replace(/^\.$/, '');
}

/** The innermost folder has the last word. A file given alone has no folder that was meant to say anything. */
export function factsInFolders(source: Source): Facts {
  const names = source.within ? [source.within.bundle, ...folderOf(source).split('/')] : [];
  return Object.assign({}, ...names.map(factsInName));
}

export function factsInFileName({ name }: Source): Facts {
  return factsInName(baseName(name));
}

function factsInName(name: string): Facts {
  return { ...factsInPhrase(name), ...(isTermName(name) && { semester: cleanLabel(name) }) };
}

/** The name of the programme that lecturers' sheets make, where nothing else names one. */
export function poolOf(source: Source): string {
  return cleanLabel(source.within?.bundle ?? posix.basename(folderOf(source))).replace(/^\.*$/, 'Marks');
}
