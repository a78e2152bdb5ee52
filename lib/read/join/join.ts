// Makes one job of many tables: rosters and registrations say whose cohort each mark is in.
import type { Check } from '../../problem/checks.ts';
import type { Notices } from '../../problem/notices.ts';
import { Spellings } from '../cohorts/spellings.ts';
import type { FileContents } from '../file-contents.ts';
import { tablesOf } from '../read-file.ts';
import type { Joining } from './joining.ts';
import { assignRoles, type Part } from './part.ts';
import { placeExports } from './place-exports.ts';
import { placeResits, takeResits } from './place-resits.ts';
import { placeSheets } from './place-sheets.ts';
import { Roster } from './roster.ts';
import { noteMixedTerms, takeTermsFromFolders } from './terms-from-folders.ts';
import { rejectUnknownIds } from './unknown-ids.ts';

export interface Joined {
  /** Every entry in them has a programme, and a level if anything gives one. */
  parts: Part[];
  roster: Roster;
  spellings: Spellings;
  checks: Check[];
}

export function join(files: FileContents[], warnings: Notices): Joined {
  const roster = new Roster(files);
  const tables = files.flatMap((file) => tablesOf(file).map((table) => ({ file, ...table })));
  const parts = assignRoles(
    tables.filter(({ entries }) => entries.length > 0),
    (student) => roster.rows.has(student),
  );
  const spellings = new Spellings(parts.map(({ table }) => table));
  for (const written of roster.programmes.values()) spellings.add('programme', written);
  const checks = rejectUnknownIds(parts, roster);
  const joining = { roster, spell: spellings.add, warnings };
  takeTermsFromFolders(parts, joining);
  const resits = takeResits(parts);
  const firsts = parts.filter(({ entries }) => entries.length > 0);
  place(firsts, joining);
  noteMixedTerms(firsts, joining);
  const unplaced = placeResits(resits, firsts, joining);
  const only = (wanted: boolean): Part[] =>
    resits.map((part) => ({ ...part, entries: part.entries.filter((entry) => unplaced.has(entry) === wanted) }));
  const strays = only(true).filter(({ entries }) => entries.length > 0);
  place(strays, joining, firsts);
  return {
    parts: [...firsts, ...only(false), ...strays].filter(({ entries }) => entries.length > 0),
    roster,
    spellings,
    checks,
  };
}

/** `placed` are the parts that have their cohorts already. */
function place(parts: Part[], joining: Joining, placed: Part[] = []): void {
  placeExports(parts, placed, joining);
  placeSheets(parts, placed, joining);
}
