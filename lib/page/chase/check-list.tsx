import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Check } from '../../problem/checks.ts';
import { plural } from '../../problem/notices.ts';
import { Button } from '../ui/button.tsx';
import { type CheckActions, CourseChecks } from './course-checks.tsx';
import { byCourse, type Kind, matching } from './courses.ts';

const COURSES_A_PAGE = 20;
/** Fewer are all in sight. */
const FEWEST_TO_SEARCH = 10;

/** The checks, or those of one kind, by course and a page at a time. */
export function CheckList({ checks, kind, ...actions }: { checks: Check[]; kind?: Kind } & CheckActions): VNode {
  const [search, setSearch] = useState('');
  const [asked, setPage] = useState(0);
  const top = useRef<HTMLDivElement>(null);
  const courses = useMemo(() => byCourse(matching(checks, kind, search)), [checks, kind, search]);
  const last = Math.max(0, Math.ceil(courses.length / COURSES_A_PAGE) - 1);
  const page = Math.min(asked, last);
  const [from, to] = [page * COURSES_A_PAGE, Math.min(courses.length, (page + 1) * COURSES_A_PAGE)];
  const turn = (step: number): void => {
    setPage(page + step);
    top.current?.scrollIntoView();
  };
  const count =
    last > 0
      ? `Courses ${from + 1} to ${to} of ${courses.length.toLocaleString('en')}`
      : plural(courses.length, 'course');
  return (
    <div ref={top}>
      {(checks.length >= FEWEST_TO_SEARCH || search !== '') && (
        <div class="row chase-tools">
          <input
            type="search"
            aria-label="Find a course, an id or a name"
            placeholder="Find a course, an id or a name"
            value={search}
            onInput={(event) => {
              setSearch(event.currentTarget.value);
              setPage(0);
            }}
          />
          <span class="spacer" />
          <span class="quiet" role="status">
            {courses.length === 0 ? 'Nothing matches' : count}
          </span>
          {last > 0 && (
            <>
              <Button small disabled={page === 0} onClick={() => turn(-1)}>
                Previous courses
              </Button>
              <Button small disabled={page === last} onClick={() => turn(1)}>
                More courses
              </Button>
            </>
          )}
        </div>
      )}
      {courses.slice(from, to).map((list) => (
        <CourseChecks key={list.course} list={list} {...actions} />
      ))}
    </div>
  );
}
