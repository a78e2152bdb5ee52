import type { VNode } from 'preact';
import type { Notice } from '../../problem/notices.ts';
import { type Child, li, ul } from './tags.ts';

/** Warnings or errors, each with its examples. */
export function NoticeList({ notices }: { notices: Notice[] }): VNode {
  return ul(
    { class: 'notices' },
    notices.map((notice) => li(notice.message, examplesOf(notice))),
  );
}

function examplesOf({ count, examples }: Notice): Child {
  if (examples.length === 0) return undefined;
  return ul(
    { class: 'quiet' },
    examples.map((example) => li(example)),
    count > examples.length && li(`${count.toLocaleString('en')} in all`),
  );
}
