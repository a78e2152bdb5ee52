// The picture of a reading, for a terminal.
import { describeCertainty, describeFiles } from '../problem/certainty.ts';
import { plural } from '../problem/notices.ts';
import type { LayoutPicture, Picture, SampleRows, Understood } from '../problem/picture.ts';
import { columnLines, describeTables } from '../publish/picture/wording.ts';
import { describeMarks, describeStudents } from '../publish/view/understood-view.ts';
import { formatTable, say } from './terminal.ts';

const COURSES_SHOWN = 200;
const LAYOUTS_SHOWN = 30;
const FILES_SHOWN = 4;

export function printPicture(picture: Picture, cohortTable?: string): void {
  const { understood, layouts, counts } = picture;
  if (counts.layouts === 0) return;
  say(`${describeCertainty(picture)}\n`);
  if (understood) printUnderstood(understood, cohortTable);
  say(`${describeTables(picture)}\n`);
  layouts.slice(0, LAYOUTS_SHOWN).forEach(printLayout);
  if (counts.layouts > LAYOUTS_SHOWN)
    say(`--json lists the other ${plural(counts.layouts - LAYOUTS_SHOWN, 'layout')}.\n`);
}

function printUnderstood(understood: Understood, cohortTable = ''): void {
  const { courses, counts, sample } = understood;
  say(`${describeStudents(understood)}.\n`);
  const lines = courses
    .slice(0, COURSES_SHOWN)
    .map((course) => [
      course.code,
      course.title?.slice(0, 40) ?? '',
      describeMarks(course),
      course.registrations,
      course.marked,
    ]);
  const heading = [
    plural(counts.courses, 'course'),
    courses.some(({ title }) => title) ? 'Title' : '',
    'Marks',
    'Students',
    'Marked',
  ];
  say(formatTable([heading, ...lines], 3));
  if (counts.courses > COURSES_SHOWN) say(`and ${plural(counts.courses - COURSES_SHOWN, 'more course')}`);
  say(`\n${cohortTable}\n`);
  printSample(sample);
}

function printSample({ cohort, courses, moreCourses, rows }: SampleRows): void {
  const lines = rows.map(({ id, name, marks }) => [id, name.slice(0, 24), ...marks.map((mark) => mark ?? '-')]);
  const more = moreCourses > 0 ? `, without ${plural(moreCourses, 'more course')}` : '';
  say(`A few rows of ${cohort}${more} (a dash: not registered):`);
  say(`${formatTable([['Id', 'Name', ...courses], ...lines], 2)}\n`);
}

function printLayout(layout: LayoutPicture, position: number): void {
  const { certainty, name, tables, doubts, shown, hasQuestion } = layout;
  const [{ title, format, summary, columns }] = shown;
  say(`Layout ${position + 1}, ${hasQuestion ? 'with a question' : certainty}: ${name}`);
  if (tables > 1) say(`  ${plural(tables, 'table')}: ${describeFiles(layout, FILES_SHOWN)}`);
  for (const doubt of hasQuestion ? [] : doubts) say(`  Not certain: ${doubt}`);
  say(`  ${tables > 1 ? 'Such as ' : ''}${title} (${format}). ${summary}`);
  const lines = columnLines(columns).map(({ letters, header, label, rule = '', because }) => [
    `  ${letters}`,
    header.length > 30 ? `${header.slice(0, 29)}…` : header,
    label,
    rule,
    because,
  ]);
  say(
    lines.length > 0 ? `${formatTable([['  Column', 'Header', 'Taken for', 'Rule', 'Because'], ...lines], 5)}\n` : '',
  );
}
