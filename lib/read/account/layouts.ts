// Gathers a job's tables into layouts, so that each is shown once and confirmed once.

import { ADVICE } from '#advice';
import { cellName } from '../../problem/address.ts';
import { CERTAINTIES, type LayoutReport, leastCertain } from '../../problem/certainty.ts';
import { plural } from '../../problem/notices.ts';
import type { Question, TableSetting } from '../../problem/question.ts';
import { groupBy } from '../cohorts/entry.ts';
import { confirmationOf } from '../describe/confirmation.ts';
import { selectorOf } from '../layout/ask.ts';
import type { Judged, Section } from '../section.ts';
import { layoutKey } from './layout-key.ts';

const FILES_NAMED = 50;
const MOST_DOUBTS = 8;
const HEADERS_NAMED = 8;
/** Each entry is tried on every table before it is offered, which takes time. */
const CONFIRMED_AT_ONCE = 50;

export interface SharedLayout {
  report: LayoutReport;
  /** The least certain first. */
  members: Judged[];
}

export function questionsOf({ section, contents }: Judged): Question[] {
  return (section ?? contents).questions;
}

/** Those with a question come first, and then the least certain. */
export function layoutsOf(all: Judged[]): SharedLayout[] {
  const urgency = (one: Judged): number =>
    questionsOf(one).length > 0 ? -1 : CERTAINTIES.indexOf(one.verdict.certainty);
  const keyOf = ({ section, contents }: Judged): string =>
    section ? layoutKey(section.table) : `${contents.grid.file}\n${contents.questions.length > 0}`;
  const sorted = all.toSorted((a, b) => urgency(a) - urgency(b));
  const sections = all.flatMap(({ section }) => section ?? []);
  let tried = 0;
  return Array.from(groupBy(sorted, keyOf).values(), (members) => {
    const certainty = leastCertain(members.map(({ verdict }) => verdict));
    const hasQuestion = members.some((one) => questionsOf(one).length > 0);
    const mayConfirm = certainty !== 'confirmed' && !hasQuestion && tried++ < CONFIRMED_AT_ONCE;
    const report = {
      name: nameOf(members[0].section),
      certainty,
      doubts: doubtsOf(members),
      hasQuestion,
      tables: members.length,
      files: [...new Set(members.map(({ contents }) => contents.grid.label))].slice(0, FILES_NAMED),
      confirmation: mayConfirm ? entriesFor(members, sections) : [],
    };
    return { members, report };
  });
}

function nameOf(section: Section | undefined): string {
  if (!section) return 'Rows in no table';
  const headers = section.table.layout.columns.flatMap(({ header }) => header.slice(0, 30) || []);
  const rest = headers.length > HEADERS_NAMED ? `, and ${plural(headers.length - HEADERS_NAMED, 'more column')}` : '';
  return headers.length > 0 ? headers.slice(0, HEADERS_NAMED).join(', ') + rest : 'A table with no header';
}

/** Each once. One that is not true of all the tables says of which it is. */
function doubtsOf(members: Judged[]): string[] {
  const all = members.flatMap(({ verdict, contents }) => verdict.doubts.map((text) => ({ text, grid: contents.grid })));
  return [...groupBy(all, ({ text }) => text)].slice(0, MOST_DOUBTS).map(([text, [{ grid }, ...others]]) => {
    if (others.length + 1 === members.length) return text;
    return `${grid.label}${others.length > 0 ? `, and ${plural(others.length, 'more table')}` : ''}: ${text}`;
  });
}

function entriesFor(members: Judged[], all: Section[]): TableSetting[] {
  const sections = members.flatMap(({ section }) => section ?? []);
  if (sections.length === 0) return members.map(({ contents }) => ({ ...selectorOf(contents.grid), skip: true }));
  return confirmationOf(sections, all);
}

/** Under `strict`, a question for each guessed layout that has none yet. `isStrict` is asked of each file. */
export function askToConfirm(layouts: SharedLayout[], isStrict: (file: string) => boolean): Question[] {
  return layouts.flatMap(({ report: { name, tables, confirmation, hasQuestion }, members }) => {
    const [setting, ...more] = confirmation;
    const first = members.find((one) => one.verdict.certainty === 'guessed' && isStrict(one.contents.grid.file));
    if (!first || hasQuestion) return [];
    const { grid } = first.contents;
    const layout = first.section?.table.layout;
    const answer = layout ? 'It is read rightly' : 'It holds no marks';
    const where = tables > 1 ? `${grid.label}, and ${plural(tables - 1, 'more table')} like it` : grid.label;
    return {
      ...selectorOf(grid),
      file: grid.file,
      cells: layout ? [cellName(layout.key, layout.firstLine)] : [],
      message: `${where}: How the layout "${name}" was read is a guess. ${first.verdict.doubts[0]}`,
      remedy: ADVICE.confirmGuess,
      choices: setting ? [{ answer, setting, ...(more.length > 0 && { more }) }] : [],
    };
  });
}
