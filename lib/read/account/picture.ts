import { guessedAmong, leastCertain } from '../../problem/certainty.ts';
import type { Cohort } from '../../problem/cohort.ts';
import { plural } from '../../problem/notices.ts';
import {
  type ColumnPicture,
  cutShort,
  type KeptRow,
  type LayoutPicture,
  type Picture,
  type TablePicture,
} from '../../problem/picture.ts';
import type { GridContents, Judged, Section } from '../section.ts';
import { questionsOf, type SharedLayout } from './layouts.ts';
import { columnsOf, extentOf, reportOnColumn, whyNotRead } from './tables.ts';
import { toneOf } from './tones.ts';
import { understand } from './understood.ts';

/** Layouts, failures or notes. */
const MOST_LISTED = 100;
const MOST_TROUBLED = 30;
const MOST_COLUMNS = 400;
const MOST_NOTES = 10;
const EXAMPLES = 3;

export interface Pictured {
  layouts: SharedLayout[];
  grids: GridContents[];
  failures: string[];
  /** None if the job was refused. */
  cohorts: Cohort[];
}

export function pictureOf({ layouts, grids, failures, cohorts }: Pictured): Picture {
  const reports = layouts.map(({ report }) => report);
  const all = layouts.flatMap(({ members }) => members);
  const judged = new Set(all.map(({ contents }) => contents));
  const notes = grids.filter((contents) => !judged.has(contents) && contents.excerpt.length > 0);
  const count = (outcome: TablePicture['outcome']): number => all.filter((one) => outcomeOf(one) === outcome).length;
  return {
    failures: failures.slice(0, MOST_LISTED),
    ...(all.length > 0 && { certainty: leastCertain(reports), toConfirm: guessedAmong(reports).length }),
    ...(cohorts.length > 0 && { understood: cutShort(understand(cohorts)) }),
    layouts: layouts.slice(0, MOST_LISTED).map(ofLayout),
    notes: notes.slice(0, MOST_LISTED).map(({ grid }) => grid.label),
    counts: {
      read: count('read'),
      'left out': count('left out'),
      question: count('question'),
      layouts: layouts.length,
    },
  };
}

export function outcomeOf(one: Judged): TablePicture['outcome'] {
  if (questionsOf(one).length > 0) return 'question';
  return one.section && (one.section.joinedAs || one.section.table.size > 0) ? 'read' : 'left out';
}

function ofLayout({ report, members }: SharedLayout): LayoutPicture {
  const hasCells = (one: Judged): boolean => (one.section ?? one.contents).excerpt.length > 0;
  const isTroubled = (one: Judged): boolean => questionsOf(one).length + (one.section?.table.rejected.length ?? 0) > 0;
  const example = members.find(hasCells) ?? members[0];
  const troubled = members.filter((one) => one !== example && isTroubled(one)).slice(0, MOST_TROUBLED);
  return {
    ...report,
    shown: [example, ...troubled].map((one) => (one.section ? ofSection(one, one.section) : ofRest(one))),
  };
}

function inOrder(rows: KeptRow[]): KeptRow[] {
  return [...new Map(rows.map((row) => [row.line, row])).values()].sort((a, b) => a.line - b.line);
}

export function columnPictures(section: Section): ColumnPicture[] {
  return columnsOf(section).map((column) => {
    const { header, takenFor, because, rule } = reportOnColumn(column);
    const { index, use } = column;
    const examples = section.census.textsIn(index).slice(0, EXAMPLES);
    return { index, header: header.slice(0, 80), label: takenFor, use, tone: toneOf(use), because, rule, examples };
  });
}

function ofSection(one: Judged, section: Section): TablePicture {
  const { table, questions, excerpt } = section;
  const rejected = new Set(table.rejected.map(({ line }) => line));
  return {
    title: `${table.grid.label}, rows ${extentOf(section)}`,
    format: table.grid.format,
    outcome: outcomeOf(one),
    summary: summaryOf(one),
    columns: columnPictures(section).slice(0, MOST_COLUMNS),
    rows: inOrder(excerpt).map((row) => (rejected.has(row.line) ? { ...row, fate: 'rejected' } : row)),
    questions: questions.slice(0, MOST_NOTES),
    rejected: table.rejected.slice(0, MOST_NOTES).map(({ line, reason }) => ({ line, reason })),
    rejectedCount: rejected.size,
  };
}

export function summaryOf({ section, contents }: Judged): string {
  if (!section)
    return contents.questions.length > 0 ? 'These rows are in no table.' : 'Not read: it has no table of students.';
  const { table, joinedAs, list } = section;
  if (joinedAs)
    return `A list of ${plural(list?.size ?? 0, joinedAs === 'roster' ? 'student' : 'course')}, with no marks.`;
  const reason = whyNotRead(section);
  if (reason) return `Not read: ${reason}.`;
  const courses = table.layout.given.course ?? plural(table.columns.course?.values.length ?? 0, 'course');
  return `${plural(table.columns.student?.values.length ?? 0, 'student')} in ${courses}.`;
}

/** The rows of a grid that are in no table. */
function ofRest(one: Judged): TablePicture {
  const { grid, questions, excerpt } = one.contents;
  return {
    title: grid.label,
    format: grid.format,
    outcome: outcomeOf(one),
    summary: summaryOf(one),
    columns: [],
    rows: inOrder(excerpt),
    questions,
    rejected: [],
    rejectedCount: 0,
  };
}
