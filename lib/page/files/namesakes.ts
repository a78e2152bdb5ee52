// Finds which of the job's files a new one may be a later version of.
import { groupBy } from '../../read/cohorts/entry.ts';
import { courseIn } from '../../read/describe/texts.ts';
import { mentionsResit } from '../../read/values.ts';

interface Named {
  name: string;
}

const baseOf = ({ name }: Named): string => name.slice(name.lastIndexOf('/') + 1);
const typeOf = (file: Named): string => baseOf(file).split('.').at(-1)?.toLowerCase() ?? '';

/** From the surest. A corrected sheet often comes under another name, with the same course in it. */
const LIKENESSES: ((file: Named) => string | undefined)[] = [
  ({ name }) => name,
  (file) => baseOf(file).toLowerCase(),
  (file) => (mentionsResit(file.name) ? undefined : courseIn(baseOf(file).replace(/\.\w+$/, ''), undefined)),
];

/** Pairs them one to one. Where two could be meant, neither is. */
export function namesakesOf<File extends Named>(fresh: File[], held: File[]): Map<File, File> {
  const pairs = new Map<File, File>();
  for (const likeness of LIKENESSES) {
    const paired = new Set(pairs.values());
    const old = groupBy(
      held.filter((file) => !paired.has(file)),
      likeness,
    );
    for (const [key, [file, rival]] of groupBy(
      fresh.filter((one) => !pairs.has(one)),
      likeness,
    )) {
      const [same, other] = (key && old.get(key)) || [];
      if (same && !other && !rival) pairs.set(file, same);
    }
  }
  return pairs;
}

/** This only orders her choices. */
export function seemsLaterVersion(file: Named, old: Named): boolean {
  const stemOf = (one: Named): string =>
    baseOf(one)
      .replace(/\.\w+$/, '')
      .toLowerCase();
  return stemOf(file) === stemOf(old) || /correct|revis|amend|updat|\b(new|v\d)\b|\(\d\)/.test(stemOf(file));
}

/** A new version keeps the old one's name, by which her decisions know it, unless it is of another type. */
export function placeOfNew(file: Named, old: Named): string {
  return typeOf(file) === typeOf(old) ? old.name : old.name.slice(0, -baseOf(old).length) + baseOf(file);
}

/** `taken` are in lower case, since Windows does not tell the cases apart. The name is added to them. */
export function freeName(path: string, taken: Set<string>): string {
  let name = path;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = path.replace(/(\.\w+)?$/, ` (${count})$1`);
  taken.add(name.toLowerCase());
  return name;
}
