import type { VNode } from 'preact';
import { unsettled } from '../state/confirming.ts';
import { grid } from '../state/looking.ts';
import { overview } from '../state/reading.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { Screen } from '../ui/screen.tsx';
import { LayoutList } from './layout-list.tsx';
import { ReadingState } from './reading-state.tsx';
import { TablePane } from './table-pane.tsx';
import { UnderstoodPane } from './understood-pane.tsx';
import './reading.css';

export function ReadingScreen(): VNode {
  const read = overview.value;
  const isDone = read?.understood !== undefined && unsettled.value.length === 0;
  return (
    <Screen
      title="Check the reading"
      lead="Tables with the same headings are checked together, once. Your files are never changed."
      next={
        <Button look={isDone && !grid.value ? 'primary' : undefined} onClick={() => (step.value = 'chase')}>
          Next: Chase
        </Button>
      }
    >
      {read ? (
        <div class="panes reading">
          <LayoutList />
          {grid.value ? <TablePane grid={grid.value} /> : <UnderstoodPane overview={read} />}
        </div>
      ) : (
        <div class="padded">
          <ReadingState />
        </div>
      )}
    </Screen>
  );
}
