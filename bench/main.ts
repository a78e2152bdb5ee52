// `npm run bench -- [DATA_FOLDER] [--only jobs,rivals] [--seeds 3] [--plot FILE.svg] [--against BUILT_CHECKOUT]`

import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Bench } from './data.ts';
import { decisions } from './decisions.ts';
import { folders } from './folders.ts';
import { jobs, limits } from './jobs.ts';
import { page } from './page.ts';
import { pheromone } from './pheromone.ts';
import { hurried, proofs } from './proofs.ts';
import { records, rivals } from './quality.ts';
import { dressed, reading, scattered } from './reading.ts';
import { revisions } from './revisions.ts';
import { scale, stages } from './scale.ts';
import { speed } from './speed.ts';
import { swollen } from './swollen.ts';

const SECTIONS: Record<string, (bench: Bench) => Promise<void>> = {
  jobs,
  speed,
  proofs,
  hurried,
  rivals,
  records,
  pheromone,
  limits,
  swollen,
  decisions,
  dressed,
  scattered,
  reading,
  folders,
  revisions,
  scale,
  stages,
  page,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: Object.keys(SECTIONS).join() },
    seeds: { type: 'string', default: '3' },
    plot: { type: 'string' },
    against: { type: 'string' },
  },
});
const [data] = positionals;
const chosen = values.only.split(',');
const seeds = Array.from({ length: Number(values.seeds) }, (_, index) => index + 1);
if ((data && !existsSync(data)) || seeds.length === 0 || chosen.some((name) => !(name in SECTIONS))) {
  console.error(
    `Give a data folder that exists, --seeds 1 or more, and --only some of ${Object.keys(SECTIONS).join(', ')}.`,
  );
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'broadsheet-bench-'));
console.log(
  `Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0].model}; seeds ${seeds.join(' / ')}.`,
);
try {
  for (const name of chosen) await SECTIONS[name]({ data, scratch, seeds, plot: values.plot, against: values.against });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
