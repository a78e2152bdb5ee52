import type { Cell, Look } from './cells.ts';
import { listOf, SPREADSHEET } from './xml.ts';

const font = (size: number, bold = ''): string =>
  `<font>${bold}<sz val="${size}"/><name val="Arial"/><family val="2"/></font>`;
const border = (style: string): string =>
  `<border>${['left', 'right', 'top', 'bottom'].map((side) => `<${side} style="${style}"><color rgb="FF000000"/></${side}>`).join('')}<diagonal/></border>`;

const FONTS = { plain: font(9), bold: font(9, '<b/>'), title: font(13, '<b/>') };
const BORDERS = {
  none: '<border><left/><right/><top/><bottom/><diagonal/></border>',
  thin: border('thin'),
  thick: border('thick'),
};
/** Excel reserves the first two. */
const FILLS = [
  '<fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill>',
  '<fill><patternFill patternType="solid"><fgColor rgb="FFD9D9D9"/><bgColor indexed="64"/></patternFill></fill>',
];
const BUILT_IN_FORMATS = new Map([
  ['General', 0],
  ['@', 49],
]);
const FIRST_OWN_FORMAT = 164;
const DEFAULT_STYLE = '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>';

/** Numbers the styles that a workbook's cells use. */
export class Styles {
  readonly #numbers = new Map<Look, Map<string, number>>();
  readonly #styles = [DEFAULT_STYLE];
  readonly #formats: string[] = [];

  /** A blank keeps the general format, so that a mark typed into it is a number. */
  numberOf({ value, look, format = value === '' ? 'General' : '@' }: Cell): number {
    let byFormat = this.#numbers.get(look);
    if (!byFormat) {
      byFormat = new Map();
      this.#numbers.set(look, byFormat);
    }
    let number = byFormat.get(format);
    if (number === undefined) {
      number = this.#add(look, format);
      byFormat.set(format, number);
    }
    return number;
  }

  toXml(): string {
    const formats = this.#formats.map(
      (code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${code}"/>`,
    );
    return `<styleSheet ${SPREADSHEET}>${[
      listOf('numFmts', formats),
      listOf('fonts', Object.values(FONTS)),
      listOf('fills', FILLS),
      listOf('borders', Object.values(BORDERS)),
      listOf('cellStyleXfs', [DEFAULT_STYLE]),
      listOf('cellXfs', this.#styles),
      listOf('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('')}</styleSheet>`;
  }

  #add(look: Look, format: string): number {
    if (!BUILT_IN_FORMATS.has(format) && !this.#formats.includes(format)) this.#formats.push(format);
    const attributes = [
      `numFmtId="${BUILT_IN_FORMATS.get(format) ?? FIRST_OWN_FORMAT + this.#formats.indexOf(format)}"`,
      `fontId="${Object.keys(FONTS).indexOf(look.font ?? 'plain')}"`,
      `fillId="${look.isShaded ? 2 : 0}"`,
      `borderId="${Object.keys(BORDERS).indexOf(look.border ?? 'none')}"`,
      'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"',
    ];
    const alignment = [
      look.isCentred && 'horizontal="center"',
      look.border && 'vertical="center"',
      look.isTurned && 'textRotation="90"',
      look.wraps && 'wrapText="1"',
    ].filter(Boolean);
    return this.#styles.push(`<xf ${attributes.join(' ')}><alignment ${alignment.join(' ')}/></xf>`) - 1;
  }
}
