// Gives the tables of many courses the programmes and levels that their own rows lack.
import { ADVICE } from '#advice';
import { isRollNumber } from '../../problem/identity.ts';
import { type Entry, keepSound } from '../cohorts/entry.ts';
import { programmeOf } from '../read-file.ts';
import { poolOf } from './folders.ts';
import type { Joining } from './joining.ts';
import type { Part } from './part.ts';
import { inSeveralCohorts, isGiven, PLACE, Registered } from './registered.ts';

export function placeExports(parts: Part[], placed: Part[], joining: Joining): void {
  const [registers, exports] = ['register', 'export'].map((role) => parts.filter((part) => part.role === role));
  const all = [...placed, ...parts];
  const files = new Set(all.flatMap(({ role, file }) => (role === 'sheet' ? [] : file)));
  const isAmongSheets = files.size === 1 && all.some(({ file }) => !files.has(file));
  for (const part of registers) {
    followRoster(part, files.size === 1, joining);
    const { source, name } = part.file;
    fillRest(part, isAmongSheets && source.within ? poolOf(source) : programmeOf(name), joining);
  }
  const lists = all.filter(({ role }) => role === 'register');
  const registered = lists.length > 0 && exports.length > 0 && new Registered(lists);
  const areParts = files.size > 1 && new Set(exports.flatMap(({ table }) => table.layout.part?.name ?? [])).size > 1;
  for (const part of exports) {
    if (registered) followRegisters(part, registered);
    followRoster(part, files.size === 1, joining);
    // Resits in a folder of lecturers' sheets are no programme of their own, and nor is each part of the marks.
    const isOfPool =
      (isAmongSheets && part.file.source.within && part.table.layout.resit) || (areParts && part.table.layout.part);
    const { source, name } = part.file;
    fillRest(part, isOfPool ? poolOf(source) : programmeOf(name), joining);
  }
}

function fillBlanks(entry: Entry, from: Entry): void {
  for (const field of PLACE) if (!isGiven(entry[field])) Object.assign(entry, { [field]: from[field] });
}

/** A table of which less than half is registered is another programme's, whatever ids it shares. */
function followRegisters(part: Part, registered: Registered): void {
  const matches = new Map(part.entries.map((entry) => [entry, registered.matches(entry, entry)]));
  if (part.entries.filter((entry) => matches.get(entry)?.length).length * 2 < part.entries.length) return;
  part.entries = keepSound(part.entries, (entry) => {
    const found = matches.get(entry) ?? [];
    return found.length > 1 ? inSeveralCohorts(entry, found) : undefined;
  });
  for (const entry of part.entries) {
    const [own] = matches.get(entry) ?? [];
    const [other] = own ? [own] : registered.others(entry, [entry]);
    if (other) fillBlanks(entry, other);
    // The two must be one registration, so they must be in one cohort.
    if (own) for (const field of ['session', 'semester'] as const) entry[field] = own[field];
  }
}

function followRoster(part: Part, isAlone: boolean, { roster }: Joining): void {
  if (roster.rows.size === 0) return;
  const isJoined = ({ student }: Entry): boolean => isAlone || !isRollNumber(student);
  // A list in the export's own file may be of anything, so it rejects nothing.
  if (roster.files.size > Number(roster.files.has(part.file)))
    part.entries = keepSound(part.entries, (entry) => (isJoined(entry) ? roster.faultOf(entry) : undefined));
  for (const entry of part.entries) {
    const rows = isJoined(entry) ? roster.candidates(entry) : [];
    if (rows.length === 1) fillBlanks(entry, rows[0]);
  }
}

function fillRest(part: Part, name: string, { spell }: Joining): void {
  const { options, warnings } = part.file;
  const { columns } = part.table;
  const written = options.programme ?? (columns.programme ? '' : name);
  const programme = written.toUpperCase();
  let isNamed = false;
  for (const entry of part.entries) {
    entry.level ??= options.level;
    if (entry.programme === '' && programme !== '') [entry.programme, isNamed] = [programme, true];
  }
  if (isNamed) spell('programme', written);
  if (isNamed && options.programme === undefined)
    warnings.add(
      'programme-inferred',
      `A file does not say which programme its students are in, so they were named after it or its folder. ${ADVICE.overrideDefault('programme')}`,
      `${written} (${part.file.name})`,
    );
  part.entries = keepSound(part.entries, (entry) => {
    if (entry.programme === '') return `The row has no programme. Fill it in, or ${ADVICE.setDefault('programme')}.`;
    return columns.level && entry.level === undefined
      ? `The row has no level. Fill it in, or ${ADVICE.setDefault('level')}.`
      : undefined;
  });
}
