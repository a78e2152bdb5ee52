// The picture's words, which `reading.html` and the terminal share.
import { lettersOf } from '../../problem/address.ts';
import { plural } from '../../problem/notices.ts';
import type { ColumnPicture, Picture } from '../../problem/picture.ts';

/** In a table with no more, each column that is of no one course has a line to itself. */
const FEW_COLUMNS = 16;
const NAMED_IN_A_FOLD = 3;

export function describeTables({ counts }: Picture): string {
  return `${plural(counts.read, 'table')} read, ${counts['left out']} left out, and ${counts.question} with a question, in ${plural(counts.layouts, 'layout')}.`;
}

/** Gathers the columns that one rule took for one use in several courses, so that a wide table takes a few lines. */
function foldColumns(columns: ColumnPicture[]): ColumnPicture[][] {
  const alike = new Map<string | number, ColumnPicture[]>();
  for (const column of columns) {
    const repeats = column.label !== column.use || columns.length > FEW_COLUMNS;
    const key = repeats ? `${column.use}\n${column.rule}\n${column.label === column.use}` : column.index;
    alike.set(key, [...(alike.get(key) ?? []), column]);
  }
  return [...alike.values()]
    .flatMap((group) => (group.length > 2 ? [group] : group.map((column) => [column])))
    .sort(([a], [b]) => a.index - b.index);
}

/** One column, or several that were taken for the same by one rule. */
export interface ColumnLine extends Pick<ColumnPicture, 'header' | 'label' | 'tone' | 'because' | 'rule' | 'examples'> {
  letters: string;
}

export function columnLines(columns: ColumnPicture[]): ColumnLine[] {
  return foldColumns(columns).map((group) => {
    const [first] = group;
    if (group.length === 1) return { ...first, letters: lettersOf(first.index) };
    const last = group[group.length - 1];
    const isRange = last.index - first.index === group.length - 1;
    const some = (texts: string[]): string =>
      texts.slice(0, NAMED_IN_A_FOLD).join(', ') + (texts.length > NAMED_IN_A_FOLD ? ', …' : '');
    return {
      ...first,
      letters: isRange
        ? `${lettersOf(first.index)}–${lettersOf(last.index)}`
        : some(group.map(({ index }) => lettersOf(index))),
      header: some(group.flatMap(({ header }) => header || [])),
      label: `${first.use}, ${group.length} columns`,
      because: `As for ${lettersOf(first.index)}: ${first.because}`,
    };
  });
}
