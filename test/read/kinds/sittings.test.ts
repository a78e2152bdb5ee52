// Resits, and which grade is whose. All the data is synthetic.
import { describe, expect, test } from 'vitest';
import { eachInClass, reads } from '../../support/kinds.ts';
import { fileOf, outcomeOf } from '../../support/reading.ts';

describe('a resit', () =>
  reads({
    'has the final grade, and the first sitting its own': [
      'ACC201\nReg No|CW|UE|Total|Grade|SUP|Final Grade\nK/104|21|18|39|D|51|C\nK/117|18|45|63|B||B',
      'K/104 ACC201 39 / 51 D / C, K/117 ACC201 63 B',
      { uses: 'student, part, part, score, grade, resit, final grade' },
    ],
    'has the only grade, where that comes after it': [
      'Reg No|LW2101|||LW2102\n|1st Sit|Resit|Result|1st Sit|Resit|Result\nK/104|28|55|P|57||P\nK/117|69||P|31||F',
      'K/104 LW2101 28 / 55 – / P, K/104 LW2102 57 P, K/117 LW2101 69 P, K/117 LW2102 31 F',
    ],
    'has no grade that comes before it': [
      'ACC201\nReg No|Score|Grade|2nd Sit\nK/104|31|F|52\nK/117|63|B|',
      'K/104 ACC201 31 / 52 F / –, K/117 ACC201 63 B',
    ],
    'is a grade where the course has only grades': [
      'ACC201\nReg No|Final Grade|Re-Exam\nK/104|4.00|3.00\nK/117|1.75|',
      'K/104 ACC201 4.00 / 3.00, K/117 ACC201 1.75',
    ],
    'may be a row with its own type of exam': [
      'Reg No|Course|Exam Type|Year Mark|Exam Mark|Final Mark\nK/104|GEO301|S|51|60|50\nK/104|GEO301|N|51|42|46\nK/117|GEO301|N|66|57|61',
      'K/104 GEO301 46 / 50, K/117 GEO301 61',
    ],
  }));

test('a column that few students have is no part of a total that it spoils', async () => {
  const rows = eachInClass(({ id, test, exam }, row) => `${id}|${test}|${exam}|${test + exam}|${row === 3 ? 52 : ''}`);
  const { questions } = await outcomeOf(fileOf(`ACC201\nReg No|CA|Exam|Total|Marudio\n${rows}`));
  expect(questions.map(({ message }) => message)).toEqual([expect.stringContaining('"Marudio" holds what look like')]);
});
