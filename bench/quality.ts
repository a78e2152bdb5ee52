import pMap from 'p-map';
import { ThreadPool } from '../lib/adapters/thread-pool.ts';
import { cohortsAtOnce } from '../lib/pipeline/local-job.ts';
import { parseSettings, type SettingsInput } from '../lib/pipeline/settings.ts';
import { verify } from '../lib/problem/verify.ts';
import { Budget } from '../lib/solve/budget.ts';
import { encode } from '../lib/solve/encode.ts';
import { ALGORITHMS } from '../lib/solve/options.ts';
import { expand, reduce } from '../lib/solve/reduce.ts';
import { solveCohort } from '../lib/solve/solve-cohort.ts';
import { solveAssignmentMip } from './assignment-mip.ts';
import { type Bench, type Case, type DataSet, loadSet } from './data.ts';
import { bySeed, type Cell, mean, printTable, sum } from './table.ts';

const MIP_SECONDS = 10;

interface Outcome {
  groups: number;
  fitness: number;
  provenOptimal: boolean;
}

/** One seed's outcomes, in the order of the cases. */
interface Trial {
  outcomes: Outcome[];
  seconds: number;
}

async function trials({ seeds }: Bench, solveAll: (seed: number) => Promise<Outcome[]>): Promise<Trial[]> {
  const trial = async (seed: number): Promise<Trial> => {
    const started = performance.now();
    return { outcomes: await solveAll(seed), seconds: (performance.now() - started) / 1000 };
  };
  return pMap(seeds, trial, { concurrency: 1 });
}

function solverTrials(bench: Bench, { cases }: DataSet, settings: SettingsInput): Promise<Trial[]> {
  return trials(bench, (seed) => {
    const runner = new ThreadPool(settings.threads);
    const solveOne = async ({ cohort, rule }: Case): Promise<Outcome> => {
      const solution = await solveCohort(cohort, parseSettings({ ...rule, ...settings, seed }), { runner });
      return { ...solution, groups: solution.groups.length };
    };
    return pMap(cases, solveOne, { concurrency: cohortsAtOnce(parseSettings(settings), runner) }).finally(() =>
      runner.close(),
    );
  });
}

/** `reduced` gives the MIP the same reduced instance that the default solver works on. */
function mipTrials(bench: Bench, { cases }: DataSet, reduced: boolean, breakSymmetry: boolean): Promise<Trial[]> {
  const solveOne = async ({ cohort, rule }: Case, seed: number): Promise<Outcome> => {
    const settings = parseSettings(rule);
    const { instance, decode } = encode(cohort, settings);
    const reduction = reduce(instance, new Budget());
    const { assignment, optimal } = await solveAssignmentMip(reduced ? reduction.core : instance, {
      seconds: MIP_SECONDS,
      seed,
      breakSymmetry,
    });
    const groups = decode(reduced ? expand(reduction, assignment) : assignment);
    const { valid, fitness } = verify(cohort, groups, settings);
    if (!valid) throw new Error(`The MIP's grouping of ${cohort.id} is not valid.`);
    return { groups: groups.length, fitness, provenOptimal: optimal };
  };
  return trials(bench, (seed) => pMap(cases, (item) => solveOne(item, seed), { concurrency: 1 }));
}

const totalsOf = (all: Trial[]): number[] => all.map(({ outcomes }) => sum(outcomes.map(({ groups }) => groups)));
const referenceTotal = ({ cases }: DataSet, column: string): number =>
  sum(cases.map(({ reference }) => Number(reference?.[column])));

export async function rivals(bench: Bench): Promise<void> {
  const set = await loadSet(bench, 'paper-shaped');
  const results: [string, Trial[]][] = [];
  for (const algorithm of ALGORITHMS) results.push([`\`${algorithm}\``, await solverTrials(bench, set, { algorithm })]);
  // It takes longer than all the others together, so it has one seed.
  const once = { ...bench, seeds: bench.seeds.slice(0, 1) };
  results.push([`MIP, ${MIP_SECONDS} s a cohort`, await mipTrials(once, set, false, false)]);
  results.push(['The same, after our reduction', await mipTrials(once, set, true, false)]);
  results.push(['The same, with symmetry broken too', await mipTrials(once, set, true, true)]);

  const everyTrial = results.flatMap(([, all]) => all);
  const bestKnown = sum(
    set.cases.map(({ reference }, index) =>
      Math.min(Number(reference?.bestKnown ?? Infinity), ...everyTrial.map(({ outcomes }) => outcomes[index].groups)),
    ),
  );
  const ours = results[0][1];
  const rows = results.map(([name, all]): Cell[] => [
    name,
    bySeed(totalsOf(all)),
    `${mean(totalsOf(all).map((total) => (100 * (total - bestKnown)) / bestKnown))}%`,
    bySeed(all.map(({ outcomes }) => outcomes.filter(({ provenOptimal }) => provenOptimal).length)),
    bySeed(
      all.map(
        ({ outcomes }, seed) =>
          outcomes.filter(({ fitness }, index) => fitness < ours[seed].outcomes[index].fitness).length,
      ),
    ),
    mean(all.map(({ seconds }) => seconds)),
  ]);
  const title = `Algorithms on ${set.name}: ${set.cases.length} cohorts, best known ${bestKnown} groups`;
  printTable(
    title,
    ['Algorithm', 'Groups', 'Gap to best known', 'Proven', 'Cohorts fitter than the default', 'Seconds'],
    rows,
  );
}

export async function records(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const [name, settings, record, others] of [
    ['pagination', { timeLimit: 0.25, runs: 1 }, 'published', ['tabu250ms', 'tabu3s']],
    ['toronto', { timeLimit: 10, runs: 10 }, 'bestKnown', []],
  ] as const) {
    const set = await loadSet(bench, name);
    const all = await solverTrials(bench, set, { ...settings, threads: 1 });
    const against = (sign: number): string =>
      bySeed(
        all.map(
          ({ outcomes }) =>
            outcomes.filter(
              ({ groups }, index) => Math.sign(groups - Number(set.cases[index].reference?.[record])) === sign,
            ).length,
        ),
      );
    const references = bench.data
      ? [record, ...others].map((column) => `\`${column}\` ${referenceTotal(set, column).toLocaleString('en')}`)
      : ['none'];
    rows.push([
      `${set.name} (${set.cases.length})`,
      `${settings.timeLimit} s, \`--runs ${settings.runs}\``,
      bySeed(totalsOf(all)),
      references.join(', '),
      against(-1),
      against(1),
    ]);
  }
  printTable(
    'Against the records, on one thread',
    ['Data (cohorts)', 'Each cohort', 'Groups', 'Reference totals', 'Records beaten', 'Records missed'],
    rows,
  );
}
