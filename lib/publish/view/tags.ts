// HTML's elements as typed functions. Node runs this folder from source, and cannot read JSX.
import { type ComponentChild, h, isValidElement, type JSX, type VNode } from 'preact';

/** No object but an element is a child, so that attributes with a mistake in them cannot pass for one. */
export type Child = VNode | string | number | false | undefined | Child[];

type Attributes<Name extends keyof JSX.IntrinsicElements> = JSX.IntrinsicElements[Name] & { 'data-key'?: number };

interface Tag<Name extends keyof JSX.IntrinsicElements> {
  (...children: Child[]): VNode;
  (attributes: Attributes<Name>, ...children: Child[]): VNode;
}

function isAttributes(first: unknown): first is object {
  return typeof first === 'object' && !Array.isArray(first) && !isValidElement(first);
}

/** `td('47')` or `td({ class: 'number' }, 47)`. A string is always text, never markup. */
function tag<Name extends keyof JSX.IntrinsicElements>(name: Name): Tag<Name> {
  return (first?: unknown, ...rest: Child[]) =>
    isAttributes(first) ? h(name, first, ...rest) : h(name, null, first as ComponentChild, ...rest);
}

export const a = tag('a');
export const b = tag('b');
export const br = tag('br');
export const button = tag('button');
export const canvas = tag('canvas');
export const caption = tag('caption');
export const code = tag('code');
export const dd = tag('dd');
export const details = tag('details');
export const div = tag('div');
export const dl = tag('dl');
export const dt = tag('dt');
export const figcaption = tag('figcaption');
export const figure = tag('figure');
export const h1 = tag('h1');
export const h2 = tag('h2');
export const h3 = tag('h3');
export const h4 = tag('h4');
export const input = tag('input');
export const label = tag('label');
export const li = tag('li');
export const main = tag('main');
export const ol = tag('ol');
export const option = tag('option');
export const p = tag('p');
export const section = tag('section');
export const select = tag('select');
export const small = tag('small');
export const span = tag('span');
export const strong = tag('strong');
export const summary = tag('summary');
export const table = tag('table');
export const tbody = tag('tbody');
export const td = tag('td');
export const th = tag('th');
export const thead = tag('thead');
export const tr = tag('tr');
export const ul = tag('ul');
