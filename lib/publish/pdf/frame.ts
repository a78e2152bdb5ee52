// What stands at the top and the foot of every page.
import type { Cohort } from '../../problem/cohort.ts';
import type { PublishOptions } from '../options.ts';
import { cohortHeading, DRAFT, INCOMPLETE } from '../sheet.ts';
import { BODY_HEIGHT, BODY_TOP, BODY_WIDTH, KEY_LINE_HEIGHT, PAGE } from './page.ts';
import { BOLD, type Pen, type Style } from './pen.ts';

const TITLE: Style = { weight: 'bold', size: 11 };
const SUBTITLE: Style = { weight: 'regular', size: 9 };
const HEADING_LINE_HEIGHT = 11;
const SIGNATURE_GAP = 24;
const WIDEST_SIGNATURE = 250;

export interface PageWords {
  /** At the top right. */
  place: string;
  /** Under that. */
  legend: string;
  incomplete: boolean;
  /** The edition, the date and the code. */
  stamp: string;
}

/** The level, session and semester must survive a programme that is too long for the line. */
export function cohortLine(pen: Pen, cohort: Cohort): string {
  return cohortHeading({ ...cohort, programme: pen.shorten(cohort.programme, 260, 1, SUBTITLE)[0] });
}

export class Frame {
  /** Of the room that it leaves. */
  readonly top: number;
  readonly height: number;
  readonly #pen: Pen;
  readonly #options: PublishOptions;
  readonly #subject: string;
  readonly #headings: string[];
  readonly #key: string[];

  constructor(pen: Pen, subject: string, options: PublishOptions, key?: string) {
    this.#pen = pen;
    this.#options = options;
    this.#subject = subject;
    // Headings share a line where they can, since a full page has no height to spare.
    this.#headings = options.headings?.length ? pen.wrap(options.headings.join(' · '), BODY_WIDTH, SUBTITLE) : [];
    this.#key = key ? pen.wrap(key, BODY_WIDTH) : [];
    const above = this.#headings.length * HEADING_LINE_HEIGHT;
    this.top = BODY_TOP + above;
    this.height = BODY_HEIGHT - above - this.#key.length * KEY_LINE_HEIGHT;
  }

  addPage({ place, legend, incomplete, stamp }: PageWords): void {
    const pen = this.#pen;
    const [left, right] = [PAGE.margin, PAGE.width - PAGE.margin];
    const writeLine = (
      start: string,
      startStyle: Style,
      end: string,
      endStyle: Style,
      baseline: number,
      kept = 0,
    ): void => {
      const endWidth = pen.width(end, endStyle);
      pen.write(pen.shorten(start, BODY_WIDTH - endWidth - kept - 16, 1, startStyle)[0], left, baseline, startStyle);
      pen.write(end, right - endWidth, baseline, endStyle);
    };
    pen.document.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    const warningWidth = incomplete ? pen.width(INCOMPLETE, BOLD) + 16 : 0;
    const title = [this.#options.draft && DRAFT, this.#options.institution ?? 'Results broadsheet'].filter(Boolean);
    writeLine(title.join(' · '), TITLE, place, SUBTITLE, PAGE.margin + 10, warningWidth);
    if (incomplete) pen.write(INCOMPLETE, right - pen.width(place, SUBTITLE) - warningWidth, PAGE.margin + 10, BOLD);
    for (const [line, text] of this.#headings.entries())
      pen.write(text, left, PAGE.margin + 23 + line * HEADING_LINE_HEIGHT, SUBTITLE);
    const stampWidth = pen.width(stamp, BOLD);
    const legendWidth = pen.width(legend) + 16;
    writeLine(this.#subject, SUBTITLE, stamp, BOLD, this.top - 6, legendWidth);
    pen.write(legend, right - stampWidth - legendWidth, this.top - 6);
    for (const [line, text] of this.#key.entries())
      pen.write(text, left, this.top + this.height + (line + 1) * KEY_LINE_HEIGHT - 1);
  }

  drawSignatures(): void {
    const [pen, { signatures }] = [this.#pen, this.#options];
    const width = Math.min(WIDEST_SIGNATURE, (BODY_WIDTH + SIGNATURE_GAP) / signatures.length - SIGNATURE_GAP);
    const y = PAGE.height - PAGE.margin - 10;
    for (const [index, signatory] of signatures.entries()) {
      const x = PAGE.margin + index * (width + SIGNATURE_GAP);
      pen.document
        .moveTo(x, y)
        .lineTo(x + width, y)
        .lineWidth(0.5)
        .stroke('black');
      pen.write(pen.shorten(signatory, width - 28, 1)[0], x, y + 8);
      pen.write('Date', x + width - pen.width('Date'), y + 8);
    }
  }
}
