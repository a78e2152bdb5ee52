import { type CourseFacts, columnsFor, courseInColumn, type Layout, MARK_USES, type Use } from '../layout/layout.ts';

/** The columns that give one registration in a row. */
export interface Slot extends CourseFacts {
  /** Its course is either always the same, or is in a column. */
  code?: string;
  courseColumn?: number;
  codeHasTitle: boolean;
  /** Everyone in the table is registered, with a mark or without. */
  always: boolean;
  columns: Partial<Record<Use, number[]>>;
  /** All its columns that can hold a mark, from the left. */
  marks: number[];
}

const MARKS: Use[] = [...MARK_USES, 'part', 'tick', 'unsure'];

export function slotsOf(layout: Layout): Slot[] {
  const slots = new Map<string | undefined, Slot>();
  const empty = (): Pick<Slot, 'columns' | 'marks'> => ({ columns: {}, marks: [] });
  const courses = columnsFor(layout, 'course', 'course and title');
  const isAlone = courses.length === 1 && layout.columns.every(({ course }) => course === undefined);
  for (const { index, use } of courses) {
    const slot = { ...empty(), courseColumn: index, codeHasTitle: use === 'course and title', always: isAlone };
    slots.set(isAlone ? undefined : courseInColumn(index), slot);
  }
  const { course: given } = layout.given;
  if (given !== undefined)
    slots.set(undefined, { ...empty(), ...layout.courses[given], code: given, codeHasTitle: false, always: true });

  for (const { index, use, course } of layout.columns) {
    if (course !== undefined && !slots.has(course))
      slots.set(course, {
        ...empty(),
        ...(Object.hasOwn(layout.courses, course) && layout.courses[course]),
        code: course,
        codeHasTitle: false,
        always: false,
      });
    const slot = slots.get(course);
    if (!slot || !(MARKS.includes(use) || use === 'units' || use === 'title' || use === 'maximum')) continue;
    slot.columns[use] = [...(slot.columns[use] ?? []), index];
    if (MARKS.includes(use)) slot.marks.push(index);
  }
  return [...slots.values()];
}
