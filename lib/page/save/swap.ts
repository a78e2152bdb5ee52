// Replaces one result by another. A browser cannot rename files, so the old one is copied first, and whatever fails,
// that copy is whole until the new one is.
import pMap from 'p-map';
import { InputError } from '../../problem/input-error.ts';
import { RESULT_FILE, SUMMARY, SWAPPING } from '../../problem/result-files.ts';
import type { Result } from '../run/result.ts';
import { type Files, haveSameBytes } from './files.ts';
import type { Swap } from './plan-swap.ts';
import { copyIn, jsonIn, type Unfinished } from './unfinished.ts';

const FILES_AT_ONCE = 8;

/** After a fault, none is still being written. */
async function forEach(files: string[], work: (file: string) => Promise<unknown>): Promise<void> {
  await pMap(files, work, { concurrency: FILES_AT_ONCE, stopOnError: false }).catch(({ errors }: AggregateError) => {
    throw errors[0];
  });
}

const besideSummary = (files: string[]): string[] => files.filter((file) => file !== SUMMARY);

/** The summary is the first to come and the last to go, since it keeps the others from being read as marks. */
async function copyTo(results: Files, folder: string, files: string[]): Promise<void> {
  const copy = async (file: string): Promise<void> =>
    results.write(`${folder}/${file}`, (await results.read(file)) as Blob);
  await copy(SUMMARY);
  await forEach(besideSummary(files), copy);
}

async function removeCopy(results: Files, { folder, files }: { folder: string; files: string[] }): Promise<void> {
  for (const file of [...besideSummary(files), SUMMARY]) await results.remove(`${folder}/${file}`);
}

export async function swap(
  results: Files,
  { old, kept, spare }: Swap,
  { files }: Pick<Result, 'files'>,
): Promise<void> {
  const whole = old.length > 0 ? { folder: kept?.whole ? kept.folder : spare, files: old } : null;
  const copies = [...(whole ? [whole] : []), ...(kept && !kept.whole ? [kept] : [])];
  const unfinished: Unfinished = { files: [...new Set([...old, ...files.keys()])], copy: whole };
  try {
    for (const copy of copies) await copyTo(results, copy.folder, copy.files);
    await results.write(SWAPPING, new Blob([JSON.stringify(unfinished)]));
    await results.remove(SUMMARY);
    await forEach(besideSummary(unfinished.files), (file) => {
      const fresh = files.get(file);
      return fresh ? results.write(file, fresh) : results.remove(file);
    });
    await results.write(SUMMARY, files.get(SUMMARY) as Blob);
  } catch (error) {
    try {
      await mend(results);
      for (const copy of copies) await removeCopy(results, copy);
    } catch {
      // The disk still fails. The copy stays, and the next save puts it back.
    }
    throw error;
  }
  try {
    await results.remove(SWAPPING);
    if (whole && !kept?.whole) await removeCopy(results, whole);
  } catch {
    // The new result is whole, and neither of these is in its way.
  }
}

/** Puts back the result that a save was replacing when it was cut off. It can be tried again. */
export async function mend(results: Files): Promise<void> {
  const note = await results.read(SWAPPING);
  if (!note) return;
  const unfinished = (await jsonIn(note)) as Unfinished | undefined;
  if (unfinished && unfinished.copy === undefined)
    throw new InputError('The installed Broadsheet is writing to the results in your folder, or was cut off there.');
  if (!unfinished || (await jsonIn(await results.read(SUMMARY)))) return results.remove(SWAPPING);
  const copy = copyIn(unfinished);
  const restore = async (file: string): Promise<void> => {
    if (!copy?.files.includes(file)) return results.remove(file);
    const old = await results.read(`${copy.folder}/${file}`);
    // One that is open in another program has not been replaced, and cannot be now.
    if (old && !(await haveSameBytes(old, await results.read(file)))) await results.write(file, old);
  };
  await forEach(besideSummary(unfinished.files.filter((file) => RESULT_FILE.test(file))), restore);
  await restore(SUMMARY);
  await results.remove(SWAPPING);
  if (copy) await removeCopy(results, copy);
}
