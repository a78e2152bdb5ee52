import type { VNode } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { columnOf } from '../../problem/address.ts';
import type { CellSource } from '../../problem/cohort.ts';
import { saidOfGrid } from '../pointing/decisions.ts';
import { settings } from '../state/job.ts';
import { grid, lookAt, looked } from '../state/looking.ts';
import { select } from '../state/pointing.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { isSameGrid, nameGrid } from './overview.ts';
import { OwnGrid } from './own-grid.tsx';
import './reading.css';

/** Shows one cell where it stands in her file. */
export function CellDialog({ source, onClose }: { source: CellSource; onClose(): void }): VNode {
  const own = { line: source.line, column: columnOf(source.cell) };
  const start = saidOfGrid(settings.value, source).transposed ? { line: own.column + 1, column: own.line - 1 } : own;
  const look = looked.value && isSameGrid(looked.value.grid, source) ? looked.value : undefined;
  useLayoutEffect(() => lookAt({ ...source, start }), [source]);
  useEffect(() => look && select({ of: 'cell', ...start }), [look !== undefined]);
  const close = (): void => {
    grid.value = undefined;
    onClose();
  };
  return (
    <Dialog title={`${nameGrid(source)}, cell ${source.cell}`} onClose={close} wide>
      <div class="cell-dialog">{look ? <OwnGrid looked={look} /> : <p class="quiet">Opening…</p>}</div>
      <div class="row">
        <span class="quiet spacer">To correct it, change the file in Excel, and drop it on this page again.</span>
        <Button onClick={() => (step.value = 'reading')}>Change how it is read</Button>
        <Button look="primary" onClick={close}>
          Close
        </Button>
      </div>
    </Dialog>
  );
}
