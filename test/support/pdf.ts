import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { expect } from 'vitest';

/** Each page's pieces of text, read by PDF.js. `y` is the baseline, measured down the page. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    // Marked content keeps PDF.js from joining the text of neighbouring cells.
    const { items } = await page.getTextContent({ includeMarkedContent: true });
    const pieces = items
      .filter(({ str }) => str?.trim())
      .map(({ str, width: length, transform: [a, b, , , x, up] }) => {
        const size = Math.hypot(a, b);
        const y = height - up;
        const capital = size * 0.72;
        const box =
          Math.abs(b) > 1
            ? { left: x - capital, right: x, top: y - length, bottom: y }
            : { left: x, right: x + length, top: y - capital, bottom: y };
        return { text: str, size, ...box, x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
      });
    pages.push({ width, height, pieces, text: pieces.map(({ text }) => text).join(' ') });
  }
  return pages;
}

/** What a page draws besides text: each rectangle that is filled, and each straight line that is stroked. */
export async function readShapes(bytes, number = 1) {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await (
    await (await getDocumentProxy(new Uint8Array(bytes))).getPage(number)
  ).getOperatorList();
  const shapes = { fills: [], lines: [] };
  const state = {};
  for (const [at, operator] of fnArray.entries()) {
    if (operator === OPS.setFillRGBColor) [state.colour] = argsArray[at];
    if (operator === OPS.setLineWidth) [state.weight] = argsArray[at];
    if (operator !== OPS.constructPath) continue;
    const [paint, [path]] = argsArray[at];
    for (const points of figuresIn(path)) {
      const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
      const box = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
      if (paint === OPS.fill) shapes.fills.push({ ...box, colour: state.colour });
      else shapes.lines.push({ ...box, weight: state.weight });
    }
  }
  return shapes;
}

/** PDF.js gives a path as 0 x y for a move, 1 x y for a line, and a higher number to close. */
function figuresIn(path) {
  const figures = [];
  for (let at = 0; at < path.length; at += path[at] > 1 ? 1 : 3) {
    if (path[at] === 0) figures.push([]);
    if (path[at] < 2) figures.at(-1).push([path[at + 1], path[at + 2]]);
  }
  return figures;
}

/** Nothing is under 7 pt, off the page or over other text. */
export function expectLegible(pages) {
  for (const { width, height, pieces } of pages) {
    expect([Math.round(width), Math.round(height)]).toEqual([842, 595]);
    expect(
      pieces.filter(
        ({ size, left, right, top, bottom }) =>
          size < 6.999 || left < 17 || right > width - 17 || top < 17 || bottom > height - 17,
      ),
    ).toEqual([]);
    const overlap = (a, b) => a.left < b.right - 0.3 && b.left < a.right - 0.3 && a.top < b.bottom && b.top < a.bottom;
    // An accent is a piece of its own, which is meant to lie over its letter.
    const letters = pieces.filter(({ text }) => !/^\p{M}/u.test(text));
    expect(
      letters.flatMap((a, index) =>
        letters
          .slice(index + 1)
          .filter((b) => overlap(a, b))
          .map((b) => [a.text, b.text]),
      ),
    ).toEqual([]);
  }
}
