import { plural } from '../../problem/notices.ts';
import type { KeptRow, Picture, TablePicture, Tone } from '../../problem/picture.ts';
import { describeUse, type Use } from '../layout/layout.ts';
import type { GridContents, Section } from '../section.ts';
import { columnsOf, extentOf, whyNotRead } from './tables.ts';

/** Tables that are named, with their cells or without. */
const MOST_TABLES = 200;
const MOST_NOTES = 10;

const TONES: [RegExp, Tone][] = [
  [/^(student|name)$/, 'student'],
  [/^(score|grade|final|resit|courses with .*scores)/, 'mark'],
  [/^(course|subject|tick|units|title|year$|attempt|row label)/, 'course'],
  [/^(programme|level|session|semester|status|role)$/, 'cohort'],
  [/^per-student/, 'printed'],
  [/^unsure$/, 'unsure'],
];

function toneOf(use: Use): Tone {
  return TONES.find(([pattern]) => pattern.test(use))?.[1] ?? 'unused';
}

export function pictureOf(grids: GridContents[], failures: string[]): Picture {
  const all = grids.flatMap((contents) => [...contents.sections.map(ofSection), ...ofRest(contents)]);
  const count = (outcome: TablePicture['outcome']): number => all.filter((table) => table.outcome === outcome).length;
  const urgency = ({ outcome, rejectedCount, rows }: TablePicture): number =>
    (outcome === 'question' ? 4 : rejectedCount > 0 ? 2 : 0) + Number(rows.length > 0);
  return {
    failures: failures.slice(0, MOST_TABLES),
    tables: all.sort((a, b) => urgency(b) - urgency(a)).slice(0, MOST_TABLES),
    counts: { read: count('read'), 'left out': count('left out'), question: count('question') },
  };
}

function inOrder(rows: KeptRow[]): KeptRow[] {
  return [...new Map(rows.map((row) => [row.line, row])).values()].sort((a, b) => a.line - b.line);
}

function ofSection(section: Section): TablePicture {
  const { table, questions, excerpt, joinedAs, list } = section;
  const reason = joinedAs ? undefined : whyNotRead(section);
  const { course } = table.layout.given;
  const rejected = new Set(table.rejected.map(({ line }) => line));
  const columns = columnsOf(section).slice(0, 200);
  return {
    title: `${table.grid.label}, rows ${extentOf(section)}`,
    outcome: questions.length > 0 ? 'question' : reason ? 'left out' : 'read',
    summary: joinedAs
      ? `A ${joinedAs} of ${plural(list?.size ?? 0, joinedAs === 'roster' ? 'student' : 'course')}.`
      : reason
        ? `Not read: ${reason}.`
        : `${plural(table.columns.student?.values.length ?? 0, 'student')} in ${course ?? plural(table.columns.course?.values.length ?? 0, 'course')}.`,
    columns:
      excerpt.length === 0
        ? []
        : columns.map((column) => ({
            index: column.index,
            label: describeUse(column),
            reason: column.reason,
            tone: toneOf(column.use),
          })),
    rows: inOrder(excerpt).map((row) => (rejected.has(row.line) ? { ...row, fate: 'rejected' } : row)),
    questions: questions.slice(0, MOST_NOTES),
    rejected: table.rejected
      .slice(0, excerpt.length > 0 ? MOST_NOTES : 1)
      .map(({ line, reason: why }) => ({ line, reason: why })),
    rejectedCount: rejected.size,
  };
}

/** The rows of a grid that are in no table, if it has no table or they raise a question. */
function ofRest({ grid, questions, excerpt }: GridContents): TablePicture[] {
  if (excerpt.length === 0) return [];
  const summary = questions.length > 0 ? 'These rows are in no table.' : 'Not read: it has no table of students.';
  const outcome = questions.length > 0 ? 'question' : 'left out';
  return [
    {
      title: grid.label,
      outcome,
      summary,
      columns: [],
      rows: inOrder(excerpt),
      questions,
      rejected: [],
      rejectedCount: 0,
    },
  ];
}
