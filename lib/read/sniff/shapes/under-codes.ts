// Finds whether each student has a row of codes, with the marks in the rows under it.

import { cellName } from '../../../problem/address.ts';
import type { TableSetting } from '../../../problem/question.ts';
import type { Doubt } from '../../layout/ask.ts';
import type { Layout } from '../../layout/layout.ts';
import type { Block } from '../tables/block.ts';
import type { Line } from '../tables/lines.ts';
import { isGrade, isMarkLike, numberIn } from '../words/cell-kinds.ts';
import { isUsualCode } from '../words/course-codes.ts';

const MOST = 0.8;
const MOST_ROWS = 6;
/** Units and grade points are no greater. */
const SMALL = 10;

export interface UnderCodes {
  /** The rows of codes. */
  body: Line[];
  holds: Layout['underCodes'];
  doubts: Doubt[];
}

export function findUnderCodes({ body, loose, key }: Block, setting: TableSetting): UnderCodes | undefined {
  const codesIn = ({ cells, filled }: Line): number[] => filled.filter((at) => at > key && isUsualCode(cells[at]));
  if (setting.underCodes?.length === 0 || codesIn(body[0]).length < (setting.underCodes ? 1 : 2)) return undefined;
  const coded = body.filter((line) => codesIn(line).length > 0);
  if (setting.underCodes) return { body: coded, holds: setting.underCodes, doubts: [] };

  const byLine = new Map([...body, ...loose].map((line) => [line.line, line]));
  const rows: string[][] = [];
  while (rows.length < MOST_ROWS) {
    const under = coded.flatMap((line) => {
      const cells = byLine.get(line.line + rows.length + 1)?.cells ?? [];
      const texts = codesIn(line).flatMap((column) => cells[column] || []);
      const isOwn = !cells[key] || cells[key] === line.cells[key];
      return isOwn && texts.length > 0 && texts.every(isMarkLike) ? [texts] : [];
    });
    if (under.length < coded.length * MOST) break;
    rows.push(under.flat());
  }
  if (rows.length === 0) return undefined;

  const offsets = [...rows.keys()];
  const grades = offsets.findLast((at) => rows[at].filter(isGrade).length * 2 > rows[at].length);
  const numeric = offsets.filter((at) => rows[at].some((text) => numberIn(text) >= 0));
  const large = numeric.filter((at) => rows[at].some((text) => numberIn(text) > SMALL));
  const holdsWith = (scores?: number): NonNullable<TableSetting['underCodes']> =>
    offsets.map((at) => (at === scores ? 'score' : at === grades ? 'grade' : 'ignored'));
  if (large.length === 1 || numeric.length === 0) return { body: coded, holds: holdsWith(large[0]), doubts: [] };
  const lineAt = (offset: number): number => coded[0].line + offset + 1;
  const doubt: Doubt = {
    cells: numeric.map((at) => cellName(codesIn(coded[0])[0], lineAt(at))),
    what: "Numbers stand under each student's codes, and no row of them is plainly the total.",
    remedy: 'Delete the rows of numbers that are not whole marks.',
    choices: [
      ...numeric
        .toReversed()
        .map((at): Doubt['choices'][number] => [`The scores are in line ${lineAt(at)}`, { underCodes: holdsWith(at) }]),
      ['None is a score', { underCodes: holdsWith() }],
    ],
  };
  return { body: coded, holds: offsets.map(() => 'unsure'), doubts: [doubt] };
}
