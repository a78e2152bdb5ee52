// What the grid shows over her cells: the use of each column, and the fate of each row.

import type { Tone } from '../../problem/picture.ts';
import { toneOf } from '../../read/account/tones.ts';
import type { Row } from '../../read/formats/grid.ts';
import { columnNamedBy, courseOver, type Draft, groupOf, mainRowOf, mayNameCourse } from '../pointing/draft.ts';
import type { Fate } from '../pointing/rows.ts';
import { HEAD_NAMES, USE_NAMES } from '../pointing/words.ts';
import type { GridView, TableView } from '../reading/grid-view.ts';

export interface ColumnMarking {
  label: string;
  heading?: string;
  course?: string;
  tone: Tone;
}

export interface RowMarking {
  kind: 'read' | 'head' | 'rejected' | 'passed' | 'unknown';
  label: string;
  /** The uses of its cells, by column. */
  columns?: Map<number, ColumnMarking>;
}

export interface Markings {
  /** Those of the table that she is at, and of any beside it. */
  columns: Map<number, ColumnMarking>;
  /** Once this line has scrolled away, each column shows its heading. */
  headerLine: number;
  row(row: Row): RowMarking;
  /** The cells that a question is about. */
  asked: Set<string>;
}

function columnsOf(tables: TableView[]): Map<number, ColumnMarking> {
  return new Map(
    tables.flatMap(({ columns, layout }) => {
      const courses = new Map(layout.columns.map(({ index, course }) => [index, course]));
      return columns.map(({ index, header, use, tone }): [number, ColumnMarking] => {
        const course = courses.get(index);
        const isOwn = course !== undefined && columnNamedBy(course) === undefined;
        return [
          index,
          {
            label: use === 'ignored' ? 'Not used' : USE_NAMES[use as never],
            heading: header,
            tone,
            ...(isOwn && { course }),
          },
        ];
      });
    }),
  );
}

export function markingsOf(
  { tables, questions, readUntil = Infinity }: GridView,
  current: TableView | undefined,
  fateOf: (row: Row) => Fate | undefined,
): Markings {
  const known = new Map<number | undefined, Map<number, ColumnMarking>>();
  const across = ({ start }: TableView): Map<number, ColumnMarking> => {
    const own = known.get(start?.line) ?? columnsOf(tables.filter((other) => other.start?.line === start?.line));
    known.set(start?.line, own);
    return own;
  };
  const heads = new Map(tables.flatMap((table) => table.layout.headerLines.map((line) => [line, table])));
  const rejected = new Set(tables.flatMap((table) => table.rejected.map(({ line }) => line)));
  const row = (cells: Row): RowMarking => {
    const [{ line }, fate] = [cells, fateOf(cells)];
    const isIn = ([from, to]: [number, number]): boolean => from <= line && line <= to;
    const [headed, own] = [heads.get(line), tables.find(({ runs }) => runs.some(isIn))];
    if (line > readUntil) return { kind: 'unknown', label: '' };
    if (fate === 'skipped' || own?.layout.kind === 'skipped') return { kind: 'passed', label: 'Left out' };
    if (headed) {
      const holds = headed.described?.header.find((head) => head.line === line)?.holds ?? 'header';
      return { kind: 'head', label: HEAD_NAMES[holds][1], columns: across(headed) };
    }
    if (rejected.has(line)) return { kind: 'rejected', label: 'Unusable' };
    if (own) return { kind: 'read', label: fate === 'unmarked' ? 'No mark' : '', columns: across(own) };
    return { kind: 'passed', label: line < (tables[0]?.layout.headerLines[0] ?? 0) ? 'Title' : 'Not read' };
  };
  const asked = [...questions, ...tables.flatMap((table) => table.questions)].flatMap(({ cells }) => cells);
  return {
    columns: current ? across(current) : new Map(),
    headerLine: current?.layout.headerLines[0] ?? Infinity,
    row,
    asked: new Set(asked),
  };
}

/** Of a draft that cannot be read by yet, so that she sees what she has said so far. */
export function markingsOfDraft(draft: Draft): Markings {
  const columns = new Map(
    Object.entries(draft.columns).map(([key, { use, course }]): [number, ColumnMarking] => {
      const own = course && mayNameCourse(use) ? courseOver(draft, groupOf(draft, Number(key)), course) : undefined;
      return [Number(key), { label: USE_NAMES[use], tone: toneOf(use), course: own }];
    }),
  );
  const first = mainRowOf(draft) ? draft.heads[draft.heads.length - 1].row.line + 1 : draft.firstLine;
  const row = ({ line }: Row): RowMarking => {
    const head = draft.heads.find((one) => one.row.line === line);
    if (head) return { kind: 'head', label: HEAD_NAMES[head.holds][1], columns };
    return line < first ? { kind: 'passed', label: 'Title' } : { kind: 'read', label: '', columns };
  };
  return { columns, headerLine: Infinity, row, asked: new Set() };
}
