import { cleanCourseCode } from './values.ts';

export interface CatalogueEntry {
  year?: number;
  title: string;
  units: string;
  /** The most that can be scored. */
  outOf?: number;
}

const titleKey = (title: string): string =>
  title
    .toUpperCase()
    .replaceAll('&', 'AND')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** What is known of each course beside the export. */
export class Catalogue {
  readonly #byCode = new Map<string, CatalogueEntry>();
  /** A title that two courses share names neither. */
  readonly #byTitle = new Map<string, string | undefined>();

  static of(courses: [code: string, CatalogueEntry][]): Catalogue {
    const catalogue = new Catalogue();
    for (const [code, entry] of courses) catalogue.add(code, entry);
    return catalogue;
  }

  list(): [code: string, CatalogueEntry][] {
    return [...this.#byCode];
  }

  get size(): number {
    return this.#byCode.size;
  }

  has(code: string): boolean {
    return this.#byCode.has(code);
  }

  get(code: string): CatalogueEntry | undefined {
    return this.#byCode.get(code);
  }

  /** What is known already stands. */
  add(code: string, { year, title, units, outOf }: CatalogueEntry): void {
    const known = this.get(code);
    this.#byCode.set(code, {
      year: known?.year ?? year,
      title: known?.title || title,
      units: known?.units || units,
      outOf: known?.outOf ?? outOf,
    });
    const key = titleKey(title);
    if (key !== '')
      this.#byTitle.set(key, this.#byTitle.has(key) && this.#byTitle.get(key) !== code ? undefined : code);
  }

  /** The code of the course that has this code or title. */
  codeFor(text: string): string | undefined {
    if (this.size === 0 || text.length > 200) return undefined;
    const code = cleanCourseCode(text);
    return this.has(code) ? code : this.#byTitle.get(titleKey(text));
  }
}
