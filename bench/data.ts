import { createWriteStream, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse/sync';
import { readExport } from '../lib/index.ts';
import type { SettingsInput } from '../lib/pipeline/settings.ts';
import type { Cohort } from '../lib/problem/cohort.ts';
import { Random } from '../lib/solve/random.ts';
import { cohortLines, HEADER, randomChoices, university } from './synthetic.ts';

export interface Bench {
  /** The folder of data sets; without one, each has a synthetic stand-in. */
  data?: string;
  scratch: string;
  seeds: number[];
  plot?: string;
  /** A built checkout of an earlier commit, to measure beside this one. */
  against?: string;
}

/** This checkout and the earlier one, each with its name in a table. */
export function checkoutsOf({ against }: Bench): [name: string, path: string][] {
  return against
    ? [
        ['today', '.'],
        ['earlier', against],
      ]
    : [['today', '.']];
}

export interface Case {
  cohort: Cohort;
  rule: SettingsInput;
  /** The cohort's row of the reference file, if there is one. */
  reference?: Record<string, string>;
}

export interface DataSet {
  name: string;
  files: string[];
  cases: Case[];
  ruleOf(file: string): SettingsInput;
}

const shape = { level: 4, load: 10, core: 6, electives: 7, strugglers: 0.7 };
const STAND_INS = {
  nottingham: () => university(4000),
  'paper-shaped': () => [
    HEADER,
    ...[60, 90, 120, 150].flatMap((students, index) =>
      cohortLines({ ...shape, programme: 'ABCD'[index].repeat(3), students }, new Random(index)),
    ),
  ],
  college: () => randomChoices([300], 300, 7),
  toronto: () => randomChoices([600], 120, 7),
  pagination: () => randomChoices([40, 55, 70, 85, 100, 100], 60, 6),
};

export async function writeScratch({ scratch }: Bench, name: string, chunks: Iterable<string>): Promise<string> {
  const path = join(scratch, name);
  await pipeline(chunks, createWriteStream(path));
  return path;
}

export async function loadSet(bench: Bench, name: keyof typeof STAND_INS): Promise<DataSet> {
  const { data } = bench;
  const path = data && join(data, name === 'pagination' ? name : `${name}.csv`);
  let files: string[];
  if (!path) files = [await writeScratch(bench, `${name}.csv`, STAND_INS[name]())];
  else if (name === 'pagination')
    files = readdirSync(path)
      .filter((file) => file.startsWith('columns-'))
      .map((file) => join(path, file));
  else files = [path];

  const referenceFile =
    data && join(data, name === 'pagination' ? 'pagination/reference.csv' : `${name}.reference.csv`);
  const references: Record<string, string>[] =
    referenceFile && existsSync(referenceFile) ? parse(readFileSync(referenceFile), { columns: true }) : [];
  const ruleOf = (file: string): SettingsInput =>
    name === 'toronto' || name === 'pagination'
      ? { columns: 'dynamic', maxColumns: Number(/columns-(\d+)/.exec(file)?.[1] ?? 26) }
      : {};
  const cases: Case[] = [];
  for (const file of files) {
    const rule = ruleOf(file);
    for (const cohort of (await readExport(file, rule)).cohorts) {
      const reference = references.find(
        ({ programme, level = '1' }) => programme === cohort.programme && Number(level) === cohort.level,
      );
      cases.push({ cohort, rule, reference });
    }
  }
  return { name: data ? name : `synthetic stand-in for ${name}`, files, cases, ruleOf };
}
