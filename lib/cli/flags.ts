import { dirname, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { readWholeFile } from '../adapters/file-source.ts';
import { openPaths } from '../adapters/open-paths.ts';
import { PRESET_NAMES } from '../grade/options.ts';
import type { OpenJob } from '../pipeline/open-job.ts';
import { overlaySettings, parseSettings, type Settings } from '../pipeline/settings.ts';
import { parseSettingsFile } from '../pipeline/settings-file.ts';
import { InputError } from '../problem/input-error.ts';
import { ALGORITHMS } from '../solve/options.ts';

const asText = (text: string): string => text;
/** What is no number stays text, for the schema to refuse by name. */
const asNumber = (text: string): number | string =>
  text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
const asList = (text: string): string[] => text.split(',').map((item) => item.trim().toLowerCase());
const asRepeated = (text: string, earlier: unknown): string[] => [...((earlier as string[]) ?? []), text];
const asItems = (text: string, earlier: unknown): string[] => [
  ...((earlier as string[]) ?? []),
  ...text.split(',').map((item) => item.trim()),
];

/** Each setting's flag, help and parser. */
const FLAGS: Partial<Record<keyof Settings, [string, string, (text: string, earlier: unknown) => unknown]>> = {
  algorithm: ['--algorithm <name>', ALGORITHMS.join(', '), asText],
  columns: ['--columns <rule>', 'fixed or dynamic', asText],
  maxNew: ['--max-new <n>', 'new courses on a sheet, if fixed', asNumber],
  maxOld: ['--max-old <n>', 'old courses on a sheet, if fixed', asNumber],
  maxColumns: ['--max-columns <n>', 'courses on a sheet, if dynamic', asNumber],
  objective: ['--objective <name>', 'fewest groups or fewest pages', asText],
  rowsPerPage: ['--rows-per-page <n>', 'students on a page', asNumber],
  runs: ['--runs <n>', 'independent runs per cohort', asNumber],
  seed: ['--seed <n>', 'the same seed gives the same grouping', asNumber],
  timeLimit: ['--time-limit <seconds>', "wall time for each cohort's runs and bound", asNumber],
  threads: ['--threads <n>', 'worker threads (default: all cores)', asNumber],
  formats: ['--formats <list>', 'files to write', asList],
  institution: ['--institution <name>', 'printed at the top of each page', asText],
  headings: ['--heading <line>', 'printed under it, such as the faculty; repeatable', asRepeated],
  grading: ['--grading <scale>', `work out grades and GPAs: ${PRESET_NAMES.join(', ')}`, (scale) => ({ scale })],
  date: ['--date <text>', 'printed on each page of this edition', asText],
  draft: ['--draft', 'mark each page as a draft', () => true],
  strict: ['--strict', 'make each guessed layout a question', () => true],
  withdraw: ['--withdraw <courses>', 'courses, or ids of cohorts, that a revision is meant to take out', asItems],
  courses: ['--courses <file>', 'a catalogue: course, year, and optionally title and units', asText],
  level: ['--level <n>', 'the level, where the export gives none', asNumber],
  programme: ['--programme <name>', 'the programme, where the export gives none', asText],
  encoding: ['--encoding <name>', "a text export's encoding, such as windows-1251", asText],
  headers: ['--header <field=header>', 'take this header for that field; repeatable', asRepeated],
};

export const EXPORTS_HELP = 'spreadsheets, folders or ZIPs; several make one job';

export type Flags = Record<string, unknown> & { settings?: string; header?: string[]; heading?: string[] };

/** Every command that reads exports takes the same flags, so one command line serves them all. */
export function addSettingsFlags(command: Command): Command {
  const defaults = parseSettings({});
  for (const [key, [flags, help, parse]] of Object.entries(FLAGS)) {
    const usual = key === 'headers' ? undefined : defaults[key as keyof Settings];
    command.addOption(new Option(flags, usual === undefined ? help : `${help} (default: ${usual})`).argParser(parse));
  }
  return command.option('--settings <file>', 'the same settings as JSON; flags win');
}

export function resolveInputs(files: string[], flags: Flags): Promise<OpenJob> {
  const stored = flags.settings === undefined ? {} : parseSettingsFile(flags.settings, readWholeFile(flags.settings));
  if (flags.settings && stored.courses) stored.courses = resolve(dirname(flags.settings), stored.courses);
  const headers = Object.fromEntries((flags.header ?? []).map(parseHeader));
  const flagged = {
    ...Object.fromEntries(Object.entries(flags).filter(([key]) => key in FLAGS)),
    headers,
    headings: flags.heading,
  };
  parseSettings(flagged, (path) => {
    const [key, ...rest] = path.split('.');
    return [FLAGS[key as keyof Settings]?.[0].split(' ')[0], ...rest].join(' ');
  });
  return openPaths(files, overlaySettings(stored, flagged));
}

function parseHeader(text: string): [string, string | null] {
  const match = /^(\w+)=(.*)$/.exec(text);
  if (!match) throw new InputError(`--header takes a field and a header, such as "student=Exam No", not "${text}".`);
  return [match[1], match[2] || null];
}
