import type { VNode } from 'preact';
import { type Notice, plural } from '../../problem/notices.ts';
import { NoticeList } from '../../publish/view/notice-list.ts';

/** The warnings that ask nothing of her, folded away. */
export function RoutineNotes({ notices }: { notices: Notice[] }): VNode | null {
  if (notices.length === 0) return null;
  return (
    <details>
      <summary>{plural(notices.length, 'routine note')} on what was done as usual</summary>
      <NoticeList notices={notices} />
    </details>
  );
}
