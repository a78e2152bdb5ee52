import { cellName, lettersOf } from '../../problem/address.ts';
import type { Cell, Worksheet } from './cells.ts';
import { printSetup } from './print-setup.ts';
import { heightOf } from './sizes.ts';
import type { Styles } from './styles.ts';
import { listOf, SPREADSHEET } from './xml.ts';

/** What the worksheets of a workbook share. Writing one adds to `styles` and `strings`. */
export interface Shared {
  styles: Styles;
  strings: Map<string, number>;
  signatures: string[];
}

/** The elements stand in the order that the schema demands. */
export function worksheetXml(worksheet: Worksheet, { styles, strings, signatures }: Shared): string {
  const { widths, breaks } = worksheet;
  const letters = widths.map((_, column) => lettersOf(column));
  const merges: string[] = [];
  const contentOf = ({ value }: Cell): string => {
    if (value === '') return '/>';
    if (typeof value === 'number') return `><v>${value}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return ` t="s"><v>${strings.get(value)}</v></c>`;
  };
  const rows = worksheet.rows.map((cells, index) => {
    const [line, height] = [index + 1, heightOf(cells, widths)];
    const parts = [`<row r="${line}"${height ? ` ht="${height}" customHeight="1"` : ''}>`];
    let column = 0;
    for (const cell of cells) {
      const [style, end] = [styles.numberOf(cell), column + (cell.span ?? 1)];
      if (end > column + 1) merges.push(`<mergeCell ref="${cellName(column, line)}:${cellName(end - 1, line)}"/>`);
      parts.push(`<c r="${letters[column]}${line}" s="${style}"${contentOf(cell)}`);
      // The covered cells carry the rest of the border.
      while (++column < end) parts.push(`<c r="${letters[column]}${line}" s="${style}"/>`);
    }
    return `${parts.join('')}</row>`;
  });
  const columns = widths.map(
    (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${Number(width.toFixed(3))}" customWidth="1"/>`,
  );
  return `<worksheet ${SPREADSHEET}>${[
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    `<dimension ref="A1:${cellName(widths.length - 1, rows.length)}"/>`,
    `<sheetViews><sheetView workbookViewId="0">${paneOf(worksheet)}</sheetView></sheetViews>`,
    `<cols>${columns.join('')}</cols>`,
    `<sheetData>${rows.join('')}</sheetData>`,
    listOf('mergeCells', merges),
    printSetup(breaks, signatures),
  ].join('')}</worksheet>`;
}

function paneOf({ frozenRows, frozenColumns }: Worksheet): string {
  const split = frozenColumns > 0 ? `xSplit="${frozenColumns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  return `<pane ySplit="${frozenRows}" ${split} topLeftCell="${cellName(frozenColumns, frozenRows + 1)}" state="frozen"/>`;
}
