import type { VNode } from 'preact';
import { describeMarks } from '../../publish/view/understood-view.ts';
import type { TableView } from './grid-view.ts';

/** Under the grid: what the table comes to, which changes with each of her clicks. */
export function YieldView({ table: { gives, summary }, isOfTop }: { table: TableView; isOfTop: boolean }): VNode {
  const { courses, students } = gives;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="yield" aria-label="What this table gives" tabIndex={0}>
      <p aria-live="polite">
        <b>This gives:</b> {isOfTop && 'in its first rows, '}
        {summary}
      </p>
      {students.length > 0 && (
        <table>
          <thead>
            <tr>
              <th scope="col">Id</th>
              <th scope="col">Name</th>
              {courses.map((course) => (
                <th key={course.code} scope="col">
                  {course.code} <span class="quiet">{course.marked > 0 ? describeMarks(course) : 'no marks'}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {students.map(({ id, name, marks }) => (
              <tr key={id}>
                <td>{id}</td>
                <td>{name}</td>
                {marks.map((mark, at) => (
                  <td key={at}>{mark ?? '–'}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
