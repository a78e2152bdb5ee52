// The settings that a revision takes over from its edition.
import { ADVICE } from '#advice';
import type { SettingChange } from '../../publish/summary.ts';
import type { OpenJob } from '../open-job.ts';
import { jobSettings, type Settings, type SettingsInput } from '../settings.ts';
import type { Previous } from './previous.ts';

/** Those of the carried settings that also shape the cohorts. */
const READ_WITH = ['grading', 'semesters', 'details', 'level', 'programme', 'session', 'semester', 'units'] as const;

/** What shapes a page. The date, the draft mark and the answers about tables belong to one run and its files. */
const CARRIED = [
  'columns',
  'maxNew',
  'maxOld',
  'maxColumns',
  'objective',
  'rowsPerPage',
  'institution',
  'headings',
  'signatures',
  ...READ_WITH,
] as const;

/** These belong to the files, which may have been mended, so they are named but not carried. */
const ONLY_NAMED = ['headers', 'encoding'] as const;

const UNITS_NAMED = 10;

type Key = (typeof CARRIED)[number];

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/** Of the edition's settings, those that the job leaves unsaid and would otherwise lose. */
export function carriedFrom(
  edition: Settings,
  { settings, stated }: Pick<OpenJob, 'settings' | 'stated'>,
): SettingsInput {
  const lost = CARRIED.filter((key) => !stated.includes(key) && differ(edition[key], settings[key]));
  return Object.fromEntries(lost.map((key) => [key, edition[key]]));
}

/** A book that was printed from PDFs gets its changes as one, whatever formats are asked for. */
export function revising(edition: Settings, job: OpenJob): OpenJob {
  const opened = job.withDefaults(carriedFrom(edition, job));
  const formats = [...opened.settings.formats, ...edition.formats.filter((format) => format === 'pdf')];
  return { ...opened, settings: jobSettings({ ...opened.settings, formats }) };
}

/** Whether the same files would give the same cohorts under both. */
export function readAlike(a: Settings, b: Settings): boolean {
  const keys: Key[] = ['columns', ...READ_WITH];
  return !keys.some((key) => differ(a[key], b[key]));
}

export function settingChanges(was: Settings, now: Settings): SettingChange[] {
  const [before, after] = [was, now].map(inWords);
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .filter((setting) => before.get(setting) !== after.get(setting))
    .map((setting) => ({ setting, was: before.get(setting) ?? 'none', now: after.get(setting) ?? 'none' }));
  return [...changes, ...unitChanges(was, now)];
}

/** One change for all the courses, which names the first few that differ. */
function unitChanges(was: Settings, now: Settings): SettingChange[] {
  const [before, after] = [was, now].map(({ units = {} }) => new Map(Object.entries(units)));
  const codes = [...new Set([...before.keys(), ...after.keys()])].filter(
    (code) => before.get(code) !== after.get(code),
  );
  const more = codes.length > UNITS_NAMED ? ` and ${codes.length - UNITS_NAMED} more` : '';
  const listOf = (units: Map<string, number>): string =>
    codes
      .slice(0, UNITS_NAMED)
      .map((code) => `${code} ${units.get(code) ?? 'not set'}`)
      .join(', ') + more;
  return codes.length > 0 ? [{ setting: 'units', was: listOf(before), now: listOf(after) }] : [];
}

/** What the edition was read with, and the job is not. Neither is carried over, since each belongs to the files. */
export function helpLost({ settings, summary }: Previous, now: Settings, catalogue: string | undefined): string[] {
  const entries = settings.tables?.filter((old) => !now.tables?.some((entry) => !differ(old, entry))) ?? [];
  return [
    ...(summary.catalogue !== undefined && catalogue === undefined ? [`the catalogue ${summary.catalogue}`] : []),
    ...entries.map(ADVICE.decision),
  ];
}

/** Each rule of grading is named by itself, as `grading.scale`. */
function inWords({ grading, ...settings }: Settings): Map<string, string> {
  const whole = CARRIED.filter((key) => key !== 'grading').filter((key) => key !== 'units');
  const entries = [
    ...[...whole, ...ONLY_NAMED].map((key) => [key, settings[key]] as const),
    ...Object.entries(grading ?? {}).map(([key, value]) => [`grading.${key}`, value] as const),
  ];
  return new Map(entries.map(([key, value]) => [key, wordsFor(value) || 'none']));
}

function wordsFor(value: unknown): string {
  if (Array.isArray(value)) return value.map(wordsFor).join(', ');
  return value instanceof Object ? Object.entries(value).flat().map(String).join(' ') : String(value ?? '');
}
