// An entry of the `tables` setting that says where a table's header is, and whose marks it holds, is a description.
import { columnOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import { columnsFor, type Decision, type Layout, parseUse } from './layout.ts';

/** In `like`, it stands for a run of columns. */
export const ANY_COLUMNS = '...';
/** In `columns`, it stands for every column that no other key names. */
export const OTHER_COLUMNS = '*';
/** In a use, these stand for the course: the whole of the column's heading, or the code within it. */
export const IN_HEADING = 'heading';
export const IN_CODE = 'code';

/** One column of a pattern. With a label, the column must be headed so. */
export interface Item extends Pick<Decision, 'use' | 'course'> {
  label?: string;
}

/** Reads one use, or a pattern such as `CA: part, Exam: part, Total: score in code`. */
export function parsePattern(text: string): Item[] | undefined {
  const whole = parseUse(text);
  const items = text.split(',').map((item): Item | undefined => {
    const colon = item.lastIndexOf(':');
    const use = parseUse(item.slice(colon + 1));
    return use && colon >= 0 ? { ...use, label: item.slice(0, colon).trim() } : use;
  });
  // A course's name may hold a comma or a colon.
  return items.every((item) => item !== undefined) ? items : whole && [whole];
}

/** A key of `columns` that names them by letters: `D`, `D: Total`, `D-AZ`, or `D-` for all from there on. */
export function parseLetters(key: string): { from: number; to: number; header?: string } | undefined {
  const [, first, header, last] = /^([A-Z]{1,3})(?:: ?(.*)|-([A-Z]{0,3}))?$/s.exec(key) ?? [];
  if (first === undefined) return undefined;
  const from = columnOf(first);
  return { from, to: last === undefined ? from : last === '' ? Infinity : columnOf(last), header };
}

/** Whether an entry is about a header, wherever that stands or in one row. Others are about what the sniffer finds. */
export function namesHeader({ like, header }: TableSetting): boolean {
  return like !== undefined || header !== undefined;
}

export function isDescription(setting: TableSetting): boolean {
  const { columns = {}, student, from, kind, skip } = setting;
  const hasIds = Object.values(columns).some((use) => parsePattern(use)?.some((item) => item.use === 'student'));
  return namesHeader(setting) && !skip && (hasIds || (student ?? from?.student) !== undefined || kind === 'catalogue');
}

/** What an entry says of a table's values. With no column of courses, its `codeWords` were for the headings. */
export function valuesTold({ values, codeWords }: TableSetting, layout: Pick<Layout, 'columns'>): Partial<Layout> {
  return { ...(values && { values }), ...(codeWords && columnsFor(layout, 'course').length > 0 && { codeWords }) };
}
