// The frame of a result's own pages, which open from a disk and ask the network for nothing.
import { Fragment, h, type VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { type Child, main } from './tags.ts';
import { THEME } from './theme.ts';

const PAPER = `
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; font-size: 15px; overflow-wrap: anywhere }
h1 { font-size: 1.7rem }
h2 { margin-top: 2rem; font-size: 1.2rem }
.note h2 { margin-top: .3rem }
.outcome { font-size: 1.15rem }
`;

interface Document {
  /** By this, within the file's first 1,000 bytes, it is known for ours when it lies among a job's files. */
  title: string;
  style: string;
  content: Child;
  /** `data` is JSON with no `<` in it, which the code finds as `#data`. */
  script?: { data: string; code: string };
}

/** The renderer's string is a chain of small pieces, which takes several times the memory of a copy. */
export function markupOf(part: Child): string {
  return structuredClone(renderToString(h(Fragment, null, part)));
}

/** An element whose content is our own markup or code. Users' text must have been escaped before it comes here. */
export function verbatim(name: string, markup: string, attributes: Record<string, string> = {}): VNode {
  return h(name, { ...attributes, dangerouslySetInnerHTML: { __html: markup } }) as VNode;
}

export function renderDocument({ title, style, content, script }: Document): string {
  const policy = `default-src 'none'; style-src 'unsafe-inline'${script ? "; script-src 'unsafe-inline'" : ''}`;
  const head = h(
    'head',
    null,
    h('meta', { charset: 'utf-8' }),
    h('title', null, title),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    verbatim('style', THEME + PAPER + style),
  );
  const scripts = script && [
    verbatim('script', script.data, { type: 'application/json', id: 'data' }),
    verbatim('script', script.code),
  ];
  return `<!doctype html>\n${renderToString(h('html', { lang: 'en' }, head, h('body', null, main(content), scripts)))}\n`;
}
