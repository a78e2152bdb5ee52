import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { mayBeUnmarked } from '../pointing/rows.ts';
import { sayOfRows, select } from '../state/pointing.ts';
import { overview } from '../state/reading.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import type { TableView } from './grid-view.ts';
import { isSameGrid } from './overview.ts';

/** The first row of a table that cannot be used, with the ways on. Those that lose nothing come first. */
export function RejectedRows({ own }: { own: TableView }): VNode {
  const [{ line, reason, isOfMark }] = own.rejected;
  const lines = [...new Set(own.rejected.map((row) => row.line))].map((one): [number, number] => [one, one]);
  const isOfId = overview.value?.checks.some(
    ({ kind, source }) => kind === 'unknown-id' && source?.line === line && isSameGrid(source, own),
  );
  return (
    <div class="note bad">
      <p>
        <b>{plural(own.rejectedCount, 'row')} cannot be used.</b> Row {line}: {reason}
      </p>
      <div class="row">
        {isOfId && (
          <Button look="primary" onClick={() => (step.value = 'chase')}>
            Say whose id it is
          </Button>
        )}
        {isOfMark && mayBeUnmarked(own) && (
          <Button once onClick={() => sayOfRows([[line, line]], 'unmarked')}>
            This student has no mark yet
          </Button>
        )}
        <Button onClick={() => select({ of: 'rows', from: line, to: line })}>Go to row {line}</Button>
        {/* The row has another table's student too, and she is told so in its own choices. */}
        {!own.between && (
          <Button once onClick={() => sayOfRows([[line, line]], 'skipped')}>
            Leave out row {line}
          </Button>
        )}
        {!own.between && lines.length > 1 && (
          <Button once onClick={() => sayOfRows(lines, 'skipped')}>
            Leave out all {lines.length}
          </Button>
        )}
      </div>
      <p class="quiet">
        {isOfMark && 'You can also click the cell, and say what it stands for. '}A row that is left out is as if the
        student were not on this sheet. To correct it, change the file in Excel and drop it here again.
      </p>
    </div>
  );
}
