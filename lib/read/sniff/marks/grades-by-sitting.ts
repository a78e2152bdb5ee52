// Decides which sitting each of a course's grades is for, where it has a column of resits.

import type { SampleColumn } from '../measure/sample.ts';
import type { MarkChoice } from './mark-choice.ts';

export function sortGradesBySitting(choice: MarkChoice): void {
  const { code, members } = choice.group;
  const [resit, grade] = [choice.decided('resit'), choice.decided('grade')];
  if (!resit || !grade || choice.decided('resit grade', 'final grade')) return;
  const isFree = (column: SampleColumn): boolean => column.decision?.by !== 'settings';
  const isOnlyGraded = !choice.decided('score', 'score and grade') && grade.holdsNumbers;
  if (resit.holdsGrades || isOnlyGraded) {
    // Both sittings must be in one field, to print side by side.
    if (isFree(resit)) resit.decide('resit grade', 'values', code);
    else if (isOnlyGraded && isFree(grade)) grade.decide('score', 'values', code);
    return;
  }
  // A grade before the resits is the first sitting's, and one after them takes them in.
  const others = members.flatMap(({ column, label }) =>
    label?.holds === 'grade' && column.decision?.use === 'ignored' && isFree(column) ? column : [],
  );
  const grades = [grade, ...others];
  const [first, last] = [
    grades.find(({ index }) => index < resit.index),
    grades.find(({ index }) => index > resit.index),
  ];
  if (!last || !isFree(grade)) return;
  first?.decide('grade', 'header', code);
  last.decide('final grade', 'header', code);
}
