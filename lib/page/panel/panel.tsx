import type { VNode } from 'preact';
import { cellName } from '../../problem/address.ts';
import { between, type Draft } from '../pointing/draft.ts';
import { forAnyCourses, mayBeShared } from '../pointing/entry-of.ts';
import { type Looked, table } from '../state/looking.ts';
import { isForAll, listed, place, point, type Selection, select } from '../state/pointing.ts';
import { overview } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';
import { CheckboxField } from '../ui/fields.tsx';
import { CellPanel } from './cell-panel.tsx';
import { ColumnPanel, nameColumns } from './column-panel.tsx';
import { nameRows, RowPanel } from './row-panel.tsx';
import { TablePanel } from './table-panel.tsx';
import './panel.css';

interface Props {
  selection: Selection;
  draft: Draft;
  looked: Looked;
  /** She is done here, and goes back to the grid. */
  onLeave(): void;
}

/** Beside the grid: all that she can say of what she has selected. */
export function Panel({ selection, draft, looked, onLeave }: Props): VNode {
  const [title, body] = contentOf(selection, draft, looked);
  const close = (): void => {
    select(undefined);
    onLeave();
  };
  return (
    <aside class="panel" aria-label={title} onKeyDown={({ key }) => key === 'Escape' && onLeave()}>
      <div class="row">
        <h2>{title}</h2>
        <span class="spacer" />
        <Button look="plain" small onClick={close}>
          Close
        </Button>
      </div>
      <div class="panel-body">{body}</div>
      {selection.of !== 'table' && <Reach draft={draft} />}
    </aside>
  );
}

function contentOf(selection: Selection, draft: Draft, looked: Looked): [string, VNode] {
  if (selection.of === 'table') return ['About this table', <TablePanel key="table" draft={draft} looked={looked} />];
  if (selection.of === 'cell')
    return [
      `Cell ${cellName(selection.column, selection.line)}`,
      <CellPanel key="cell" draft={draft} looked={looked} at={selection} />,
    ];
  const range: [number, number] = [Math.min(selection.from, selection.to), Math.max(selection.from, selection.to)];
  if (selection.of === 'rows')
    return [nameRows(range), <RowPanel key="rows" draft={draft} looked={looked} lines={range} />];
  const chosen = between(...range);
  return [nameColumns(chosen), <ColumnPanel key="columns" draft={draft} chosen={chosen} />];
}

/** Where other tables are laid out like this one, whether what she says of its shape holds for them too. */
function Reach({ draft }: { draft: Draft }): VNode | null {
  const tables = listed.value?.layout.tables ?? 1;
  if (!place.value) return null;
  if (!mayBeShared(draft, place.value, tables))
    return tables > 1 ? <p class="reach quiet">Changes here are for this table only.</p> : null;
  const share = (isOn: boolean): void => {
    isForAll.value = isOn;
    if (isOn && table.value?.entry) point('Which tables it is for', (own) => own);
  };
  const mayReachMore = draft.isShared && (overview.value?.layouts.length ?? 0) > 1 && forAnyCourses(draft, place.value);
  if (tables < 2 && !mayReachMore) return null;
  return (
    <div class="reach">
      {tables > 1 && (
        <CheckboxField
          label={`Change the columns and header of all ${tables.toLocaleString('en')} tables like this`}
          value={draft.isShared}
          onChange={share}
        />
      )}
      {mayReachMore && (
        <CheckboxField
          label="Read tables that have other courses in the same way"
          value={draft.isForAnyCourses ?? false}
          onChange={(isForAnyCourses) => point('Which tables it is for', (own) => ({ ...own, isForAnyCourses }))}
        />
      )}
    </div>
  );
}
