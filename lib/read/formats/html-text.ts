// What a person sees of a parsed page: lines of text, and tables.
import type { DefaultTreeAdapterTypes } from 'parse5';
import { attributeOf, type Element, type Look, Styles } from './html-styles.ts';

type Node = DefaultTreeAdapterTypes.ChildNode;

/** A line of text, or a table as its groups of rows. No cell reaches beyond its group. */
export type Block = string | PageRow[][];
export type PageRow = (string | PageCell)[];
export interface PageCell {
  text: string;
  across: number;
  down: number;
  /** What it holds before that text, where its own table only lays out the page. */
  blocks: Block[];
}

const NO_TEXT = /^(script|style|title|xml|template|button|datalist|iframe|noframes|noembed|svg)$/;
const BREAKS = /^(p|div|br|hr|h[1-6]|li|d[dt]|pre|caption|center|section|article|header|footer|legend|blockquote)$/;
/** The standard's limit. */
const WIDEST_SPAN = 1000;
/** Raised text that is part of a word or a grade, as in 1st, No and B+. */
const ENDING = /^([+\p{Pd}−]{1,2}|st|nd|rd|th|ST|ND|RD|TH|[eè]re?|[eè]me|nde|os?|[º°ª]|me|lle)$/u;
const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

interface Run {
  text: string;
  look: Look;
}

export class PageText {
  readonly styles = new Styles();
  /** How many pieces of its tables the page hides, and how many it sets beside a cell's text. */
  readonly leftOut = { hidden: 0, asides: 0 };
  readonly #rows = new WeakMap<Element, PageRow[]>();

  /** Keeps a finished row's text, so that its elements can go. Rows within it must have been taken before. */
  takeRow(row: Element): void {
    const group = row.parentNode as Element;
    if (this.#isAbsent(row)) return;
    const isBlank = this.styles.lookOf(row) === 'invisible';
    const cells = childrenOf(row, /^t[dh]$/).filter((cell) => !this.#isAbsent(cell));
    const rows = this.#rows.get(group) ?? [];
    this.#rows.set(group, rows);
    rows.push(isBlank ? [] : cells.map((cell) => this.#cellOf(cell)));
    this.leftOut.hidden += Number(isBlank);
  }

  /** With `unhides`, as the page would be if a script had shown all of it that lies outside its tables. */
  blocksIn(nodes: Node[], unhides = false): Block[] {
    const blocks: Block[] = [];
    let runs: Run[] = [];
    const endLine = (): void => {
      const line = this.#lineOf(runs);
      if (line !== '') blocks.push(line);
      runs = [];
    };
    // A page may nest too deeply for recursion.
    const waiting: ({ node: Node; within: Look } | 'break')[] = nodes.map((node) => ({ node, within: 'plain' }));
    waiting.reverse();
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      if (next === 'break') {
        endLine();
        continue;
      }
      const { node, within } = next;
      if ('value' in node) runs.push({ text: node.value, look: within });
      if (!('tagName' in node) || showsNoText(node)) continue;
      const own = unhides ? 'plain' : this.styles.lookOf(node);
      if (own === 'absent' || own === 'invisible') {
        this.leftOut.hidden += Number(holdsText(node));
        continue;
      }
      const look = own === 'plain' ? within : own;
      if (node.tagName === 'input') runs.push({ text: attributeOf(node, 'value') ?? '', look });
      if (node.tagName === 'table') {
        endLine();
        blocks.push(...this.#tableOf(node));
        continue;
      }
      if (BREAKS.test(node.tagName)) {
        endLine();
        waiting.push('break');
      }
      for (const child of node.childNodes.toReversed()) waiting.push({ node: child, within: look });
    }
    endLine();
    return blocks;
  }

  #isAbsent(element: Element): boolean {
    const isAbsent = this.styles.lookOf(element) === 'absent';
    if (isAbsent && (holdsText(element) || this.#rows.has(element))) this.leftOut.hidden++;
    return isAbsent;
  }

  /** A footnote's sign or a struck-out mark would run into the text beside it. */
  #lineOf(runs: Run[]): string {
    const filled = runs.filter(({ text }) => text.trim() !== '');
    const hasPlain = filled.some(({ look }) => look === 'plain');
    const isAside = ({ text, look }: Run, at: number): boolean => {
      if (look === 'plain' || text.trim() === '') return false;
      if (look === 'struck') return hasPlain;
      const isInFraction = /^\s*[/⁄]/.test(runs[at + 1]?.text ?? '') || /[/⁄]\s*$/.test(runs[at - 1]?.text ?? '');
      return !isInFraction && !ENDING.test(text.trim()) && (hasPlain || !/\w\w/.test(text));
    };
    const kept = runs.filter((run, at) => !isAside(run, at));
    this.leftOut.asides += runs.length - kept.length;
    return tidy(kept.map(({ text }) => text).join(''));
  }

  /** Wherever they are written, the head is drawn first and the foot last. */
  #tableOf(table: Element): Block[] {
    const groups = childrenOf(table, /^t(head|body|foot)$/).filter((group) => !this.#isAbsent(group));
    const [head, foot] = ['thead', 'tfoot'].map((tag) => groups.find(({ tagName }) => tagName === tag));
    const inOrder = [head, ...groups.filter((group) => group !== head && group !== foot), foot];
    const rows = inOrder.map((group) => (group && this.#rows.get(group)) ?? []);
    return [...this.blocksIn(childrenOf(table, /^caption$/)), rows];
  }

  /** A table within a cell is that cell's text if it has one row. With more, the outer one only lays out the page. */
  #cellOf(cell: Element): string | PageCell {
    const blocks = this.blocksIn([cell]).map((block) => (typeof block === 'string' ? block : (asText(block) ?? block)));
    const text = tidy(blocks.splice(blocks.findLastIndex((block) => typeof block !== 'string') + 1).join(' '));
    const [columns, rows] = ['colspan', 'rowspan'].map((name) => Number.parseInt(attributeOf(cell, name) ?? '', 10));
    const across = columns > 1 ? Math.min(columns, WIDEST_SPAN) : 1;
    const down = rows === 0 ? Infinity : Math.max(rows || 1, 1);
    return across + down + blocks.length === 2 ? text : { text, across, down, blocks };
  }
}

function childrenOf({ childNodes }: Element, tags: RegExp): Element[] {
  return childNodes.filter((node): node is Element => tags.test(node.nodeName));
}

function showsNoText(element: Element): boolean {
  if (element.tagName === 'option') return attributeOf(element, 'selected') === undefined;
  if (element.tagName === 'input') return !/^(text|number|)$/i.test(attributeOf(element, 'type') ?? '');
  return NO_TEXT.test(element.tagName);
}

function holdsText(element: Element): boolean {
  const waiting: Node[] = [element];
  for (const node of waiting) {
    if ('value' in node ? node.value.trim() !== '' : node.nodeName === 'table') return true;
    if ('tagName' in node && !showsNoText(node)) for (const child of node.childNodes) waiting.push(child);
  }
  return false;
}

function asText(groups: PageRow[][]): string | undefined {
  if (groups.reduce((rows, { length }) => rows + length, 0) > 1) return undefined;
  const cells = groups.flat(2);
  if (cells.some((cell) => typeof cell !== 'string' && cell.blocks.length > 0)) return undefined;
  return cells.map((cell) => (typeof cell === 'string' ? cell : cell.text)).join(' ');
}
