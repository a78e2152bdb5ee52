// Makes one job of many tables: rosters and registrations say whose cohort each mark is in.
import type { Check } from '../../problem/checks.ts';
import type { Notices } from '../../problem/notices.ts';
import { Spellings } from '../cohorts/spellings.ts';
import type { FileContents } from '../file-contents.ts';
import { tablesOf } from '../read-file.ts';
import { assignRoles, type Part } from './part.ts';
import { placeExports } from './place-exports.ts';
import { placeSheets } from './place-sheets.ts';
import { Roster } from './roster.ts';
import { rejectUnknownIds } from './unknown-ids.ts';

export interface Joining {
  roster: Roster;
  spell: Spellings['add'];
  warnings: Notices;
}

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
  placeExports(parts, joining);
  placeSheets(parts, joining);
  return { parts, roster, spellings, checks };
}
