import type { VNode } from 'preact';
import { valuesSaid, withValue } from '../pointing/decisions.ts';
import type { GridName } from '../reading/overview.ts';
import { settings } from '../state/job.ts';
import { decideOn } from '../state/pointing.ts';
import { Button } from '../ui/button.tsx';

/** The values that she has said stand for others, in this grid or in all. */
export function Values({ grid }: { grid: GridName }): VNode | null {
  const all = [grid, undefined].flatMap((where) => valuesSaid(settings.value, where).map((one) => ({ ...one, where })));
  if (all.length === 0) return null;
  return (
    <ul class="values">
      {all.map(({ field, from, to, where }) => (
        <li key={[field, from, Boolean(where)].join()}>
          The {field} “{from}” is read as {to === '' ? 'blank' : `“${to}”`}
          {!where && ' in all files'}.
          <Button
            look="plain"
            small
            label={`Take back what ${from} stands for`}
            onClick={() =>
              decideOn(`${from} stands for itself`, withValue(settings.value, where, { field, from, to: undefined }))
            }
          >
            Take back
          </Button>
        </li>
      ))}
    </ul>
  );
}
