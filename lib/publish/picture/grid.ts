// A table's cells, as its spreadsheet has them.

import type { VNode } from 'preact';
import { ADVICE } from '#advice';
import { cellName, columnOf, lettersOf } from '../../problem/address.ts';
import { plural } from '../../problem/notices.ts';
import type { KeptRow, TablePicture } from '../../problem/picture.ts';
import { scrolling } from '../view/data-table.ts';
import { b, br, type Child, p, table, tbody, td, th, thead, tr } from '../view/tags.ts';

/** About as many as a small screen holds. */
const MOST_COLUMNS = 16;

const FATES: Record<KeptRow['fate'], string> = {
  read: '',
  header: 'header',
  letterhead: 'letterhead',
  note: 'left out: note',
  statistics: 'left out: statistics',
  skipped: `left out: ${ADVICE.saidSo}`,
  rejected: 'rejected',
  'in doubt': 'has a question',
};

/** Of a wide table: those with a question, the first two of each use, and then as many from the left as there is room for. */
function columnsToDraw({ columns }: TablePicture, width: number, asked: number[]): number[] {
  const firstOfUse = columns
    .filter((column) => columns.filter(({ use }) => use === column.use).indexOf(column) < 2)
    .sort((a, b) => Number(a.tone === 'unused') - Number(b.tone === 'unused'));
  const inTurn = new Set([
    0,
    ...asked.slice(0, MOST_COLUMNS / 2),
    ...firstOfUse.map(({ index }) => index),
    ...Array.from({ length: width }, (_, index) => index),
  ]);
  return [...inTurn]
    .filter((index) => index < width)
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a - b);
}

function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

export function grid(picture: TablePicture): Child {
  const { title, columns, rows, questions } = picture;
  const pins = new Map(questions.flatMap(({ cells }, index) => cells.map((cell) => [cell, index + 1])));
  const uses = new Map(columns.map((column) => [column.index, column]));
  const width = rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell.trim()) + 1),
    (columns.at(-1)?.index ?? -1) + 1,
  );
  const shown = columnsToDraw(picture, width, [...new Set(Array.from(pins.keys(), columnOf))]);
  const edgeOf = (index: number): string | false => index > 0 && !shown.includes(index - 1) && 'after-gap';
  const heading = (index: number): VNode => {
    const { label, tone } = uses.get(index) ?? {};
    return th({ scope: 'col', class: classes(tone, edgeOf(index)) }, lettersOf(index), br(), b(label));
  };
  const cell = ({ line, cells, fate }: KeptRow, index: number): VNode => {
    const pin = pins.get(cellName(index, line));
    const isOfTable = fate === 'read' || fate === 'header';
    const isText = !isOfTable && fate !== 'rejected';
    // A title runs on over the blank cells beside it, as in a spreadsheet, and so widens no column.
    const runsOn = isText && !pin && cells[index] && !cells[index + 1];
    const tone = isOfTable && uses.get(index)?.tone;
    return td(
      { class: classes(tone, pin !== undefined && 'asked', runsOn && 'runs-on', edgeOf(index)) },
      pin && [b({ class: 'pin' }, pin), ' '],
      cells[index],
    );
  };
  const lines = rows.map((row, position): Child => {
    const gap = position > 0 ? row.line - rows[position - 1].line - 1 : 0;
    return [
      gap > 1 && tr({ class: 'gap' }, th(), td({ colSpan: shown.length + 1 }, `⋮ ${plural(gap, 'row')}`)),
      tr(
        { class: `is-${row.fate.replace(' ', '-')}` },
        th({ scope: 'row' }, row.line),
        td({ class: 'fate' }, FATES[row.fate]),
        shown.map((index) => cell(row, index)),
      ),
    ];
  });
  const head = thead(tr(th({ scope: 'col' }, 'Row'), td(), shown.map(heading)));
  return [
    scrolling(title, table({ class: 'grid' }, head, tbody(lines))),
    width > shown.length && p({ class: 'quiet' }, `${shown.length} of its ${width} columns are drawn.`),
  ];
}
