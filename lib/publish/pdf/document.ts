import PDFDocument from 'pdfkit';

/** Gathers each page's operators into one piece, as PDFKit otherwise makes a buffer of every line. */
export class Document extends PDFDocument {
  #operators: string[] = [];

  override addContent(operators: string): this {
    this.#operators.push(operators);
    return this;
  }

  /** The operators that `draw` adds, which are kept off the page. */
  record(draw: () => void): string {
    const from = this.#operators.length;
    draw();
    return this.#operators.splice(from).join('\n');
  }

  override addPage(options?: PDFKit.PDFDocumentOptions): this {
    this.#flush();
    super.addPage(options);
    return this;
  }

  override end(): void {
    this.#flush();
    super.end();
  }

  #flush(): void {
    if (this.#operators.length > 0) super.addContent(Buffer.from(`${this.#operators.join('\n')}\n`, 'latin1') as never);
    this.#operators = [];
  }
}
