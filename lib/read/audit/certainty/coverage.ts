// Does the entry that confirms a table speak for all of it? A column may have been added since.
import { cellName } from '../../../problem/address.ts';
import { ANY_COLUMNS } from '../../layout/description.ts';
import { columnsFor, type LayoutColumn } from '../../layout/layout.ts';
import { filledColumns } from './columns.ts';
import { type Check, isTold, named } from './evidence.ts';
import { squeezed } from './words.ts';

export const entryCoversAll: Check = (evidence) => {
  const { layout } = evidence.table;
  const hasOneRow = layout.headerLines.length === 1;
  const isAmong = (texts: string[], { header }: LayoutColumn): boolean =>
    texts.map(squeezed).some((text) => (hasOneRow ? squeezed(header) === text : squeezed(header).includes(text)));
  const key = layout.columns.find(({ index }) => index === layout.key);
  const likes = evidence.settings.flatMap(({ like, confirmed }) =>
    like && confirmed && key && isAmong(like, key) ? [like.filter((text) => text !== ANY_COLUMNS)] : [],
  );
  const hasOwnEntry = evidence.settings.some(
    ({ at, confirmed }) => confirmed && at === cellName(layout.key, layout.firstLine),
  );
  // An entry for one table that does not name its columns confirms them as they are read.
  const namesColumns = columnsFor(layout, 'student').some(isTold);
  const isCovered = (column: LayoutColumn): boolean => {
    if (likes.length > 0 && !hasOwnEntry) return likes.some((like) => isAmong(like, column));
    return column.use === 'ignored' ? column.by !== 'settings' : !namesColumns;
  };
  return filledColumns(evidence)
    .filter((column) => !isTold(column) && !isCovered(column))
    .map((column) => `${named(column)} is not in the entry that confirms this layout.`);
};
