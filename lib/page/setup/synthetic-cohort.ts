import { Scale } from '../../grade/scale.ts';
import type { Settings } from '../../pipeline/settings.ts';
import type { Cohort } from '../../problem/cohort.ts';

const STUDENTS = 8;
const COURSES = 6;

/** Students for the sample page while none of hers can be read. Their marks suit the scale. */
export function syntheticCohort({ grading, programme = 'Example programme', level = 2 }: Settings): Cohort {
  const scale = grading && new Scale(grading);
  const courses = Array.from({ length: COURSES }, (_, at) => ({
    code: `EXA${level}0${at + 1}`,
    year: level,
    units: '3',
  }));
  const markOf = (seed: number): { score: string } | { grade: string } => {
    if (scale && scale.passMark === undefined) return { grade: scale.bands[seed % scale.bands.length].grade };
    const fullMarks = Math.min(scale?.fullMarks ?? 100, 1000);
    return { score: String(Math.round(((35 + (seed % 53)) * fullMarks) / 100)) };
  };
  const students = Array.from({ length: STUDENTS }, (_, row) => ({
    id: `EX/00${row + 1}`,
    name: `Synthetic student ${row + 1}`,
    registrations: courses.map(({ code }, column) => ({ course: code, ...markOf(row * 17 + column * 29) })),
  }));
  return { id: 'sample', programme, level, courses, students };
}
