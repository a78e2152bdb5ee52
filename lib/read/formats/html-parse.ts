// Parses a page as the HTML standard says, without holding a large one's whole tree.
import { type DefaultTreeAdapterMap, defaultTreeAdapter, Parser } from 'parse5';
import { InputError } from '../../problem/input-error.ts';
import { LIMITS, overLimit, SAVE_AS } from '../limits.ts';
import { attributeOf, type Element } from './html-styles.ts';
import { type Block, PageText } from './html-text.ts';

/** Finished rows wait until there are so many elements, since a style sheet may follow its table. */
const BATCH = 50_000;
const END_OF_PAGE = /<\/(body|html)\s*>/i;

export async function parsePage(
  name: string,
  texts: AsyncIterable<string>,
): Promise<{ blocks: Block[]; leftOut: PageText['leftOut'] }> {
  const page = new PageText();
  const [openRows, finishedRows]: Element[][] = [[], []];
  let [elements, depth, tail] = [0, 0, ''];
  const takeRows = (): void => {
    for (const row of finishedRows.splice(0)) page.takeRow(row);
    elements = 0;
  };
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(element: Element): void {
      if (++elements > LIMITS.pageElements) throw overLimit(name, LIMITS.pageElements, 'tags outside rows', SAVE_AS);
      if (++depth > LIMITS.pageDepth) throw overLimit(name, LIMITS.pageDepth, 'tags within each other', SAVE_AS);
      if (element.tagName === 'tr') openRows.push(element);
    },
    onItemPop(element: Element): void {
      depth--;
      if (isStyleForScreen(element))
        for (const node of element.childNodes) if ('value' in node) page.styles.add(node.value);
      if (element !== openRows.at(-1)) return;
      finishedRows.push(openRows.pop() as Element);
      element.parentNode?.childNodes.splice(0);
      if (elements > BATCH) takeRows();
    },
  };
  // Only this class takes a page in chunks. It is not public, so the version is exact.
  const parser = new Parser<DefaultTreeAdapterMap>({ treeAdapter, scriptingEnabled: false });
  for await (const text of texts) {
    parser.tokenizer.write(text, false);
    tail = (tail + text).slice(-1000);
  }
  parser.tokenizer.write('', true);
  if (openRows.length > 0 && !END_OF_PAGE.test(tail))
    throw new InputError(`${name} ends within a row, so it may have been cut short. Export it again.`);
  finishedRows.push(...openRows.reverse());
  takeRows();

  const inTables = { ...page.leftOut };
  const blocks = page.blocksIn(parser.document.childNodes);
  if (blocks.some((block) => typeof block !== 'string')) return { blocks, leftOut: page.leftOut };
  // Some pages hide everything until a script has run.
  return { blocks: page.blocksIn(parser.document.childNodes, true), leftOut: inTables };
}

function isStyleForScreen(element: Element): boolean {
  return element.tagName === 'style' && /screen|all|^$/i.test(attributeOf(element, 'media') ?? '');
}
