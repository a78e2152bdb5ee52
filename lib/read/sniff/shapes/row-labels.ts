// Decides what each of a student's rows holds, where a column labels them.
import type { TableSetting } from '../../../problem/question.ts';
import { listWords, nameColumn } from '../../layout/ask.ts';
import type { Layout } from '../../layout/layout.ts';
import { type Claims, claim, guessed } from '../claims/claim.ts';
import type { Sample } from '../measure/sample.ts';
import { markLabel } from '../words/mark-words.ts';

const HOLDS: Record<string, Layout['rowLabels'][string]> = { score: 'marks', grade: 'grades', resit: 'resits' };
const MOST_OFFERED = 8;

export function findRowLabels(sample: Sample, { totalRow }: TableSetting): Layout['rowLabels'] {
  const [column] = sample.taken('row label');
  const labels = [...(column?.counts.keys() ?? [])];
  const found: Layout['rowLabels'] = {};
  for (const label of labels) {
    const holds = HOLDS[markLabel(label)?.holds ?? ''];
    if (label === totalRow?.toUpperCase()) found[label] = 'marks';
    else if (holds && !(totalRow && holds === 'marks')) found[label] = holds;
  }
  return found;
}

export function* askForTotalRow(sample: Sample, found: Layout['rowLabels']): Claims {
  const [column] = sample.taken('row label');
  const labels = [...(column?.counts.keys() ?? [])];
  if (labels.length === 0 || Object.values(found).includes('marks')) return;
  const offered = labels.filter((label) => !Object.hasOwn(found, label)).slice(0, MOST_OFFERED);
  const ground = guessed('no-total-row', "None of a student's rows is plainly the total.");
  for (const score of sample.taken('score')) yield claim(score, 'unsure', ground, score.decision?.course);
  yield {
    about: [column],
    what: `Of the rows labelled ${listWords(offered)} in ${nameColumn(column)}, none is plainly the total.`,
    remedy: 'Label each student\'s row of whole marks "Total".',
    choices: offered.map((label) => [`The total is ${label}`, { totalRow: label }]),
  };
}
