// Finds the rows by which a table is judged.
import type { Row } from '../../formats/grid.ts';
import { isKey, isNothing, outlineOf } from '../words/cell-kinds.ts';
import { markLabel } from '../words/mark-words.ts';
import type { Block, SniffContext } from './block.ts';
import { isRowOfCodes, studentHeaderIn } from './find-start.ts';
import type { Header } from './header-rows.ts';
import {
  hasStatisticLabel,
  holdsNameAndGrades,
  isLetterhead,
  isPhrase,
  isWordy,
  type Line,
  lineOf,
  signatureOf,
} from './lines.ts';

/** The rows from `at` that are plainly of one table. It stops at the first that might not be. */
export function bodyFrom(
  context: SniffContext,
  rows: Row[],
  at: number,
  key: number,
  most: number,
  header?: Header,
): Pick<Block, 'body' | 'loose'> {
  const { settings, options, catalogue } = context;
  const first = lineOf(rows[at]);
  const hasDigits = /\d/.test(first.cells[key] ?? '');
  const known = header?.rows.map((line) => `${signatureOf(line)}\n`) ?? [];
  // On a later page the header comes without that of any statistics beside it.
  const repeatsHeader = (line: Line): boolean => {
    const own = `${signatureOf(line)}\n`;
    return known.some((row) => (line.filled.length > 2 ? row.startsWith(own) : row === own));
  };
  const [body, loose]: Line[][] = [[first], []];
  let afterGap = false;
  for (let next = at + 1; next < rows.length && next < at + most; next++) {
    const line = lineOf(rows[next]);
    const id = line.cells[key] ?? '';
    const fate = settings.fateOf(line.line);
    afterGap ||= !context.grid.delimited && line.line > rows[next - 1].line + 1;
    if (settings.startsTable(line.line)) break;
    if (fate === 'skipped' || repeatsHeader(line) || (!fate && isNothing(id) && isKey(first.cells[key] ?? '')))
      continue;
    if (line.filled.length === 0 || (!fate && hasStatisticLabel(line) && !isKey(id) && !sharesRowLabels(line, first))) {
      afterGap = true;
      continue;
    }
    if (hasDigits && !afterGap && holdsNameAndGrades(line, key)) {
      loose.push(line);
      continue;
    }
    const isAlike =
      hasDigits &&
      !line.cells[key - 1]?.endsWith(':') &&
      (outlineOf(id) === outlineOf(first.cells[key]) || (!afterGap && isKey(id) && !isWordy(line)));
    if (!fate && !isAlike) {
      const isHeading =
        id === ''
          ? isRowOfCodes(line, catalogue)
          : studentHeaderIn(line, options) >= 0 || (isWordy(line) && !isWordy(first));
      if (
        afterGap ||
        isHeading ||
        (isLetterhead(line) && !(isPhrase(line) && isKey(line.cells[line.filled[0]]) && id === ''))
      )
        break;
    }
    if (id === '') loose.push(line);
    else if (fate || isAlike || !hasDigits || isKey(id)) body.push(line);
    afterGap = false;
  }
  return { body, loose };
}

/** Under a student's row labelled `CA`, the row labelled `Total` is that student's too. */
function sharesRowLabels({ cells, filled: [column] }: Line, first: Line): boolean {
  return markLabel(cells[column]) !== undefined && markLabel(first.cells[column] ?? '')?.holds === 'part';
}
