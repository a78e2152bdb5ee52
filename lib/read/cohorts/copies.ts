// A list of resits often restates the marks that stand. Those are copies, and no second sitting.
import type { Notices } from '../../problem/notices.ts';
import { RESIT_COLUMN, type Table } from '../extract/table.ts';
import { type Entry, groupBy, registrationKey } from './entry.ts';
import { agree, isBlank, type Mark, marksOf, mayHoldResits, shareOf, sittingOf } from './marks.ts';

/** Chance repeats about one score in twenty. A table that repeats this share of them restates. */
const RESTATED_SHARE = 0.25;
/** Nobody resits such a mark and scores it again, so even one shows a copy. */
const SOUND_SHARE = 0.5;

export function findCopies(entries: Entry[], warnings: Notices): void {
  const mayHold = new Map<Table, boolean>();
  const resits = entries.filter((entry) => {
    if (!mayHold.has(entry.table)) mayHold.set(entry.table, mayHoldResits(entry.table));
    return mayHold.get(entry.table) && mayBeCopy(entry);
  });
  if (resits.length === 0) return;
  const students = new Set(resits.map(({ student }) => student));
  const firsts = groupBy(
    entries.filter((entry) => students.has(entry.student) && sittingOf(entry) === 1),
    registrationKey,
  );
  for (const [table, own] of groupBy(resits, (entry) => entry.table)) {
    const pairs = own.flatMap((entry) => {
      const [later] = marksOf(entry);
      const earlier = (firsts.get(registrationKey(entry)) ?? []).flatMap(marksOf).filter((mark) => !isBlank(mark));
      return isBlank(later) || earlier.length === 0
        ? []
        : { later, isSame: earlier.some((mark) => repeats(later, mark)) };
    });
    const same = pairs.filter(({ isSame }) => isSame).map(({ later }) => later);
    if (!restates(same, pairs.length)) continue;
    for (const { entry } of same) entry.isCopy = true;
    if (same.length === pairs.length)
      warnings.add(
        'resits-copied',
        'Resits were left out because every one is the same as its first sitting. Check that this is the right file.',
        table.grid.label,
      );
    else warnings.add('restated', 'Marks that a list of resits repeats unchanged were counted once.', table.grid.label);
  }
}

/** A row that is numbered as a second attempt was meant as one. */
function mayBeCopy(entry: Entry): boolean {
  const attempt = entry.table.text('attempt', entry.index);
  return sittingOf(entry) > 1 && (attempt === '' || attempt === RESIT_COLUMN);
}

function repeats(later: Mark, earlier: Mark): boolean {
  const sharesPart = (['score', 'grade'] as const).some((part) => later[part] !== '' && earlier[part] !== '');
  return sharesPart && agree(later, earlier);
}

/** A second F, absence or 0 is no sign of a copy. */
function restates(same: Mark[], compared: number): boolean {
  const isPassingLetter = ({ score, grade }: Mark): boolean => /^[A-COS][+-]?$/i.test(grade || score);
  const isSound = (mark: Mark): boolean => (shareOf(mark) ?? Number(isPassingLetter(mark))) >= SOUND_SHARE;
  const telling = same.filter((mark) => isSound(mark) || (shareOf(mark) ?? 0) > 0);
  return telling.length >= compared * RESTATED_SHARE && (telling.length > 2 || telling.some(isSound));
}
