// What SheetJS does not tell of an ODS file, and what must be known before it makes every repeated cell.
import { LIMITS, overLimit, SAVE_AS } from '../limits.ts';
import type { Hidden } from './grid.ts';
import type { Spread } from './spread.ts';
import { visitXml } from './xml.ts';

export interface OdsSheet {
  isHidden: boolean;
  hidden: Hidden;
  /** The line and column of each formula with no result at all, which SheetJS takes for a blank. */
  uncalculated: [number, number][];
}

/** Refuses a file that repeats too much. */
export function outlineOds(name: string, xml: Buffer, spread: Spread): OdsSheet[] {
  const sheets: OdsSheet[] = [];
  const hiddenStyles = new Set<string>();
  let [style, line, column, cells] = ['', 1, 0, 0];
  let row = { count: 1, width: 0, filled: 0, characters: 0 };
  let cell = { count: 1, isFilled: false, hasFormula: false };
  visitXml(name, xml, {
    open(element, attributes) {
      const countOf = (attribute: string): number => Math.max(1, Number.parseInt(attributes[attribute], 10) || 1);
      const isHidden = /collapse|filter/.test(attributes['table:visibility'] ?? '');
      if (element === 'style') style = attributes['style:name'];
      else if (element === 'table-properties' && attributes['table:display'] === 'false') hiddenStyles.add(style);
      else if (element === 'table') {
        sheets.push({
          isHidden: hiddenStyles.has(attributes['table:style-name']),
          hidden: { lines: [], columns: [] },
          uncalculated: [],
        });
        [line, column] = [1, 0];
      } else if (element === 'table-column') {
        const count = countOf('table:number-columns-repeated');
        if (isHidden) sheets.at(-1)?.hidden.columns.push([column, column + count - 1]);
        column += count;
      } else if (element === 'table-row') {
        row = { count: countOf('table:number-rows-repeated'), width: 0, filled: 0, characters: 0 };
        if (isHidden) sheets.at(-1)?.hidden.lines.push([line, line + row.count - 1]);
        [line, column] = [line + row.count, 0];
      } else if (element.endsWith('table-cell')) {
        const [isFilled, hasFormula] = ['office:value-type' in attributes, 'table:formula' in attributes];
        cell = { count: countOf('table:number-columns-repeated'), isFilled, hasFormula };
      } else if (element === 'p') cell.isFilled = true;
      else if (element === 's') row.characters += cell.count * countOf('text:c');
    },
    close(element) {
      if (element.endsWith('table-cell')) {
        if (cell.hasFormula && !cell.isFilled) sheets.at(-1)?.uncalculated.push([line - row.count, column]);
        column += cell.count;
        if (cell.isFilled || cell.hasFormula) [row.width, row.filled] = [column, row.filled + cell.count];
      } else if (element === 'table-row') {
        cells += row.count * row.filled;
        if (cells > LIMITS.otherWorkbookCells)
          throw overLimit(name, LIMITS.otherWorkbookCells, 'cells of ODS', SAVE_AS);
        spread.spend(row.count, row.width, row.filled, row.characters);
      }
    },
  });
  return sheets;
}
