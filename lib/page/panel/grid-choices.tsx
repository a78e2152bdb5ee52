// What she can say of a whole file or worksheet.

import type { VNode } from 'preact';
import type { TableSetting } from '../../problem/question.ts';
import { saidOfGrid, withFreshStart, withoutEntries, withTablesSkipped } from '../pointing/decisions.ts';
import { textOf } from '../pointing/entries.ts';
import { servedIn, servingOnly } from '../pointing/reach.ts';
import type { TableView } from '../reading/grid-view.ts';
import { type GridName, isSameGrid } from '../reading/overview.ts';
import { settings } from '../state/job.ts';
import { type Looked, looked, table } from '../state/looking.ts';
import { decideOn } from '../state/pointing.ts';
import { overview } from '../state/reading.ts';
import { AskText } from '../ui/ask-text.tsx';
import { Button } from '../ui/button.tsx';
import { CheckboxField, SelectField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';

const SEPARATORS: Record<string, string> = {
  tab: 'Tabs',
  spaces: 'Spaces',
  ',': 'Commas',
  ';': 'Semicolons',
  '|': 'Bars',
};

export function nounFor({ worksheet }: GridName): string {
  return worksheet === undefined ? 'file' : 'worksheet';
}

export function GridChoices({ grid }: { grid: GridName }): VNode {
  const { transposed, splitCells } = saidOfGrid(settings.value, grid);
  // Every cell moves, so nothing that was said of the grid can stand.
  const reshape = (label: string, keys: TableSetting): unknown =>
    decideOn(label, withFreshStart(settings.value, [grid], { transposed, splitCells, ...keys }));
  const all = { ...(splitCells && { [splitCells]: splitCells }), ...SEPARATORS };
  return (
    <Fold title="Turn it, or split its cells">
      <CheckboxField
        label="It has a column for each student, so turn it on its side"
        value={transposed ?? false}
        onChange={(isOn) => reshape('Turned on its side', { transposed: isOn || undefined })}
      />
      <SelectField
        label="Each cell is really several, parted by"
        value={splitCells}
        choices={[
          { value: undefined, label: 'Nothing' },
          ...Object.entries(all).map(([value, label]) => ({ value, label })),
        ]}
        onChange={(sign) => reshape('Split cells', { splitCells: sign })}
      />
      <AskText
        label="Or by another sign"
        action="Split"
        onGiven={(sign) => reshape('Split cells', { splitCells: sign })}
      />
    </Fold>
  );
}

/** For a grid of one column, whose cells are really whole rows. */
export function SplitButton({ looked: { grid, rows } }: { looked: Looked }): VNode {
  const isInMost = (sign: string): boolean =>
    rows.filter(({ cells }) => cells[0]?.includes(sign)).length * 2 > rows.length;
  const splitCells = isInMost('\t') ? 'tab' : ([';', '|', ','].find(isInMost) ?? 'spaces');
  return (
    <Button onClick={() => decideOn('Split cells', withFreshStart(settings.value, [grid], { splitCells }))}>
      Split at {SEPARATORS[splitCells].toLowerCase()}
    </Button>
  );
}

export function leaveOut(grids: GridName[]): void {
  decideOn('Left out', withFreshStart(settings.value, grids, { skip: true }));
}

export function leaveOutTable(own: TableView): void {
  if (own.isAlone) leaveOut([own]);
  else decideOn('Left out', withTablesSkipped(settings.value, [own]));
}

export function LeavingOut({ grid }: { grid: GridName }): VNode {
  const own = table.value;
  const siblings = overview.value?.files.find(({ name }) => name === grid.file)?.grids ?? [];
  const others = siblings.filter((other) => !isSameGrid(other, grid));
  const served = servedIn(overview.value?.layouts ?? []);
  const described = servingOnly(served, looked.value?.view.tables ?? []);
  const sharing = (own?.entry && served.get(textOf(own.entry))?.tables.length) ?? 0;
  const neighbours = looked.value?.view.tables.filter((other) => other !== own) ?? [];
  const skip = (tables: TableView[]): unknown => decideOn('Left out', withTablesSkipped(settings.value, tables));
  const link = (text: string, onClick: () => unknown): VNode => (
    <Button look="plain" small onClick={onClick}>
      {text}
    </Button>
  );
  return (
    <div class="panel-links">
      {own && !own.isAlone && link('Leave out this table', () => leaveOutTable(own))}
      {own && !own.isAlone && link(`Leave out this ${nounFor(grid)}'s other tables`, () => skip(neighbours))}
      {link(`Leave out this ${nounFor(grid)}`, () => leaveOut([grid]))}
      {others.length > 0 && link("Leave out the workbook's other worksheets", () => leaveOut(others))}
      {link(`Forget what I said of this ${nounFor(grid)}`, () =>
        decideOn('Decisions forgotten', withFreshStart(withoutEntries(settings.value, described), [grid])),
      )}
      {own?.entry &&
        sharing > 1 &&
        link(`Forget what I said of all ${sharing.toLocaleString('en')} tables like this`, () =>
          decideOn('Decisions forgotten', withoutEntries(settings.value, [own.entry as TableSetting])),
        )}
    </div>
  );
}
