// Sorts the lines above a table's first row into its header and its letterhead.
import type { Catalogue } from '../../catalogue.ts';
import { isKey, isMarkLike, numberIn } from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldHinted, hintsAt } from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';
import { isColumnNumbers } from './find-start.ts';
import {
  hasStatisticLabel,
  isLabelled,
  isLetterhead,
  isPhrase,
  type Line,
  lineFrom,
  textsOf,
  unitsIn,
} from './lines.ts';

export interface Header {
  /** From the top. */
  rows: Line[];
  /** The one of them that heads the student's column. */
  main?: Line;
}

/** How far a header reaches above or below its main row, with units and titles between. */
const MOST_ROWS = 5;

/** `above` holds the filled lines since the last table, and `named` is the one that names the student's column. */
export function findHeader(above: Line[], key: number, named: Line | undefined, catalogue: Catalogue): Header {
  const main = named ?? mainRow(above.slice(-MOST_ROWS - 1), key);
  if (!main) return { rows: [] };
  const at = above.indexOf(main);
  const codesIn = (line: Line): number => textsOf(line).filter((text) => courseInHeader(text, catalogue)).length;
  const isLabel = (line: Line): boolean => line.filled[0] > key && textsOf(line)[0].length < 12;
  const lower = above
    .slice(at + 1)
    .filter((line) => !isLabelled(line) && (!isPhrase(line) || isLabel(line)) && !isColumnNumbers(line));

  const upper: Line[] = [];
  for (const line of above.slice(Math.max(0, at - MOST_ROWS), at).reverse()) {
    const gap = (upper[0] ?? main).line - line.line;
    const isLoneCode = isPhrase(line) && line.filled[0] > key && codesIn(line) === 1 && codesIn(main) > 0;
    if (gap > 2 || !(isLoneCode || headsColumns(line, main, key) || (!isLetterhead(line) && codesIn(line) > 1))) {
      // A single title, over one course of several, may lie between the codes and their labels.
      if (gap === 1 && isPhrase(line) && line.filled[0] > key + 1 && upper.length === 0) upper.unshift(line);
      else break;
    } else upper.unshift(line);
  }
  // One code, over columns of which none repeats, is the whole table's course.
  const labels = [main, ...lower].flatMap((line) => [...new Set(line === main ? [] : textsOf(line))]);
  const repeats = [main, ...lower].some(
    (line) => new Set(textsOf(line)).size < line.filled.length && line.filled.length > 2,
  );
  const codes = upper.reduce((sum, line) => sum + codesIn(line), 0);
  const isTitle =
    codes === 1 && !repeats && codesIn(main) === 0 && !labels.some((text) => courseInHeader(text, catalogue));
  const isTitleLine = (line: Line): boolean => isPhrase(line) && codesIn(line) === 0;
  const kept = upper.filter(
    (line) => (isTitle ? codesIn(line) === 0 : true) && (upper.length > 1 || !isTitleLine(line)),
  );
  return { rows: [...kept, main, ...lower], main };
}

/** The nearest row with a word over the key column; else the nearest row of labels. */
function mainRow(near: Line[], key: number): Line | undefined {
  const lastTitle = near.findLastIndex(
    (line, index) => isLetterhead(line) && index < near.length - 1 && line.filled[0] <= key,
  );
  const rows = near.slice(lastTitle + 1).filter((line) => !isLetterhead(line));
  const isFactRow = (line: Line): boolean =>
    textsOf(line).filter((text) => numberIn(text) >= 0 && !isKey(text) && Number(text) <= 100).length * 2 >=
    line.filled.length;
  const labelled = rows.filter((line) => !isFactRow(line));
  const heads = labelled.filter(
    ({ cells }) => cells[key] && !isMarkLike(cells[key]) && !hintsAt(cells[key], 'title', 'status'),
  );
  return heads.findLast(({ cells }) => !/\d{3}/.test(cells[key])) ?? labelled.at(-1);
}

/** An upper row leaves the student's column blank, repeats its header, or uses it to say what the row holds. */
function headsColumns(line: Line, main: Line, key: number): boolean {
  if (isPhrase(line)) return false;
  const [label, ...rest] = textsOf(line);
  const holds = markLabel(label)?.holds;
  const isFacts = holds === 'units' || holds === 'maximum' || hintsAt(label, 'course', 'subject', 'title', 'status');
  // Its values then stand over the courses, where a letterhead would go on with another label.
  const hasMoreLabels = rest.some((text) => text.endsWith(':') || fieldHinted(text) === 'units');
  if (isFacts && !/: \S/.test(label) && rest.length > 1 && !hasMoreLabels) return line.filled[1] > key;
  if (isLabelled(line) || hasStatisticLabel(line)) return false;
  return line.filled.every((column) => column > key || line.cells[column] === main.cells[column]);
}

/** A block that has only new codes, or new labels, keeps the earlier header over the columns that it leaves blank. */
export function inheritHeader(earlier: Header, rows: Line[], keptBefore: number): Header {
  if (!earlier.main) return { rows, main: rows.at(-1) };
  const isSameHeight = rows.length >= earlier.rows.length;
  const first = Math.min(keptBefore, ...rows.map(({ filled }) => filled[0]));
  const left = earlier.rows.map((line) => lineFrom(line, line.cells.slice(0, first)));
  const main = left[earlier.rows.indexOf(earlier.main)];
  // Labels such as Score and Grade hold under the new codes too. Units were the old codes' own.
  const isLabel = (text: string): boolean => markLabel(text) !== undefined && !unitsIn(text);
  const labels = isSameHeight
    ? []
    : earlier.rows.filter((line) => textsOf(line).filter(isLabel).length > 1 && !textsOf(line).some(isKey));
  const right = labels.map((line) =>
    lineFrom(
      line,
      line.cells.map((cell, column) => (column < first || unitsIn(cell) ? '' : cell)),
    ),
  );
  return { rows: [...left.filter((line) => line === main || line.filled.length > 0), ...rows, ...right], main };
}
