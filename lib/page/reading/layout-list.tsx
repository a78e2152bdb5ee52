import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../problem/notices.ts';
import { layouts, mayConfirm, unsettled } from '../state/confirming.ts';
import { grid, lookAt } from '../state/looking.ts';
import { listed } from '../state/pointing.ts';
import { overview } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';
import { type GridName, isSameGrid, type LayoutLine, nameGrid, needsHer } from './overview.ts';

const LISTED_AT_ONCE = 50;

function standingOf(layout: LayoutLine): [words: string, tone: string] {
  if (layout.hasQuestion) return ['Question', 'bad'];
  if (layout.members.some(({ rejectedCount }) => rejectedCount > 0)) return ['Unusable rows', 'bad'];
  if (layout.certainty === 'guessed') return ['To confirm', 'warn'];
  if (layout.members.every(({ outcome }) => outcome === 'left out')) return ['Left out', ''];
  return [layout.certainty === 'certain' ? 'Certain' : 'Confirmed', 'good'];
}

/** Tables with the same headings are one line, since they are checked together. */
export function LayoutList(): VNode {
  const ofLayout = (layout: LayoutLine): VNode => {
    const [first] = layout.members;
    const isCurrent = layout.members === listed.value?.layout.members;
    const [words, tone] = isCurrent && !mayConfirm.value ? ['Checking…', ''] : standingOf(layout);
    return (
      <button type="button" aria-current={isCurrent || undefined} onClick={() => lookAt(first)}>
        <Name of={first} />
        <span class="quiet">{layout.name}</span>
        <span>
          <span class={`badge ${tone}`}>{words}</span>{' '}
          {layout.tables > 1 && <span class="quiet">{plural(layout.tables, 'table')}</span>}
        </span>
      </button>
    );
  };
  const ofGrid = (own: GridName): VNode => (
    <button
      type="button"
      aria-current={(grid.value && isSameGrid(own, grid.value)) || undefined}
      onClick={() => lookAt(own)}
    >
      <Name of={own} />
    </button>
  );
  return (
    <nav class="layouts" aria-label="Tables">
      <button type="button" aria-current={!grid.value || undefined} onClick={() => (grid.value = undefined)}>
        <b>What was understood</b>
      </button>
      <Part title="Needs you" items={unsettled.value} draw={ofLayout} />
      <Part title="Settled" items={layouts.value.filter((layout) => !needsHer(layout))} draw={ofLayout} />
      <Part title="Not read" items={overview.value?.tableless ?? []} draw={ofGrid} />
    </nav>
  );
}

/** Worksheets of one workbook differ only at the end of their full names, which would be cut off. */
function Name({ of }: { of: GridName }): VNode {
  const file = of.file.slice(of.file.lastIndexOf('/') + 1);
  const isOneOfMany = (overview.value?.files.find(({ name }) => name === of.file)?.grids.length ?? 0) > 1;
  return (
    <span title={nameGrid(of)}>
      <b>{isOneOfMany ? of.worksheet : file}</b> {isOneOfMany && <span class="quiet">in {file}</span>}
    </span>
  );
}

function Part<T>({ title, items, draw }: { title: string; items: T[]; draw(item: T): VNode }): VNode | null {
  const [most, setMost] = useState(LISTED_AT_ONCE);
  if (items.length === 0) return null;
  return (
    <>
      <h2>
        {title} ({items.length.toLocaleString('en')})
      </h2>
      {items.slice(0, most).map(draw)}
      {items.length > most && (
        <Button look="plain" onClick={() => setMost(most + 4 * LISTED_AT_ONCE)}>
          Show more
        </Button>
      )}
    </>
  );
}
