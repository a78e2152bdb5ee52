// The whole job as a ZIP, in a worker.
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { SWAPPING } from '../../problem/result-files.ts';
import { type JobInput, SETTINGS_FILE, settingsText } from '../folder/folder.ts';
import { RESULTS, type Result } from '../run/result.ts';
import { type Files, inMemory, within } from './files.ts';
import { planSwap } from './plan-swap.ts';
import { mend, swap } from './swap.ts';
import { jsonIn, type Unfinished } from './unfinished.ts';

const PACKED_ALREADY = /\.(pdf|xls[xmb]|ods|docx|zip|png|jpe?g)$/i;

/** Its files lie in one folder, so that it has the job's name when it is unpacked. */
export async function zipFolder(
  { folder, settings }: JobInput,
  fresh: Pick<Result, 'summary' | 'files'>[],
): Promise<Blob> {
  const files = inMemory(folder.files.filter(({ fault }) => !fault));
  await files.write(SETTINGS_FILE, new Blob([settingsText(settings)]));
  for (const result of fresh) await install(within(files, RESULTS), result);
  const parts: Blob[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    parts.push(new Blob([chunk]));
  });
  for (const { name, blob } of await files.list('')) {
    const path = `${folder.name}/${name}`;
    const entry = PACKED_ALREADY.test(name) ? new ZipPassThrough(path) : new ZipDeflate(path, { level: 3 });
    zip.add(entry);
    entry.push(new Uint8Array(await blob.arrayBuffer()), true);
  }
  zip.end();
  return new Blob(parts, { type: 'application/zip' });
}

/** A download is her way out of every other trouble, so whatever is in a result's way is set aside. */
async function install(results: Files, fresh: Pick<Result, 'summary' | 'files'>): Promise<void> {
  const note = await results.read(SWAPPING);
  const isOfCommand = note && ((await jsonIn(note)) as Unfinished | undefined)?.copy === undefined;
  if (!isOfCommand) await mend(results);
  const plan = await planSwap(await results.list(''), fresh.summary);
  for (const file of [...plan.strangers, ...(isOfCommand ? [SWAPPING] : [])]) {
    await results.write(`${plan.aside}/${file}`, (await results.read(file)) as Blob);
    await results.remove(file);
  }
  await swap(results, plan, fresh);
}
