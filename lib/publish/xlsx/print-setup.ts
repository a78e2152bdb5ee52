import { escapeText, listOf } from './xml.ts';

const A4 = 9;
/** Excel's limits on a footer's length and on a worksheet's page breaks. */
const LONGEST_FOOTER = 255;
const MOST_BREAKS = 1023;

/** A4 landscape, one page wide, and the signatures in the footer. */
export function printSetup(breaks: number[], signatures: string[]): string {
  const kept = breaks.slice(0, MOST_BREAKS).map((row) => `<brk id="${row}" max="16383" man="1"/>`);
  return [
    '<pageMargins left="0.3" right="0.3" top="0.3" bottom="0.8" header="0.1" footer="0.3"/>',
    `<pageSetup paperSize="${A4}" orientation="landscape" fitToWidth="1" fitToHeight="0"/>`,
    `<headerFooter><oddFooter>${escapeText(footerFor(signatures))}</oddFooter></headerFooter>`,
    listOf('rowBreaks', kept, ` manualBreakCount="${kept.length}"`),
  ].join('');
}

/** In a footer `&` starts a command, and `&&` is an ampersand. */
function footerFor(signatures: string[]): string {
  const pages = '&RPage &P of &N';
  const room = Math.floor((LONGEST_FOOTER - pages.length - 2) / signatures.length);
  const lines = signatures.map((signatory) => {
    let label = signatory;
    while (label.replaceAll('&', '&&').length > room - 12) label = `${label.slice(0, -2)}…`;
    return `${label.replaceAll('&', '&&')} `.padEnd(Math.min(room - 2, label.length + 24), '_');
  });
  return `&L${lines.join('  ')}${pages}`;
}
