// Reads a header of any number of rows into what stands over each column.
import type { Catalogue } from '../../catalogue.ts';
import { numberIn } from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldNamed, hintsAt, namesField, remembering } from '../words/header-words.ts';
import { labelHolds, markLabel } from '../words/mark-words.ts';
import { isDetail, isNamePart, isSerialHeader } from '../words/no-mark-words.ts';
import { NO_HEADER } from '../words/systems.ts';
import type { Header } from './header-rows.ts';
import { type Line, textsOf, unitsIn } from './lines.ts';

export interface Heading {
  /** Every text over the column, from the top, with those that reach over it from the left. */
  texts: string[];
  /** The one of them that says most of what the column holds. */
  label: string;
  /** All of them, as one header to show. */
  header: string;
  units?: string;
  maximum?: number;
  /** It has no text of its own, and a merged cell shows whose it is. */
  merged: boolean;
}

export function readHeadings({ rows, main }: Header, width: number, catalogue: Catalogue): Heading[] {
  const facts = new Map(rows.flatMap((line) => (line === main ? [] : [[line, factIn(line, main)] as const])));
  const stack = rows.filter((line) => !facts.get(line));
  const own = stack.map(({ cells }) =>
    Array.from({ length: width }, (_, column) => (NO_HEADER.test(cells[column] ?? '') ? '' : (cells[column] ?? ''))),
  );

  // After a test and before no student, `SN` is an exam and no serial number.
  const isAfterPart = (row: string[], at: number): boolean =>
    labelHolds(row[at - 1] ?? '', 'part') && !hintsAt(row[at + 1] ?? '', 'student', 'name');
  const isAmongMarks = (text: string): boolean =>
    own.some((row) => row.some((one, at) => one === text && isAfterPart(row, at)));
  const isOfStudent = remembering((text) => describesStudent(text) && !(isSerialHeader(text) && isAmongMarks(text)));
  const spread = own.map((_, row) => spreadRow(own, row, stack[row].spans, catalogue, isOfStudent));
  const mainTexts = main ? own[stack.indexOf(main)] : [];

  return Array.from({ length: width }, (_, column) => {
    const all = [...new Set(spread.map((row) => row[column]).filter(Boolean))];
    // `Semester` over `Credits` is a band.
    const isBand = (text: string): boolean =>
      fieldNamed(text)?.field === 'semester' &&
      all.slice(all.indexOf(text) + 1).some((lower) => markLabel(lower) || isDetail(lower));
    const field = [mainTexts[column] ?? '', ...all.toReversed()].find((text) => isOfStudent(text) && !isBand(text));
    const texts = field ? [field] : all;
    const label = field ?? labelAmong(texts, mainTexts[column] ?? '', catalogue);
    const figureOf = (kind: string): string | undefined =>
      [...facts].find(([line, fact]) => fact === kind && /\d/.test(line.cells[column] ?? ''))?.[0].cells[column];
    const units = figureOf('units');
    return {
      texts,
      label,
      header: texts.join(' '),
      units: units && (unitsIn(units) ?? units.replace(/[()]/g, '')),
      maximum: Number(figureOf('maximum')?.replace(/[()%]/g, '')) || undefined,
      merged: texts.length > 0 && own.every((row) => row[column] === ''),
    };
  });
}

/** These belong to no course, whatever stands over them. */
function describesStudent(text: string): boolean {
  const isField = namesField(text, 'student', 'name', 'programme', 'level', 'session', 'semester');
  return isField || isNamePart(text) || (isSerialHeader(text) && text.length > 1);
}

function labelAmong(texts: string[], main: string, catalogue: Catalogue): string {
  const lowestFirst = texts.toReversed();
  const isCourse = (text: string): boolean => courseInHeader(text, catalogue) !== undefined;
  const known = lowestFirst.find((text) => !isCourse(text) && (markLabel(text) || fieldNamed(text) || isDetail(text)));
  // `Scores` over `Oral` and `Written` does not make each of them the score.
  // Nor does `Courses` over a row of codes make its first column a column of courses.
  const isOverCode = known !== undefined && isCourse(lowestFirst[0]) && !markLabel(known);
  const isHeading = isOverCode || (known !== undefined && known !== lowestFirst[0] && known !== main);
  return (
    (isHeading ? undefined : known) ?? (texts.some(isCourse) ? undefined : main || undefined) ?? lowestFirst[0] ?? ''
  );
}

