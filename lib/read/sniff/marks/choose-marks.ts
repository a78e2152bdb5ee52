import type { Claims } from '../claims/claim.ts';
import type { Sample } from '../measure/sample.ts';
import { takeGradeByValues, takeNamedGrade } from './choose-grade.ts';
import { askIfOnlyParts, setAsideOtherScores, setAsideStudentTotals, takeScore } from './choose-score.ts';
import { checkFactLabel, checkGradeLabel, checkScoreLabel } from './labels.ts';
import { MarkChoice, type MarkGroup } from './mark-choice.ts';
import { accountForLetters, accountForNumbers, askIfResitsDiffer, takeNamedParts, takeResits } from './other-marks.ts';
import { placeToldColumns, setAsideFacts, setAsideMaxima } from './set-aside-facts.ts';
import { askIfScoreTakesResitIn, setAsideFinalAfterResit, sortGradesBySitting } from './sittings.ts';

/** Decides, among the columns of one course, which is its score and which its grade. */
export function chooseMarks(sample: Sample, group: MarkGroup): void {
  let choice = new MarkChoice(sample, group).withLabels(checkFactLabel);
  const apply = (...rules: ((choice: MarkChoice) => Claims)[]): void => {
    for (const rule of rules) sample.weigh(rule(choice));
  };
  apply(placeToldColumns, setAsideFacts, setAsideMaxima, setAsideFinalAfterResit);
  choice = choice.withLabels(checkGradeLabel);
  apply(takeNamedGrade, setAsideOtherScores, setAsideStudentTotals);
  choice = choice.withLabels(checkScoreLabel);
  apply(takeScore, takeGradeByValues, askIfOnlyParts);
  apply(askIfResitsDiffer, takeResits, takeNamedParts, accountForLetters, accountForNumbers);
  apply(sortGradesBySitting, askIfScoreTakesResitIn);
}
