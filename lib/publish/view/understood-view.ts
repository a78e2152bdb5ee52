import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { type CourseMarks, cutShort, type SampleRows, type Understood } from '../../problem/picture.ts';
import { columnHeads, scrolling } from './data-table.ts';
import { b, type Child, h2, h3, li, p, section, small, span, table, tbody, td, thead, tr, ul } from './tags.ts';

/** A longer one is a course's name, which needs a wider column. */
const LONGEST_CODE = 8;

/** `12 to 87; ABS`. */
export function describeMarks({ range, words, marked }: CourseMarks): string {
  const numbers = range && [...new Set(range)].map((score) => Number(score.toFixed(2))).join(' to ');
  return marked === 0 ? 'none' : [numbers, words.join(' ')].filter(Boolean).join('; ');
}

/** `86 students, such as K/104 (Ada Obi), K/117`. */
export function describeStudents({ counts, students }: Understood): string {
  const examples = students.map(({ id, name }) => (name ? `${id} (${name})` : id));
  return `${plural(counts.students, 'student')}${counts.students > examples.length ? ', such as' : ':'} ${examples.join(', ')}`;
}

/** What the job comes to: its students, its courses, its cohorts and a few rows. */
export function UnderstoodView({ understood }: { understood: Understood }): VNode {
  const { counts, courses, cohorts, sample } = cutShort(understood);
  const rest = (count: number, listed: unknown[], noun: string): Child =>
    count > listed.length && p({ class: 'quiet' }, `and ${plural(count - listed.length, `more ${noun}`)}`);
  return section(
    { class: 'understood' },
    h2('What was understood'),
    p(`${describeStudents(understood)}.`),
    h3(plural(counts.courses, 'course'), ' ', small("with the range of each one's marks")),
    ul(
      { class: `understood-courses${courses.some(({ code }) => code.length > LONGEST_CODE) ? ' by-name' : ''}` },
      courses.map(courseLine),
    ),
    rest(counts.courses, courses, 'course'),
    h3(`${counts.cohorts.toLocaleString('en')} ${counts.cohorts === 1 ? 'class' : 'classes'}`),
    ul({ class: 'understood-cohorts' }, cohorts.map(cohortLine)),
    rest(counts.cohorts, cohorts, 'cohort'),
    sampleTable(sample),
  );
}

function courseLine(course: CourseMarks): VNode {
  const { code, title, registrations } = course;
  const students = span({ class: 'quiet' }, plural(registrations, 'student'));
  return li({ title: title || undefined }, b(code), ' ', span(describeMarks(course)), ' ', students);
}

function cohortLine({ name, students, courses }: Understood['cohorts'][number]): VNode {
  return li(b(name), `: ${plural(students, 'student')}, ${plural(courses, 'course')}`);
}

function sampleTable({ cohort, courses, moreCourses, rows }: SampleRows): Child {
  const cell = (mark: string | null): VNode => (mark === null ? td({ class: 'not-registered' }, '–') : td(mark));
  const lines = rows.map(({ id, name, marks }) => tr(td(id), td(name), marks.map(cell)));
  const more = moreCourses > 0 && ` These students take ${plural(moreCourses, 'more course')}.`;
  return [
    h3('A few rows as they will print ', small(cohort)),
    scrolling('A few rows', table(thead(tr(columnHeads(['Id', 'Name', ...courses]))), tbody(lines))),
    p({ class: 'quiet' }, 'A dash: not registered. Blank: no mark yet.', more),
  ];
}
