// Turns what was given into a job's files and settings. A folder or a ZIP may bring settings of its own.
import { ADVICE } from '#advice';
import { posix } from '#platform';
import { InputError } from '../problem/input-error.ts';
import { type Notice, Notices } from '../problem/notices.ts';
import { gather } from '../read/gather/gather.ts';
import { bytesOf, type Source } from '../read/source.ts';
import { overlaySettings, parseSettings, type Settings, type SettingsInput } from './settings.ts';
import { parseSettingsFile } from './settings-file.ts';

export interface Opening {
  inputs: Source[];
  courses?: Source;
  /** The bucket's settings. With them, a job's own may say only how it is read and printed. */
  bucket?: SettingsInput;
  /** From flags, `--settings` or a program. They win over a folder's own. */
  given?: SettingsInput;
  /** Opens a catalogue that a folder's settings name outside it. A ZIP's may not. */
  openPath?(path: string): Source;
}

export interface OpenJob {
  /** The names of what was given. */
  exports: string[];
  sources: Source[];
  courses?: Source;
  settings: Settings;
  /** The keys of the settings that were given, and are no defaults. */
  stated: string[];
  warnings: Notice[];
  /** The same job, with these settings for any that were not given. */
  withDefaults(defaults: SettingsInput): OpenJob;
}

const OWN_SETTINGS = /(^|\/)settings\.json$/i;
const LARGEST_SETTINGS = 20e6;
const READING: (keyof Settings)[] = [
  'encoding',
  'headers',
  'details',
  'level',
  'programme',
  'units',
  'tables',
  'strict',
];
const PRINTING: (keyof Settings)[] = [
  'courses',
  'institution',
  'headings',
  'grading',
  'session',
  'semester',
  'semesters',
  'date',
  'draft',
  'revise',
  'withdraw',
  'signatures',
  'columns',
  'maxNew',
  'maxOld',
  'maxColumns',
  'rowsPerPage',
  'objective',
];

export async function openJob({ inputs, courses, bucket, given = {}, openPath }: Opening): Promise<OpenJob> {
  const files = await gather(inputs);
  const warnings = new Notices();
  const found: { folder: string; settings: SettingsInput }[] = [];
  let own: SettingsInput = {};
  const isSettings = ({ within }: Source): boolean => OWN_SETTINGS.test(within?.path ?? '');
  for (const file of files.filter(isSettings)) {
    if ((file.size ?? 0) > LARGEST_SETTINGS) throw new InputError(`${file.name} is too large to be settings.`);
    const settings = parseSettingsFile(file.name, await bytesOf(file));
    const folder = file.name.slice(0, -'settings.json'.length);
    if (folder !== '')
      found.push({ folder, settings: only(READING, settings, 'is for only part of the job', warnings) });
    else own = bucket ? only([...READING, ...PRINTING], settings, 'is in the bucket', warnings) : settings;
  }

  const { courses: path, ...rest } = own;
  if (bucket?.strict && rest.strict === false) {
    warnings.add('setting-ignored', ADVICE.staysStrict);
    rest.strict = true;
  }
  const catalogue =
    path !== undefined && (bucket || !courses) ? findCatalogue(path, files, inputs[0], openPath) : courses;
  found.sort((a, b) => b.folder.length - a.folder.length);
  const withDefaults = (defaults: SettingsInput): OpenJob => {
    const layers = [defaults, bucket ?? {}, rest];
    const settings = parseSettings(overlaySettings(...layers, given));
    const nearby = found.map(({ folder }, position) => {
      const around = found.slice(position).filter((outer) => folder.startsWith(outer.folder));
      const { tables, ...local } = overlaySettings(...around.map((one) => one.settings).reverse());
      const options = parseSettings(overlaySettings(...layers, local, given));
      return { folder, options: { ...options, tables: [...(settings.tables ?? []), ...(tables ?? [])] } };
    });
    const sources = files
      .filter((file) => !isSettings(file) && file !== catalogue)
      .map((file) => ({ ...file, options: nearby.find(({ folder }) => file.name.startsWith(folder))?.options }));
    return {
      exports: inputs.map(({ name }) => name),
      sources,
      courses: catalogue,
      settings,
      stated: Object.keys(overlaySettings(bucket ?? {}, rest, given)),
      warnings: warnings.list(),
      withDefaults,
    };
  };
  return withDefaults({});
}

function only(keys: string[], settings: SettingsInput, why: string, warnings: Notices): SettingsInput {
  for (const key of Object.keys(settings))
    if (!keys.includes(key) && key !== '$schema')
      warnings.add('setting-ignored', ADVICE.settingsIgnored(why, keys), ADVICE.settingAsExample(key));
  return Object.fromEntries(Object.entries(settings).filter(([key]) => keys.includes(key)));
}

function findCatalogue(path: string, files: Source[], input: Source, openPath: Opening['openPath']): Source {
  const name = posix.normalize(path.replaceAll('\\', '/')).normalize('NFC');
  const inside = files.find((file) => file.name === name);
  if (inside) return inside;
  if (input.members && openPath) return openPath(path);
  throw new InputError(ADVICE.catalogueMissing(path, input.name));
}
