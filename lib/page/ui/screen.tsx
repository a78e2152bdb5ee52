import type { ComponentChildren, VNode } from 'preact';
import './screen.css';

interface Props {
  title: string;
  /** One sentence on what this step is for, or on how it stands. */
  lead: ComponentChildren;
  /** At the right of the title: what to do next. */
  next?: ComponentChildren;
  /** They fill the rest of the window, and scroll within it. */
  children: ComponentChildren;
}

export function Screen({ title, lead, next, children }: Props): VNode {
  return (
    <>
      <div class="screen-head">
        <div>
          <h1 tabIndex={-1}>{title}</h1>
          <p class="quiet">{lead}</p>
        </div>
        <div class="row">{next}</div>
      </div>
      <div class="screen-body">{children}</div>
    </>
  );
}
