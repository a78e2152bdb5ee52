// As much of CSS as decides whether a page's text is seen, and whether it stands in the line.
import type { DefaultTreeAdapterTypes } from 'parse5';

export type Element = DefaultTreeAdapterTypes.Element;
/** An `absent` element takes no room, and an `invisible` one keeps its place. */
export type Look = 'plain' | 'absent' | 'invisible' | 'raised' | 'struck';
type Declarations = Record<string, string>;

interface Rule {
  /** From the element outwards, the names that it and its ancestors must have, such as `td` and `.key`. */
  steps: string[][];
  weight: number;
  declared: Declarations;
}

const TELLING = /(?:^|;)\s*(display|visibility|vertical-align|text-decoration|font-size|opacity)\s*:\s*([^;]*)/g;
const PLAIN_SELECTOR = /^[\w.#>\s-]+$/;
const MOST_RULES = 200;
const ZERO = /^0(\.0*)?([a-z%]*)$/;
const BY_TAG: Record<string, Declarations> = {
  sup: { 'vertical-align': 'super' },
  sub: { 'vertical-align': 'sub' },
  ...Object.fromEntries(['s', 'del', 'strike'].map((tag) => [tag, { 'text-decoration': 'line-through' }])),
};

export function attributeOf({ attrs }: Element, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

export class Styles {
  /** The lightest first, so that the last to match wins. */
  readonly #rules: Rule[] = [];

  /** Takes a `style` element's rules for the screen, where they select by tag, class and id. */
  add(css: string): void {
    const preludes: string[] = [];
    for (const [, text, brace] of css.replace(/\/\*.*?(\*\/|$)|<!--|-->/gs, '').matchAll(/([^{}]*)([{}]|$)/g)) {
      if (brace === '{') preludes.push(text.slice(text.lastIndexOf(';') + 1).trim());
      if (brace !== '}') continue;
      const [selectors = '', declared] = [preludes.pop(), declarationsIn(text)];
      const applies = preludes.every((prelude) => /^@media\s+(only\s+)?(screen|all)$/i.test(prelude));
      if (!applies || Object.keys(declared).length === 0) continue;
      for (const selector of selectors.split(','))
        if (PLAIN_SELECTOR.test(selector) && this.#rules.length < MOST_RULES)
          this.#rules.push(ruleOf(selector, declared));
    }
    this.#rules.sort((a, b) => a.weight - b.weight);
  }

  lookOf(element: Element): Look {
    const inline = attributeOf(element, 'style');
    const layers = this.#rules.filter(({ steps }) => matches(element, steps)).map(({ declared }) => declared);
    if (Object.hasOwn(BY_TAG, element.tagName)) layers.unshift(BY_TAG[element.tagName]);
    if (attributeOf(element, 'hidden') !== undefined) layers.unshift({ display: 'none' });
    if (inline) layers.push(declarationsIn(inline));
    if (layers.length === 0) return 'plain';
    const styleOf = (property: string): string => {
      const important = layers.findLast((layer) => layer[property]?.includes('!'));
      return (important ?? layers.findLast((layer) => layer[property]))?.[property].split('!')[0].trim() ?? '';
    };
    if (styleOf('display') === 'none') return 'absent';
    if (/hidden|collapse/.test(styleOf('visibility')) || ZERO.test(styleOf('opacity'))) return 'invisible';
    // A size of 0 on a container only closes the gaps between its children, which set their own.
    if (ZERO.test(styleOf('font-size')) && element.childNodes.every((node) => 'value' in node)) return 'invisible';
    if (styleOf('text-decoration').includes('line-through')) return 'struck';
    const isCell = /^t[dh]$/.test(element.tagName);
    return /^su(per|b)$/.test(styleOf('vertical-align')) && !isCell ? 'raised' : 'plain';
  }
}

function declarationsIn(text: string): Declarations {
  return Object.fromEntries(Array.from(text.toLowerCase().matchAll(TELLING), ([, name, value]) => [name, value]));
}

function ruleOf(selector: string, declared: Declarations): Rule {
  const compounds = selector.trim().split(/[\s>]+/);
  const steps = compounds.map((compound) => compound.toLowerCase().split(/(?=[.#])/)).reverse();
  const weight = steps.flat().reduce((sum, [sign]) => sum + (sign === '#' ? 1e4 : sign === '.' ? 100 : 1), 0);
  return { steps, weight, declared };
}

function matches(element: Element, [own, ...outer]: string[][]): boolean {
  if (!hasNames(element, own)) return false;
  let found = 0;
  for (let node = element.parentNode; found < outer.length && node && 'tagName' in node; node = node.parentNode)
    if (hasNames(node, outer[found])) found++;
  return found === outer.length;
}

function hasNames(element: Element, names: string[]): boolean {
  return names.every((name) => {
    if (!/^[.#]/.test(name)) return name === element.tagName;
    const words = attributeOf(element, name[0] === '#' ? 'id' : 'class');
    return words?.toLowerCase().split(/\s+/).includes(name.slice(1));
  });
}
