import type { ComponentChildren, VNode } from 'preact';
import './controls.css';

interface Props {
  title: string;
  /** How it stands, in a few words, so that she need not open it to know. */
  gist?: string;
  /** The gist asks something of her. */
  needsHer?: boolean;
  children: ComponentChildren;
}

/** Choices that most officers leave alone. */
export function Fold({ title, gist, needsHer, children }: Props): VNode {
  return (
    <details class="fold">
      <summary>
        <b>{title}</b> <span class={needsHer ? 'badge warn' : 'quiet'}>{gist}</span>
      </summary>
      <div>{children}</div>
    </details>
  );
}
