import type { VNode } from 'preact';
import { type Draft, type Holds, mainRowOf, withHead, withNoHeader } from '../pointing/draft.ts';
import { type Fate, fatesSaid, mayBeUnmarked } from '../pointing/rows.ts';
import { HEAD_NAMES } from '../pointing/words.ts';
import { settings } from '../state/job.ts';
import { type Looked, rowsOf, table } from '../state/looking.ts';
import { isUnfinished, point, sayOfRows } from '../state/pointing.ts';
import { Button } from '../ui/button.tsx';
import { Toggles } from '../ui/toggles.tsx';
import { useRow } from './use-row.ts';

/** A row further than this from the header is none of its rows. */
const NEAR_HEADER = 8;

export function nameRows([from, to]: [number, number]): string {
  return from === to ? `Row ${from}` : `Rows ${from} to ${to}`;
}

export function RowPanel({ draft, looked, lines }: { draft: Draft; looked: Looked; lines: [number, number] }): VNode {
  const [from, to] = lines;
  const own = isUnfinished.value ? undefined : table.value;
  const holds = draft.heads.find(({ row }) => row.line === from)?.holds;
  const isBelow = own !== undefined && from > own.runs[own.runs.length - 1][1];
  const mark = (next: Holds | undefined): void => {
    const change = async (one: Draft): Promise<Draft> =>
      withHead(one, from, next, await rowsOf(looked, Math.max(1, from - 2 * NEAR_HEADER), from + 2 * NEAR_HEADER));
    point(`Row ${from}: ${next ? HEAD_NAMES[next][0] : 'not in the header'}`, change, isBelow && next === 'header');
  };
  const fate = fatesSaid(settings.value, looked.grid)(useRow(looked, from));
  const say = (next: Fate): void => sayOfRows([lines], next === fate ? undefined : next);
  const isNear = Math.abs((mainRowOf(draft)?.line ?? -Infinity) - from) <= NEAR_HEADER && holds !== 'header';
  const reasons = own?.rejected.filter(({ line }) => from <= line && line <= to).map(({ reason }) => reason) ?? [];
  return (
    <>
      {reasons.length > 0 && <p class="note bad">{reasons[0]}</p>}
      {from === to && (
        <Toggles
          label="This row is"
          choices={[['header', isBelow ? 'The header of another table' : 'The header']]}
          isPressed={(one) => one === holds}
          onPress={mark}
        />
      )}
      <Toggles
        label={from === to ? 'Or it is' : 'These rows are'}
        choices={[
          ['read', from === to ? "A student's row" : "Students' rows"],
          ...(own && mayBeUnmarked(own) ? [['unmarked', 'Registered, with no mark yet'] as [Fate, string]] : []),
          ['skipped', own?.between ? 'To be left out, with the tables beside this one' : 'To be left out'],
        ]}
        isPressed={(one) => one === fate}
        onPress={say}
      />
      {from === to && isNear && (
        <Toggles
          label="Or it is more of the header, and holds"
          choices={(Object.keys(HEAD_NAMES) as Holds[]).slice(1).map((one) => [one, HEAD_NAMES[one][0]])}
          isPressed={(one) => one === holds}
          onPress={(one) => mark(one === holds ? undefined : one)}
        />
      )}
      <div class="panel-links">
        {from === to && (
          <Button look="plain" small onClick={() => point('No header', (one) => withNoHeader(one, from), isBelow)}>
            The students start here, with no header
          </Button>
        )}
        <span class="quiet">To select several rows, drag down their numbers.</span>
      </div>
    </>
  );
}
