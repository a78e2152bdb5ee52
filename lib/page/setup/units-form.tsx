import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { plural } from '../../problem/notices.ts';
import type { CourseMarks } from '../../problem/picture.ts';
import { overview } from '../state/reading.ts';
import { tell } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { NumberField, TextField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { inUse } from './in-use.ts';
import { isAfterUnits, isUsable, lackingUnits, setUnits, typedUnits } from './units.ts';

const COURSES_A_PAGE = 15;

export function UnitsForm(): VNode | null {
  const courses = overview.value?.understood?.courses ?? [];
  const lacking = lackingUnits.value;
  const isNeeded = lacking.length > 0 && inUse.value.grading !== undefined;
  const [element, wasNeeded] = [useRef<HTMLDivElement>(null), useRef(false)];
  wasNeeded.current ||= isNeeded;
  useEffect(() => {
    if (!isAfterUnits.value) return;
    isAfterUnits.value = false;
    // The screen's heading takes the focus first.
    requestAnimationFrame(() => {
      element.current?.scrollIntoView();
      element.current?.querySelector('input')?.focus();
    });
  }, []);
  if (courses.length === 0) return null;
  return (
    <div ref={element} class="units-form">
      <Fold
        title="Units of each course"
        gist={lacking.length > 0 ? `None for ${plural(lacking.length, 'course')}` : 'Every course has its units'}
        needsHer={isNeeded}
        isOpen={wasNeeded.current}
      >
        <p class="field-hint">
          A GPA needs the units of every course. What you type here wins over what your files say.
        </p>
        <FillAll lacking={lacking} />
        <Courses courses={courses} />
      </Fold>
    </div>
  );
}

/** A course that has units for some of its students is left to her, since one number would overrule those. */
function FillAll({ lacking }: { lacking: CourseMarks[] }): VNode | null {
  const [{ value, error }, setState] = useState<{ value?: number; error?: string }>({});
  const empty = lacking.filter(({ units = [] }) => !units.some(isUsable));
  if (empty.length < 2) return null;
  function fill(event: Event): void {
    event.preventDefault();
    if ((event.currentTarget as Element).querySelector('[aria-invalid]')) return;
    const given = empty.map(({ code }): [string, number | undefined] => [code, value]);
    const refusal = value === undefined ? 'Fill this in.' : setUnits('Fill in the empty units', given, false);
    setState({ value, error: refusal });
    if (refusal) return;
    tell(`${plural(empty.length, 'course')} now have ${plural(value ?? 0, 'unit')}. Change any that differ.`);
    // This form goes, and the focus with it.
    (event.currentTarget as Element).parentElement?.querySelector<HTMLElement>('table input')?.focus();
  }
  return (
    <form class="adder" onSubmit={fill}>
      <NumberField label="The usual units" value={value} error={error} onChange={(own) => setState({ value: own })} />
      <Button submits>Fill the {empty.length.toLocaleString('en')} empty ones</Button>
    </form>
  );
}

function Courses({ courses }: { courses: CourseMarks[] }): VNode {
  const [search, setSearch] = useState('');
  const [asked, setPage] = useState(0);
  // No row moves while she types in it.
  const first = useMemo(() => new Set(lackingUnits.value.map(({ code }) => code)), [courses.length]);
  const fold = (text: string): string => text.toLowerCase().replace(/\s/g, '');
  const found = courses
    .filter(({ code, title = '' }) => fold(code + title).includes(fold(search)))
    .sort((a, b) => Number(first.has(b.code)) - Number(first.has(a.code)));
  const last = Math.max(0, Math.ceil(found.length / COURSES_A_PAGE) - 1);
  const page = Math.min(asked, last);
  const from = page * COURSES_A_PAGE;
  const shown = found.slice(from, from + COURSES_A_PAGE);
  function find(text: string): void {
    setSearch(text);
    setPage(0);
  }
  return (
    <>
      {courses.length > COURSES_A_PAGE && <TextField label="Find a course" value={search} onChange={find} />}
      <table class="list units" aria-label="Courses and their units">
        <tbody>
          {shown.map((course) => (
            <CourseRow key={course.code} course={course} />
          ))}
        </tbody>
      </table>
      {found.length === 0 && <p class="quiet">No course has that code or title.</p>}
      {last > 0 && (
        <div class="row">
          <span class="spacer quiet" role="status">
            {from + 1} to {from + shown.length} of {found.length.toLocaleString('en')}
          </span>
          <Button small disabled={page === 0} onClick={() => setPage(page - 1)}>
            Previous courses
          </Button>
          <Button small disabled={page === last} onClick={() => setPage(page + 1)}>
            More courses
          </Button>
        </div>
      )}
    </>
  );
}

function CourseRow({ course: { code, title, units = [] } }: { course: CourseMarks }): VNode {
  const [typed, given] = [typedUnits(code), units.filter(isUsable).join(' or ')];
  const isLacking = !units.every(isUsable);
  return (
    <tr>
      <th scope="row">
        {code} <span class="quiet">{title}</span>
      </th>
      <td class="number">
        {typed === undefined && isLacking && <span class="badge warn">{given ? `${given} for some` : 'None'}</span>}
        {typed === undefined && !isLacking && <span class="quiet">{given} in your files</span>}
      </td>
      <td>
        <NumberField
          label={`Units of ${code}`}
          unseenLabel
          width={4}
          value={typed}
          onChange={(value) => setUnits(`Change the units of ${code}`, [[code, value]], true)}
        />
      </td>
    </tr>
  );
}
