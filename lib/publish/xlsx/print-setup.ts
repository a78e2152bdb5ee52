import { widthFor } from './sizes.ts';
import { escapeText, listOf } from './xml.ts';

const A4 = 9;
/** Excel's limits on a footer's length and on a worksheet's page breaks. */
const LONGEST_FOOTER = 255;
const MOST_BREAKS = 1023;
/** In digits, and less than a page holds, since a footer's font may be larger than the cells'. */
const BESIDE_PAGE_NUMBER = 130;
const FOOTER_LINE_INCHES = 0.2;

/** A4 landscape, one page wide, and the signatures in the footer. */
export function printSetup(breaks: number[], signatures: string[]): string {
  const kept = breaks.slice(0, MOST_BREAKS).map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  const footer = footerFor(signatures);
  const bottom = (0.6 + FOOTER_LINE_INCHES * footer.split('\n').length).toFixed(1);
  return [
    `<pageMargins left="0.3" right="0.3" top="0.3" bottom="${bottom}" header="0.1" footer="0.3"/>`,
    `<pageSetup paperSize="${A4}" orientation="landscape" fitToWidth="1" fitToHeight="0"/>`,
    `<headerFooter><oddFooter>${escapeText(footer)}</oddFooter></headerFooter>`,
    listOf('rowBreaks', kept, ` manualBreakCount="${kept.length}"`),
  ].join('');
}

/**
 * A footer's parts print over each other, so the signatures wrap before they reach the page number.
 * In a footer `&` starts a command, and `&&` is an ampersand.
 */
function footerFor(signatures: string[]): string {
  const pages = '&RPage &P of &N';
  const room = Math.floor((LONGEST_FOOTER - pages.length - 2) / signatures.length);
  const places = signatures.map((signatory) => {
    let label = signatory;
    const isTooLong = (): boolean => label.replaceAll('&', '&&').length > room - 12 || !fits(label + '_'.repeat(24));
    while (isTooLong()) label = `${label.slice(0, -2)}…`;
    return `${label.replaceAll('&', '&&')} `.padEnd(Math.min(room - 2, label.length + 24), '_');
  });
  const lines: string[] = [];
  for (const place of places)
    lines.push(fits(`${lines.at(-1)}  ${place}`) && lines.length > 0 ? `${lines.pop()}  ${place}` : place);
  return `&L${lines.join('\n')}${pages}`;
}

function fits(line: string): boolean {
  return widthFor([line], Infinity) <= BESIDE_PAGE_NUMBER;
}
