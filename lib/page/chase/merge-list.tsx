import type { VNode } from 'preact';
import { Button } from '../ui/button.tsx';
import type { Merge } from './merges.ts';

export function MergeList({ merges, onTakeBack }: { merges: Merge[]; onTakeBack: (merge: Merge) => void }): VNode {
  return (
    <section aria-label="Your decisions">
      <h2>Your decisions</h2>
      <ul class="chase-merges">
        {merges.map((merge) => (
          <li key={`${merge.field} ${merge.from}`} class="row">
            <span>
              The {merge.field === 'student' ? 'id' : 'code'} <b>{merge.from}</b> is read as{' '}
              <b>{merge.to || 'a blank'}</b>.
            </span>
            <Button small look="plain" label={`Take back ${merge.from}`} onClick={() => onTakeBack(merge)}>
              Take back
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
