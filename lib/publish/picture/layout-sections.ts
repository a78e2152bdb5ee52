// Each layout of a job, with its tables, for as many as there is room for.

import type { VNode } from 'preact';
import { ADVICE } from '#advice';
import { describeFiles } from '../../problem/certainty.ts';
import { plural } from '../../problem/notices.ts';
import type { LayoutPicture, TablePicture } from '../../problem/picture.ts';
import { type Question, settingsOf } from '../../problem/question.ts';
import { columnHeads } from '../view/data-table.ts';
import { markupOf } from '../view/document.ts';
import {
  b,
  type Child,
  code,
  dd,
  details,
  div,
  dl,
  dt,
  h3,
  h4,
  li,
  p,
  section,
  small,
  span,
  summary,
  table,
  tbody,
  td,
  th,
  thead,
  tr,
  ul,
} from '../view/tags.ts';
import { grid } from './grid.ts';
import { columnLines } from './wording.ts';

/** Once the layouts take this much, their cells are not drawn; at twice this, they are only counted. */
const ROOM = 300_000;
const MOST_CHOICES = 6;
const FILES_IN_A_LINE = 3;
const LONGEST_ENTRY = 3000;

export function layoutSections(layouts: LayoutPicture[]): VNode[] {
  const sections: VNode[] = [];
  let left = ROOM;
  for (const layout of layouts) {
    if (left < -ROOM) break;
    const own = layoutSection(layout, left);
    sections.push(own);
    left -= markupOf(own).length;
  }
  return sections;
}

function layoutSection(layout: LayoutPicture, room: number): VNode {
  const { name, certainty, tables, shown, hasQuestion } = layout;
  const parts: Child[] = [];
  let left = room;
  for (const picture of shown) {
    if (left < 0 && parts.length > 0) break;
    const drawn = left < 0 ? { ...picture, rows: [], questions: picture.questions.slice(0, 1) } : picture;
    const part = tablePart(drawn, parts.length === 0);
    parts.push(part);
    left -= markupOf(part).length;
  }
  const isGuessed = certainty === 'guessed';
  const badge = span(
    { class: `badge ${hasQuestion || isGuessed ? 'warn' : 'good'}` },
    hasQuestion ? 'question' : certainty,
  );
  return section(
    { class: 'layout' },
    h3(badge, ` ${name} `, small(plural(tables, 'table'))),
    filesOf(layout),
    isGuessed && !hasQuestion && doubtsOf(layout),
    parts,
  );
}

function filesOf(layout: LayoutPicture): Child {
  const { files, tables } = layout;
  const first = describeFiles(layout, FILES_IN_A_LINE);
  if (files.length > FILES_IN_A_LINE) return details(summary(first), p(describeFiles(layout, files.length)));
  return tables > 1 && p(first);
}

function doubtsOf({ doubts, confirmation }: LayoutPicture): VNode {
  const entries = ADVICE.asWritten({ tables: confirmation });
  const { text, command } = ADVICE.confirmAll;
  const canBeShown = confirmation.length > 0 && entries !== undefined && entries.length <= LONGEST_ENTRY;
  return div(
    { class: 'note warn' },
    ul(
      { class: 'notices' },
      doubts.map((doubt) => li(doubt)),
    ),
    p(text, command && [' ', code(command)]),
    canBeShown && details(summary(`Or confirm this one in ${ADVICE.decisions}`), code(entries)),
  );
}

function tablePart(picture: TablePicture, withColumns: boolean): Child {
  const { title, questions, rejected, rejectedCount } = picture;
  const rejections = rejected.map(({ line, reason }) => li(`Row ${line}: ${reason}`));
  return [
    h4(`${title} `, small(picture.summary)),
    questions.map(questionBox),
    rejectedCount > 0 &&
      div({ class: 'note bad' }, p(`${plural(rejectedCount, 'row')} rejected.`), ul({ class: 'notices' }, rejections)),
    picture.rows.length > 0 && grid(picture),
    withColumns && picture.columns.length > 0 && reasons(picture),
  ];
}

/** Down the page, so that no column is off the screen. */
function reasons({ columns }: TablePicture): VNode {
  const rows = columnLines(columns).map(({ letters, header, examples, label, tone, because, rule }) =>
    tr(
      th({ scope: 'row' }, letters),
      td(header),
      td({ class: 'quiet' }, examples.map((text) => text.slice(0, 24)).join(', ')),
      td({ class: tone }, b(label)),
      td(because),
      td(code(rule)),
    ),
  );
  const headings = columnHeads(['Column', 'Header', 'Holds', 'Taken for', 'Because', 'Rule']);
  return table({ class: 'list reasons' }, thead(tr(headings)), tbody(rows));
}

function questionBox({ message, remedy, choices }: Question, index: number): VNode {
  const answers = choices.slice(0, MOST_CHOICES).map((choice) => {
    const written = ADVICE.asWritten(settingsOf(choice));
    return [dt(choice.answer), written && dd(code(written.slice(0, LONGEST_ENTRY)))];
  });
  return div(
    { class: 'note warn' },
    p(b({ class: 'pin' }, index + 1), ` ${message}`),
    p(b('In the spreadsheet:'), ` ${remedy}`),
    answers.length > 0 && details(summary(ADVICE.answer), dl(answers)),
  );
}
