// Drives the page's state from a test, through `engine.ts`.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../../scripts/page/bundle.mjs';
import { openPage } from '../support/page.ts';

const { js } = await bundle('test/page/engine.ts');

export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name))]));
}

const convert = (files, change) => Object.fromEntries(Object.entries(files).map(([name, one]) => [name, change(one)]));
export const encoded = (files) => convert(files, (bytes) => Buffer.from(bytes).toString('base64'));
export const decoded = (files) => convert(files, (text) => Buffer.from(text, 'base64'));

/** Opens these files as a job, with their `settings.json` as her decisions. */
export async function openEngine({ 'settings.json': settings = '{}', ...files }, name = 'department') {
  const page = await openPage();
  await page.evaluate(js);
  await page.evaluate((args) => engine.open(...args), [name, encoded(files), JSON.parse(settings)]);
  return {
    page,
    add: (more) => page.evaluate((own) => engine.add(own), encoded(more)),
    set: (more) => page.evaluate((own) => engine.set(own), more),
    /** Gives the summary, or why it failed. */
    print: (options = {}) =>
      page.evaluate(async (own) => {
        await engine.print({ draft: false, ...own });
        const { result, message } = engine.printing.value;
        return result?.summary ?? message;
      }, options),
    async files() {
      const entries = await page.evaluate(() =>
        Promise.all(Array.from(engine.result.value.files, async ([path, blob]) => [path, await engine.base64Of(blob)])),
      );
      return decoded(Object.fromEntries(entries));
    },
    pdf: async (what) =>
      Buffer.from(await page.evaluate(async (own) => engine.base64Of(await engine.everythingPdf(own)), what), 'base64'),
  };
}

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [folder + name, bytes]));
