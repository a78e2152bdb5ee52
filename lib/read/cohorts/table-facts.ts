// What a file's letterheads and worksheets' names say of its tables' cohorts.

import { areRelated } from '../../problem/identity.ts';
import type { Notices } from '../../problem/notices.ts';
import type { Table } from '../extract/table.ts';
import { ask } from '../layout/ask.ts';
import { shapeOf } from '../layout/layout.ts';
import type { ReadOptions } from '../options.ts';
import type { Section } from '../section.ts';
import { cleanLabel, parseLevel, yearInCode } from '../values.ts';
import { KEY_OF } from './spellings.ts';

const KEYS = { ...KEY_OF, level: (text: string): string => String(parseLevel(text)) };
/** A worksheet with such a name means it, even where there is no other to be told from. */
const PLAIN_NAMES = {
  level: /\b([1-9]00 ?(l|lvl|level)|(level|year) ?[1-9](00)?)\b/i,
  semester: /\b((first|second|third|1st|2nd|3rd) sem(ester)?|sem(ester)? ?[1-3])\b/i,
};

/**
 * A letterhead is often a copy of last year's, and a cohort's id must not change with the wording of a title.
 * So what it says counts where it tells a file's tables apart, and a level also where the courses bear it out.
 */
export function applyTableFacts(sections: Section[], options: ReadOptions, warnings: Notices): void {
  const tables = sections.map(({ table }) => table);
  for (const fact of ['programme', 'level', 'session', 'semester'] as const) {
    const lacking = tables.filter((table) => lacks(table, fact, options));
    const ofMany = lacking.filter(({ layout }) => !layout.given.course || fact === 'session' || fact === 'semester');
    const differ =
      new Set(ofMany.flatMap(({ layout }) => (layout.said[fact] ? KEYS[fact](layout.said[fact]) : []))).size > 1;
    const counted = new Set(differ ? ofMany : []);
    for (const table of lacking) {
      const text = table.layout.said[fact];
      const name = cleanLabel(table.grid.worksheet ?? '').replaceAll('_', ' ');
      const isPlain = (fact === 'level' || fact === 'semester') && PLAIN_NAMES[fact].test(name);
      if (!text || !(counted.has(table) || isPlain || (fact === 'level' && isBorneOut(table, text)))) continue;
      table.fill(fact, text);
      warnings.add(
        'from-worksheet',
        `The ${fact} was taken from the letterhead or the worksheet's name.`,
        `${text} (${table.grid.label})`,
      );
    }
  }
  tellProgrammesApart(
    sections.filter(({ table }) => !table.columns.programme && table.grid.worksheet !== undefined),
    warnings,
  );
}

function lacks({ columns, layout }: Table, fact: keyof typeof KEYS, options: ReadOptions): boolean {
  // In the wide layout a Year column is the student's.
  const isSet = fact === 'level' && (options.level !== undefined || (columns.year && shapeOf(layout) === 'wide'));
  return !isSet && options.headers[fact] !== null && (columns[fact]?.values.every((text) => text === '') ?? true);
}

function isBorneOut({ columns, layout }: Table, level: string): boolean {
  const years = columns.course?.values.flatMap((code) => yearInCode(code) ?? []) ?? [];
  return !layout.given.course && !columns.year && years.includes(parseLevel(level) ?? -1);
}

/** Roll number 1 of one worksheet is not roll number 1 of the next, where their names say so. */
function tellProgrammesApart(sections: Section[], warnings: Notices): void {
  const first = new Map<string, { table: Table; name: string }>();
  let [same, other] = [0, 0];
  const unnamed = new Map<Table, Table>();
  for (const { table } of new Set(sections.map(({ table }) => table.grid)).size > 1 ? sections : []) {
    for (let entry = 0; entry < table.size; entry++) {
      if (entry > 0 && table.text('student', entry) === table.text('student', entry - 1)) continue;
      const key = ['student', 'level', 'session', 'semester']
        .map((field) => table.text(field as 'student', entry))
        .join('\n');
      const name = table.text('name', entry);
      const seen = first.get(key);
      if (!seen) first.set(key, { table, name });
      else if (seen.table.grid === table.grid) continue;
      else if (name === '' || seen.name === '') unnamed.set(table, seen.table);
      else if (areRelated(name, seen.name)) same++;
      else other++;
    }
  }
  for (const section of sections) {
    const { table } = section;
    const earlier = unnamed.get(table);
    if (other > same && !table.layout.given.course) {
      table.fill('programme', table.grid.worksheet ?? '');
      warnings.add(
        'from-worksheet',
        "Worksheets give the same ids to different students, so each worksheet's name was taken as its programme.",
        table.grid.label,
      );
    } else if (earlier && isOtherClass(table, earlier)) askWhose(section, earlier);
  }
}

/** Two lists numbered from 1, of different lengths and with no course in common. */
function isOtherClass(a: Table, b: Table): boolean {
  const [ids, otherIds] = [a, b].map(({ columns }) => columns.student?.values ?? []);
  const isNumbered = (list: string[]): boolean => list.includes('1') && list.every((id) => /^\d{1,3}$/.test(id));
  const sharesCourse = a.columns.course?.values.some((code) => b.columns.course?.values.includes(code));
  return (
    !a.layout.accepted &&
    !a.layout.given.course &&
    isNumbered(ids) &&
    isNumbered(otherIds) &&
    ids.length !== otherIds.length &&
    !sharesCourse
  );
}

function askWhose({ table, questions }: Section, earlier: Table): void {
  const { grid, layout } = table;
  const doubt = {
    cells: [table.sourceOf(0).cell],
    what: `The students here are numbered from 1, as on ${earlier.grid.worksheet}, and no names show whether they are the same ones.`,
    remedy: 'Add a column of names, or one headed "Programme".',
  };
  const choices: Parameters<typeof ask>[1]['choices'] = [
    ['They are another programme', { programme: grid.worksheet }],
    ['They are the same', { accept: true }],
  ];
  questions.push(ask(grid, { ...doubt, choices }, layout));
  for (let entry = 0; entry < table.size; entry++) table.withhold(entry);
}
