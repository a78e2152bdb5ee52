import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Panel } from '../panel/panel.tsx';
import { isLooking, lookAt, looked, lookingFailure, table } from '../state/looking.ts';
import { draft, isUnfinished, listed, select, selection } from '../state/pointing.ts';
import { Button } from '../ui/button.tsx';
import { type GridName, nameGrid } from './overview.ts';
import { OwnGrid } from './own-grid.tsx';
import { TableNotes } from './table-notes.tsx';
import { YieldView } from './yield-view.tsx';

export function TablePane({ grid }: { grid: GridName }): VNode {
  const element = useRef<HTMLDivElement>(null);
  const focus = (selector: string): void => element.current?.querySelector<HTMLElement>(selector)?.focus();
  const [look, own] = [looked.value, table.value];
  const toPanel = (): void => focus('.panel-body :is(button, input, select)');
  const toTitle = (): void => focus('.table-bar h2');
  const openAbout = (): void => {
    select({ of: 'table' });
    requestAnimationFrame(toPanel);
  };
  return (
    <div ref={element} class="table-pane" aria-busy={isLooking.value}>
      <div class="table-main">
        <div class="row table-bar">
          <h2 tabIndex={-1}>{nameGrid(grid)}</h2>
          <Siblings />
          <span class="spacer" />
          <Button small onClick={openAbout}>
            About this table
          </Button>
        </div>
        {lookingFailure.value && <p class="note bad">{lookingFailure.value}</p>}
        {look ? (
          <>
            <TableNotes looked={look} onDone={toTitle} />
            <OwnGrid looked={look} onEnter={toPanel} />
            {own && !isUnfinished.value && <YieldView table={own} isOfTop={look.view.readUntil !== undefined} />}
          </>
        ) : (
          <p class="padded quiet">Opening…</p>
        )}
      </div>
      {look && selection.value && draft.value && (
        <Panel selection={selection.value} draft={draft.value} looked={look} onLeave={() => focus('.grid')} />
      )}
    </div>
  );
}

/** Steps through the tables that share this one's layout. */
function Siblings(): VNode | null {
  const { layout, line } = listed.value ?? {};
  if (!layout || !line || layout.tables < 2) return null;
  const { members } = layout;
  const at = members.indexOf(line);
  const go = (by: number): void => lookAt(members[(at + by + members.length) % members.length]);
  return (
    <span class="siblings quiet">
      <Button look="plain" small label="Previous table like this" onClick={() => go(-1)}>
        ‹
      </Button>
      {at + 1} of {members.length.toLocaleString('en')} like this
      <Button look="plain" small label="Next table like this" onClick={() => go(1)}>
        ›
      </Button>
    </span>
  );
}
