/** A growing list of whole numbers, kept outside the JavaScript heap in as few bytes as its largest needs. */
export class NumberList {
  length = 0;
  #items: Uint8Array | Uint16Array | Uint32Array = new Uint8Array(64);
  #largest = 0xff;

  push(item: number): void {
    if (this.length === this.#items.length || item > this.#largest) this.#grow(Math.max(item, this.#largest));
    this.#items[this.length++] = item;
  }

  #grow(largest: number): void {
    const Items = largest > 0xffff ? Uint32Array : largest > 0xff ? Uint16Array : Uint8Array;
    const grown = new Items(this.#items.length * (this.length === this.#items.length ? 2 : 1));
    grown.set(this.#items);
    this.#items = grown;
    this.#largest = 256 ** Items.BYTES_PER_ELEMENT - 1;
  }

  get(index: number): number {
    return this.#items[index];
  }
}

/** V8 copies shorter substrings itself. */
const SHORTEST_VIEW = 13;

/** A column of text. Each distinct cell is cleaned and stored once, so a row costs at most four bytes. */
export class Column {
  /** The distinct cells, cleaned. Two that differed only before cleaning are both here. */
  readonly values: string[] = [];
  readonly #codes = new NumberList();
  readonly #codeOf = new Map<string, number>();
  readonly #clean: (raw: string) => string;
  #lastRaw: string | undefined;
  #lastCode = 0;

  constructor(clean: (raw: string) => string) {
    this.#clean = clean;
  }

  push(raw: string): void {
    if (raw !== this.#lastRaw) {
      let code = this.#codeOf.get(raw);
      if (code === undefined) {
        // A cell may be a view into a whole chunk of the file, which keeping it would keep too.
        const copy = raw.length < SHORTEST_VIEW ? raw : Buffer.from(raw).toString();
        code = this.values.push(this.#clean(copy)) - 1;
        this.#codeOf.set(copy, code);
      }
      this.#lastRaw = raw;
      this.#lastCode = code;
    }
    this.#codes.push(this.#lastCode);
  }

  has(raw: string): boolean {
    return this.#codeOf.has(raw);
  }

  text(entry: number): string {
    return this.values[this.#codes.get(entry)];
  }

  /** A way to look up `convert` of any entry's text, worked out once per distinct cell. */
  map<T>(convert: (text: string) => T): (entry: number) => T {
    const converted = this.values.map((text) => convert(text));
    return (entry) => converted[this.#codes.get(entry)];
  }
}
