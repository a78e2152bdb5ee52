import type { Sample } from '../measure/sample.ts';
import { takeGradeByValues, takeNamedGrade } from './choose-grade.ts';
import { askIfOnlyParts, takeScore } from './choose-score.ts';
import { askIfScoreTakesResitIn, setAsideFinalAfterResit } from './final-after-resit.ts';
import { sortGradesBySitting } from './grades-by-sitting.ts';
import { MarkChoice, type MarkGroup } from './mark-choice.ts';
import { accountForRest } from './other-marks.ts';
import { setAsideFacts } from './set-aside-facts.ts';

/** Decides, among the columns of one course, which is its score and which its grade. */
export function chooseMarks(sample: Sample, group: MarkGroup): void {
  const choice = new MarkChoice(sample, group);
  setAsideFacts(choice);
  setAsideFinalAfterResit(choice);
  const grade = takeNamedGrade(choice);
  const score = takeScore(choice, grade);
  if (!grade) takeGradeByValues(choice, score);
  askIfOnlyParts(choice);
  accountForRest(choice, score, grade);
  sortGradesBySitting(choice);
  askIfScoreTakesResitIn(choice);
}
