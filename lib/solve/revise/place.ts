// Finds a group for each student who has no page: fewest new groups first, then fewest pages to reprint.
import type { Columns } from './columns.ts';

export interface Host {
  columns: Columns;
  /** Empty rows on its pages that are reprinted anyway. */
  freeRows: number;
}

/** Columns compared, beyond those of the first answer. A few late students take far fewer, and so are placed best. */
const EFFORT = 2_000_000;
/** More students than this are placed one by one, without going back. */
const MOST_SEARCHED = 500;

/** Each student's group: a position among `hosts`, or past them for a new one. The hosts are left as they were. */
export function place(students: string[][], hosts: Host[], rowsPerPage: number, newColumns: () => Columns): number[] {
  const groups = hosts.map((host) => ({ ...host, added: 0 }));
  const pagesOf = (group: (typeof groups)[number], more = 0): number =>
    Math.ceil(Math.max(0, group.added + more - group.freeRows) / rowsPerPage);
  const choicesFor = (courses: string[]): number[] =>
    groups
      .map((group, at) => ({ at, columns: group.columns.costOf(courses), pages: pagesOf(group, 1) - pagesOf(group) }))
      .filter(({ columns }) => columns < Infinity)
      .sort((a, b) => Math.sign(a.columns) - Math.sign(b.columns) || a.pages - b.pages || a.columns - b.columns)
      .map(({ at }) => at);
  const order = students
    .map((courses, student) => ({ courses, student, choices: choicesFor(courses).length }))
    .sort((a, b) => a.choices - b.choices || b.courses.length - a.courses.length);
  const chosen: number[] = [];
  const enter = (depth: number, at: number): void => {
    groups[at] ??= { columns: newColumns(), freeRows: 0, added: 0 };
    groups[at].columns.admit(order[depth].courses);
    groups[at].added++;
    chosen[order[depth].student] = at;
  };
  const leave = (depth: number): void => {
    const at = chosen[order[depth].student];
    groups[at].columns.remove(order[depth].courses);
    if (--groups[at].added === 0 && at >= hosts.length) groups.pop();
  };
  // A group outweighs any number of pages, and neither count falls as students are added.
  const cost = (): number =>
    groups.length * (students.length + 1) + groups.reduce((sum, group) => sum + pagesOf(group), 0);

  for (const [depth, { courses }] of order.entries()) enter(depth, choicesFor(courses)[0] ?? groups.length);
  let best = { cost: cost(), chosen: [...chosen] };
  for (let depth = order.length - 1; depth >= 0; depth--) leave(depth);

  let effort = students.length > MOST_SEARCHED ? 0 : EFFORT;
  const search = (depth: number): void => {
    if (cost() >= best.cost) return;
    if (depth === order.length) {
      best = { cost: cost(), chosen: [...chosen] };
      return;
    }
    effort -= (groups.length + 1) * order[depth].courses.length;
    for (const at of [...choicesFor(order[depth].courses), groups.length]) {
      if (effort <= 0) return;
      enter(depth, at);
      search(depth + 1);
      leave(depth);
    }
  };
  search(0);
  return best.chosen;
}
