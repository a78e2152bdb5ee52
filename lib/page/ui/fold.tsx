import type { ComponentChildren, VNode } from 'preact';
import './controls.css';

interface Props {
  title: string;
  /** How it stands, in a few words, so that she need not open it to know. */
  gist?: string;
  /** The gist asks something of her. */
  needsHer?: boolean;
  /** It opens by itself. She can still close it. */
  isOpen?: boolean;
  children: ComponentChildren;
}

/** Choices that most officers leave alone. */
export function Fold({ title, gist, needsHer, isOpen, children }: Props): VNode {
  return (
    <details class="fold" open={isOpen}>
      <summary>
        <b>{title}</b> <span class={needsHer ? 'badge warn' : 'quiet'}>{gist}</span>
      </summary>
      <div>{children}</div>
    </details>
  );
}
