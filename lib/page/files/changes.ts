// Changes the files of the job in hand, and her decisions with them.
import type { SettingsInput } from '../../pipeline/settings.ts';
import { plural } from '../../problem/notices.ts';
import { type HeldFile, settingsText } from '../folder/folder.ts';
import { withDecisionsOf, withFilesChanged } from '../pointing/file-changes.ts';
import { haveSameBytes } from '../save/files.ts';
import { decide, folder, home, savedSettings, settings } from '../state/job.ts';
import { overview } from '../state/reading.ts';
import { tell } from '../state/steps.ts';
import { type Arrived, remark } from './arrived.ts';
import { freeName, namesakesOf, placeOfNew } from './namesakes.ts';

/** The files that she has added in the page. Her folder, brought again, may not have them yet. */
const added = new WeakSet<Blob>();
const NAMED = 5;

const held = (): HeldFile[] => folder.value?.files ?? [];

export function nameSome(names: string[]): string {
  return names.slice(0, NAMED).join(', ') + (names.length > NAMED ? `, and ${names.length - NAMED} more` : '');
}

/** Adds them. Those with a namesake go `beside` it under another name, or `over` it. */
export async function addFiles(arrived: Arrived, namesakes: 'beside' | 'over'): Promise<void> {
  const replaced = namesakes === 'over' ? namesakesOf(arrived.folder.files, held()) : new Map<HeldFile, HeldFile>();
  const gone = new Set(replaced.values());
  const files = held().filter((file) => !gone.has(file));
  const names = new Map<string, string>();
  const taken = new Set(files.map(({ name }) => name.toLowerCase()));
  for (const file of arrived.folder.files) {
    const old = replaced.get(file);
    const path = old ? placeOfNew(file, old) : arrived.isWhole ? `${arrived.folder.name}/${file.name}` : file.name;
    const name = freeName(path, taken);
    if (old && name === old.name && !name.endsWith(file.name))
      remark(`${name} now holds the marks of ${file.name}, and keeps its name.`);
    names.set(file.name, name);
    added.add(file.blob);
    files.push({ ...file, name });
  }
  const count = arrived.folder.files.length - replaced.size;
  const done = [
    count > 0 && `${plural(count, 'file')} added`,
    replaced.size > 0 && `${plural(replaced.size, 'file')} replaced`,
  ];
  await changeFiles(done.filter(Boolean).join(', '), files, (own) =>
    withDecisionsOf(own, arrived.settings ?? {}, names),
  );
}

/** Of the job's files, those that the same folder, brought again, has lost. */
export function lostWith({ folder: fresh }: Arrived): HeldFile[] {
  const names = new Set(fresh.files.map(({ name }) => name));
  const read = new Set(overview.value?.files.map(({ name }) => name));
  return held().filter(
    ({ name, blob }) => !names.has(name) && !added.has(blob) && (read.has(name) || /\.zip$/i.test(name)),
  );
}

/** The same folder again: its files take the place of the job's. Her decisions stay, and so does what she has added. */
export async function renewFiles(arrived: Arrived): Promise<void> {
  const { folder: fresh, handle } = arrived;
  const names = new Set(fresh.files.map(({ name }) => name));
  const lost = lostWith(arrived).map(({ name }) => name);
  const own = held().filter(({ name, blob }) => added.has(blob) && !names.has(name));
  const opened = { ...fresh, files: await changeFiles('The folder was read again', [...fresh.files, ...own]) };
  if (lost.length > 0)
    remark(`These files are no longer in the folder, so their marks have left the job: ${nameSome(lost)}.`);
  const { objective: _, ...saved } = savedSettings.value;
  const { objective: __, ...theirs } = arrived.settings ?? {};
  const isAsSaved = settingsText(theirs) === settingsText(saved);
  if (!isAsSaved && arrived.settings)
    remark('Other decisions have been saved in that folder meanwhile. Yours are kept, and those are not used.');
  // Otherwise the next save would take the others' decisions for her own, and write over them.
  if (handle && (isAsSaved || !arrived.settings))
    home.value = { handle, opened: { ...opened, files: opened.files.filter(({ name }) => names.has(name)) } };
}

export async function replaceFile(name: string, { folder: fresh }: Arrived): Promise<void> {
  const [file] = fresh.files;
  const others = held().filter((other) => other.name !== name);
  const taken = new Set(others.map((other) => other.name.toLowerCase()));
  added.add(file.blob);
  await changeFiles(`${name} was replaced`, [
    ...others,
    { ...file, name: freeName(placeOfNew(file, { name }), taken) },
  ]);
}

export async function removeFile(name: string): Promise<void> {
  await changeFiles(
    `${name} was removed`,
    held().filter((file) => file.name !== name),
  );
}

async function changeFiles(
  label: string,
  fresh: HeldFile[],
  more = (own: SettingsInput): SettingsInput => own,
): Promise<HeldFile[]> {
  const before = new Map(held().map((file) => [file.name, file]));
  const files = await Promise.all(
    fresh.map(async (file) => {
      const old = before.get(file.name);
      return old && old.fault === file.fault && (old === file || (await haveSameBytes(old.blob, file.blob)))
        ? old
        : file;
    }),
  );
  const names = new Set(files.map(({ name }) => name));
  const changed = files
    .filter((file) => before.has(file.name) && before.get(file.name) !== file)
    .map(({ name }) => name);
  const renewed = withFilesChanged(settings.value, { gone: [], changed });
  if (renewed !== settings.value)
    remark(
      'You had left out a file that has now changed, or some of its rows. The new version is read afresh, so look at it in Reading.',
    );
  const kept = withFilesChanged(renewed, { gone: [...before.keys()].filter((name) => !names.has(name)), changed: [] });
  if (folder.value) decide(label, { folder: { name: folder.value.name, files }, settings: more(kept) });
  tell(`${label}.`);
  return files;
}
