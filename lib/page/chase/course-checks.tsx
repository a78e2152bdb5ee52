import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Check } from '../../problem/checks.ts';
import type { CellSource } from '../../problem/cohort.ts';
import { plural } from '../../problem/notices.ts';
import { knownCourses, overview } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';
import { CopyButton } from './copy-button.tsx';
import { type CourseList, inHerWords, KIND_NAMES, letterOf, toneOf } from './courses.ts';
import { fieldToMerge } from './merge-dialog.tsx';
import { RivalFiles, type Settle } from './rival-files.tsx';

const ROWS_AT_FIRST = 8;
const ROWS_ADDED = 100;

export interface CheckActions {
  onOpen: (source: CellSource) => void;
  onMerge: (check: Check) => void;
  onSettle: Settle;
}

function titleOf(course: string): string | undefined {
  const read = overview.value?.understood?.courses.find(({ code }) => code === course);
  return read?.title || knownCourses.value.find(([code]) => code === course)?.[1].title;
}

/** One course's checks, which are one telephone call. */
export function CourseChecks({ list, ...actions }: { list: CourseList } & CheckActions): VNode {
  const { course, checks } = list;
  const [shown, setShown] = useState(ROWS_AT_FIRST);
  const [title, more] = [titleOf(course), checks.length - shown];
  const disputes = [...new Set(checks.flatMap(({ rivals }) => (rivals ? [rivals] : [])))].slice(0, ROWS_AT_FIRST);
  // The lecturer gets all of them, whatever she has searched for.
  const all = (): Check[] => overview.value?.checks.filter((check) => check.course === course) ?? [];
  return (
    <section class="chase-course">
      <div class="row">
        <h2>
          {course}{' '}
          <small>{[title, checks.length > 1 && plural(checks.length, 'thing')].filter(Boolean).join(' · ')}</small>
        </h2>
        <span class="spacer" />
        <CopyButton course={course} textOf={() => letterOf({ course, checks: all() }, title)} />
      </div>
      {disputes.map((rivals, at) => (
        <RivalFiles key={at} rivals={rivals} onSettle={actions.onSettle} />
      ))}
      <table class="list" aria-label={course}>
        <tbody>
          {checks.slice(0, shown).map((check, at) => (
            <CheckRow key={`${at} ${check.kind} ${check.student}`} check={check} {...actions} />
          ))}
        </tbody>
      </table>
      {checks.length > ROWS_AT_FIRST && (
        <Button small look="plain" onClick={() => setShown(more > 0 ? shown + ROWS_ADDED : ROWS_AT_FIRST)}>
          {describeMore(more)} <span class="unseen">in {course}</span>
        </Button>
      )}
    </section>
  );
}

function describeMore(more: number): string {
  if (more <= 0) return 'Show fewer';
  return `Show ${more > ROWS_ADDED ? `${ROWS_ADDED} of ` : ''}the other ${more.toLocaleString('en')}`;
}

function CheckRow({ check, onOpen, onMerge }: { check: Check } & CheckActions): VNode {
  const { kind, course, student, name, detail, source, sheet, sameAs } = check;
  const [cell, field] = [source ?? sheet, fieldToMerge(check)];
  const opening = source ? 'Open the cell' : 'Open the sheet';
  const merging = field === 'student' ? 'Same student…' : 'Came under another code…';
  const about = student ? `${student} in ${course}` : course;
  return (
    <tr>
      <td class="chase-kind">
        <span class={`badge ${toneOf(kind)}`}>{KIND_NAMES[kind]}</span>
      </td>
      <th scope="row" class="chase-student">
        {student ?? <span class="quiet">The whole course</span>} <span class="quiet">{name}</span>
      </th>
      <td>
        {inHerWords(detail)} {field === 'course' && sameAs && `Its marks may be those under ${sameAs.value}.`}
      </td>
      <td class="chase-actions">
        {field && (
          <Button small look="plain" label={`${merging} ${about}`} onClick={() => onMerge(check)}>
            {merging}
          </Button>
        )}
        {cell && (
          <Button small look="plain" label={`${opening}: ${about}`} title={cell.file} onClick={() => onOpen(cell)}>
            {opening}
          </Button>
        )}
      </td>
    </tr>
  );
}
