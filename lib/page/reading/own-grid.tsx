import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Grid } from '../grid/grid.tsx';
import { markingsOf, markingsOfDraft } from '../grid/markings.ts';
import { fatesSaid } from '../pointing/rows.ts';
import { settings } from '../state/job.ts';
import { type Looked, opened, table } from '../state/looking.ts';
import { draft, isUnfinished, select, selection } from '../state/pointing.ts';

/** So many rows above a table's header are in view when it opens. */
const TITLES_IN_VIEW = 6;

/** The grid that she is at, marked as it is read now. */
export function OwnGrid({ looked, onEnter }: { looked: Looked; onEnter?(): void }): VNode {
  const [own, unfinished] = [table.value, isUnfinished.value && draft.value];
  const markings = useMemo(
    () =>
      unfinished ? markingsOfDraft(unfinished) : markingsOf(looked.view, own, fatesSaid(settings.peek(), looked.grid)),
    [looked, own, unfinished],
  );
  const top = useMemo(
    () => ({ line: Math.max(1, (own?.layout.headerLines[0] ?? own?.layout.firstLine ?? 1) - TITLES_IN_VIEW) }),
    [opened.value, looked.cellsKey],
  );
  return (
    <Grid
      looked={looked}
      markings={markings}
      selection={selection.value}
      onSelect={select}
      onEnter={onEnter}
      top={top}
    />
  );
}
