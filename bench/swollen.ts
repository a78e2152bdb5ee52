import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from './data.ts';
import { BIN, measureSuccess, medianOf } from './measure.ts';
import { SWOLLEN, sheetOfParts } from './swollen-files.ts';
import { printTable } from './table.ts';

const PARTS = [100, 1000, 10_000];

export async function swollen({ scratch }: Bench): Promise<void> {
  const inspect = (name: string, content: string | Uint8Array): string[] => {
    writeFileSync(join(scratch, name), content);
    return ['--max-old-space-size=512', BIN, 'inspect', join(scratch, name)];
  };
  printTable(
    'Small files that stand for many cells, under a heap of 512 MB',
    ['File', 'KB', 'Outcome', 'Seconds', 'MB'],
    Object.entries(SWOLLEN).map(([name, make]) => {
      const bytes = make();
      const { code, seconds, megabytes } = measureSuccess(inspect('swollen.xls', bytes), [0, 2]);
      return [name, Math.ceil(bytes.length / 1000), code === 0 ? 'read' : 'refused', seconds, megabytes];
    }),
  );
  const times = medianOf(PARTS.map((count) => inspect(`${count}.csv`, sheetOfParts(count))));
  printTable(
    'Columns of parts beside a total',
    ['Columns', 'Seconds', 'Times the row above'],
    times.map(({ seconds }, at) => [PARTS[at], seconds, at > 0 ? (seconds / times[at - 1].seconds).toFixed(1) : '']),
  );
}