/** What a row of numbers in a header gives for each course. */
function factIn(line: Line, main: Line | undefined): 'units' | 'maximum' | 'other' | undefined {
  const texts = line.filled
    .filter((column) => line.cells[column] !== main?.cells[column])
    .map((column) => line.cells[column]);
  if (texts.length > 0 && texts.every(unitsIn)) return 'units';
  const figureOf = (text: string): number => numberIn(unitsIn(text) ?? text.replace(/[()]/g, ''));
  const numbers = texts.map(figureOf).filter((number) => number >= 0);
  const words = texts.filter((text) => Number.isNaN(figureOf(text)));
  if (numbers.length === 0 || words.length > Math.max(1, numbers.length / 2)) return undefined;
  const holds = words.map((word) => markLabel(word)?.holds).find(Boolean);
  if (holds === 'units' || /unit|credit/i.test(words[0] ?? '')) return 'units';
  if (numbers.every((number) => number > 100 && number % 50 !== 0)) return undefined;
  if (holds === 'maximum' && !/pass|min/i.test(words[0])) return 'maximum';
  if (words.length > 0 && textsOf(line)[0] === words[0]) return 'other';
  if (numbers.every((number) => number < 10)) return 'units';
  return numbers.every((number) => number % 5 === 0) ? 'maximum' : 'other';
}

/**
 * A row's texts, each over all the columns that it heads. A merged cell says which those are. Elsewhere a text
 * reaches over the blanks to its right, for as long as the labels under them look like one course's.
 */
function spreadRow(
  rows: string[][],
  row: number,
  spans: Line['spans'],
  catalogue: Catalogue,
  isOfStudent: (text: string) => boolean,
): string[] {
  const texts = [...rows[row]];
  const lower = texts.map(
    (text, column) => rows.slice(row + 1).findLast((other) => other[column] && other[column] !== text)?.[column] ?? '',
  );
  const counts = new Map<string, number>();
  for (const label of lower) counts.set(label, (counts.get(label) ?? 0) + 1);
  const repeats = (label: string): boolean => label !== '' && (counts.get(label) ?? 0) > 1;
  const anyRepeats = lower.some(repeats);
  const starts = [...texts.keys()].filter((column) => texts[column] !== '' && !isOfStudent(texts[column]));
  const isCode = (text: string): boolean => courseInHeader(text, catalogue) !== undefined;
  const isFree = (column: number): boolean =>
    texts[column] === '' &&
    lower[column] !== '' &&
    !isOfStudent(lower[column]) &&
    !rows.slice(0, row).some((upper) => upper[column]);

  for (const [from, to] of spans ?? [])
    if (!isOfStudent(texts[from] ?? '')) texts.fill(rows[row][from] ?? '', from + 1, to + 1);
  const unmerged = starts.filter((column) => !spans?.some(([from]) => from === column));
  const overRepeats = unmerged.filter((column) => repeats(lower[column]));
  const lead = leadOf(overRepeats, lower, (column) => isFree(column) && repeats(lower[column]));
  const firsts = new Map(unmerged.map((start) => [start, lead ? groupStart(start, lead, lower, isFree) : start]));
  for (const [start, first] of firsts) texts.fill(texts[start], first, start);
  const lastCode = starts.findLast((column) => isCode(rows[row][column])) ?? -1;

  // Where every heading stands over one label twice, both are its own.
  const isOverPair = (start: number): boolean => isFree(start + 1) && lower[start + 1] === lower[start];
  const overLabels = unmerged.filter((start) => lower[start] !== '');
  if (overLabels.length > 1 && overLabels.every(isOverPair))
    for (const start of overLabels) texts[start + 1] = texts[start];

  for (const [start, first] of firsts) {
    const text = texts[start];
    const seen = new Set(lower.slice(first, start + 1));
    const owns = (column: number): boolean => {
      const label = lower[column];
      if (!isFree(column) || seen.has(label)) return false;
      if (!isCode(text)) return repeats(label) || (markLabel(text) !== undefined && markLabel(label) !== undefined);
      const isWithin = column < lastCode || (!anyRepeats && markLabel(label) !== undefined);
      return !isCode(label) && (repeats(label) || (isWithin && !isDetail(label)));
    };
    for (let column = start + 1; lower[start] !== '' && owns(column); column++) {
      // A resit may have a grade of its own.
      if (markLabel(lower[column])?.holds === 'resit') seen.clear();
      seen.add(lower[column]);
      texts[column] = text;
    }
  }
  return texts;
}

/** The label that starts each group, where the first heading stands in the middle of its own. */
function leadOf(starts: number[], lower: string[], isUnclaimed: (column: number) => boolean): string | undefined {
  let first = starts[0];
  while (first > 0 && isUnclaimed(first - 1) && !lower.slice(first, starts[0] + 1).includes(lower[first - 1])) first--;
  const offset = starts[0] - first;
  const holdsForAll =
    starts.length > 1 &&
    starts.every((start) => lower.slice(Math.max(0, start - offset - 1), start + 1).includes(lower[first]));
  return offset > 0 && holdsForAll ? lower[first] : undefined;
}

function groupStart(start: number, lead: string, lower: string[], isFree: (column: number) => boolean): number {
  let first = start;
  while (lower[first] !== lead && isFree(first - 1)) first--;
  return lower[first] === lead ? first : start;
}
