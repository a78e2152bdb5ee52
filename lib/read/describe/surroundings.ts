// What a described table takes from outside its own rows: a named cell, its file's name, or its letterhead.
import { columnOf } from '../../problem/address.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Grid, Row } from '../formats/grid.ts';
import { FACTS, type Facts } from '../layout/layout.ts';
import { type Letterhead, letterheadBetween, overlay } from '../sniff/tables/letterhead.ts';
import { hasStatisticLabel, isLetterhead, lineOf } from '../sniff/tables/lines.ts';
import { baseName } from '../sniff/tables/one-course.ts';
import { cleanCourseCode, cleanLabel } from '../values.ts';
import { courseIn, textAt } from './texts.ts';

export interface Surroundings {
  grid: Grid;
  catalogue: Catalogue;
  /** The rows above its header. */
  titles: Row[];
  /** The rows since any table last took one. */
  above: Row[];
  /** The letterhead of the table above, which holds until a title says otherwise. */
  earlier?: Letterhead;
}

/** The facts that an entry gives, itself or by `from`. One whose cell is blank is left out. */
export function factsGiven(setting: TableSetting, { grid, titles }: Surroundings): Facts {
  const textOf = (place: string): string => {
    if (place === 'file') return baseName(grid.file);
    if (place === 'worksheet') return cleanLabel(grid.worksheet ?? '');
    const row = titles.find(({ line }) => line === Number(place.replace(/\D/g, '')));
    return textAt(row, columnOf(place)).replace(/^[^:\d]*: ?/, '');
  };
  const facts = FACTS.flatMap((fact): [string, string][] => {
    const [told, place] = [setting[fact], setting.from?.[fact]];
    if (told !== undefined) return [[fact, fact === 'course' ? cleanCourseCode(String(told)) : String(told)]];
    const text = place === undefined ? '' : textOf(place);
    const value = fact === 'course' ? (courseIn(text, setting.codeWords) ?? cleanCourseCode(text)) : text;
    return value === '' ? [] : [[fact, value]];
  });
  return Object.fromEntries(facts);
}

/** Undefined where the entry says that the titles above the table are not to be read. */
export function letterheadOf(
  { like, letterhead = like !== undefined }: TableSetting,
  between: [number, number] | undefined,
  { above, catalogue, earlier }: Surroundings,
): Letterhead | undefined {
  if (!letterhead) return undefined;
  const titles = above
    .map(lineOf)
    .filter((line) => !hasStatisticLabel(line) && (isLetterhead(line) || line.filled.length < 5));
  return overlay(earlier, letterheadBetween(titles, between, catalogue), true);
}
