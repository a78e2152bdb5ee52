import { Document } from './document.ts';
import { canPrint, type Weight } from './fonts.ts';
import { LINE_HEIGHT, PADDING, TEXT_SIZE } from './page.ts';
import { shaperOf } from './shaper.ts';

export interface Style {
  weight: Weight;
  size: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const PLAIN: Style = { weight: 'regular', size: TEXT_SIZE };
export const BOLD: Style = { weight: 'bold', size: TEXT_SIZE };
/** Of Noto Sans, as a share of the size. */
const CAPITAL_HEIGHT = 0.714;
const graphemes = new Intl.Segmenter('en');

/** Measures and writes text on a PDF. */
export class Pen {
  readonly document: Document;
  /** The texts written so far that hold a letter which the font lacks. */
  readonly unprintable = new Set<string>();
  readonly #widths: Record<Weight, Map<string, number>> = { regular: new Map(), bold: new Map() };
  /** The operators that write a text at the origin. */
  readonly #written = new Map<Style, Map<string, string>>();
  readonly #fontsOnPage = new Set<Weight>();

  constructor(title: string) {
    // A fixed date, so that the same input gives the same bytes.
    const info = { Title: title, Creator: 'Broadsheet', CreationDate: new Date(0) };
    this.document = new Document({ autoFirstPage: false, font: '', info, displayTitle: true });
    for (const weight of ['regular', 'bold'] as const)
      this.document.registerFont(weight, shaperOf(weight).font as never);
    this.document.on('pageAdded', () => this.#fontsOnPage.clear());
  }

  width(text: string, { weight, size }: Style = PLAIN): number {
    let width = this.#widths[weight].get(text);
    if (width === undefined) {
      width = shaperOf(weight).width(text);
      this.#widths[weight].set(text, width);
    }
    return width * size;
  }

  /** Breaks at spaces, and within a word only where it is wider than a line. Loses nothing. */
  wrap(text: string, width: number, style = PLAIN): string[] {
    const fits = (line: string): boolean => this.width(line, style) <= width + 0.01;
    if (fits(text)) return [text];
    const lines = [''];
    for (const word of text.split(' ')) {
      const pieces = fits(word) ? [word] : Array.from(graphemes.segment(word), ({ segment }) => segment);
      for (const [index, piece] of pieces.entries()) {
        const last = lines[lines.length - 1];
        const longer = last === '' || index > 0 ? last + piece : `${last} ${piece}`;
        if (last === '' || fits(longer)) lines[lines.length - 1] = longer;
        else lines.push(piece);
      }
    }
    return lines;
  }

  /** Like `wrap`, but what does not fit `most` lines gives way to an ellipsis. */
  shorten(text: string, width: number, most: number, style = PLAIN): string[] {
    // No line holds more letters than points, which spares measuring the rest of a very long text.
    const lines = this.wrap(text.slice(0, Math.ceil(width * most) + 20), width, style);
    if (lines.length <= most) return lines;
    const kept = lines.slice(0, most - 1);
    const rest = Array.from(graphemes.segment(lines.slice(most - 1, most + 1).join(' ')), ({ segment }) => segment);
    const shortened = (): string => `${rest.join('').trimEnd()}…`;
    while (rest.length > 0 && this.width(shortened(), style) > width) rest.pop();
    return [...kept, shortened()];
  }

  write(text: string, x: number, baseline: number, style = PLAIN): void {
    if (text === '') return;
    const place = `1 0 0 1 ${Math.round(x * 1000) / 1000} ${Math.round(baseline * 1000) / 1000} cm`;
    // Marked off, so that a program reading the PDF does not run neighbouring cells together.
    this.document.addContent(`/Span BMC q ${place} ${this.#operatorsOf(text, style)} Q EMC`);
  }

  /** Sheets repeat a few hundred marks, so PDFKit sets each once. It also lists a font on a page when it first uses it. */
  #operatorsOf(text: string, style: Style): string {
    if (!this.#written.has(style)) this.#written.set(style, new Map());
    const written = this.#written.get(style) as Map<string, string>;
    const known = this.#fontsOnPage.has(style.weight) && written.get(text);
    if (known) return known;
    if (!canPrint(text)) this.unprintable.add(text);
    const operators = this.document.record(() =>
      this.document.font(style.weight, style.size).text(text, 0, 0, { lineBreak: false, baseline: 'alphabetic' }),
    );
    this.#fontsOnPage.add(style.weight);
    written.set(text, operators);
    return operators;
  }

  /** Writes lines in the middle of a box's height. */
  fill(lines: string[], { x, y, width, height }: Box, align: 'left' | 'centre', style = PLAIN): void {
    const spacing = Math.max(LINE_HEIGHT, Math.min(style.size * 1.3, (height - 1.5) / lines.length));
    const first = y + (height - (lines.length - 1) * spacing + CAPITAL_HEIGHT * style.size) / 2 - 0.2;
    for (const [index, line] of lines.entries()) {
      const left = align === 'left' ? PADDING : (width - this.width(line, style)) / 2;
      this.write(line, x + left, first + index * spacing, style);
    }
  }

  /** Like `fill`, but reading upwards from the foot of the box. */
  fillUpright(lines: string[], { x, y, width, height }: Box, style = PLAIN): void {
    this.document
      .save()
      .translate(x, y + height)
      .rotate(-90);
    this.fill(lines, { x: 0, y: 0, width: height, height: width }, 'left', style);
    this.document.restore();
  }

  async finish(): Promise<Buffer> {
    const chunks: Uint8Array[] = [];
    this.document.end();
    for await (const chunk of this.document) chunks.push(chunk as Uint8Array);
    return Buffer.concat(chunks);
  }
}
