// Drives the page's state from a test, through `engine.ts`.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../../scripts/page/bundle.mjs';
import { workspace } from '../support/cli.ts';
import { EXPORT } from '../support/cloud.ts';
import { department } from '../support/department.ts';
import { openPage } from '../support/page.ts';

const { js } = await bundle('test/page/engine.ts');

export const [BEFORE, AFTER] = [EXPORT, EXPORT.replace('LAW202,60', 'LAW202,61')];

/** They confirm the layout of `BEFORE`. */
export function settingsWith(more = {}) {
  const like = BEFORE.split('\n')[0].split(',');
  const columns = Object.fromEntries(like.map((header, at) => ['ABCDEF'[at], header]));
  return JSON.stringify({ tables: [{ like, columns, confirmed: true }], ...more });
}

export const LATE = { 'marks/GEO302-script.csv': readFileSync('examples/late/GEO302-script.csv') };

let confirming = null;

/** The example department, with every layout confirmed, its late file's too. */
export function confirmed() {
  const confirm = async () => {
    const space = workspace(under('department/', { ...department(), ...LATE }));
    await space.broadsheet('inspect department --confirm department/settings.json');
    return { ...department(), 'settings.json': space.bytes('department/settings.json') };
  };
  confirming ??= confirm();
  return confirming;
}

export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(join(folder, name))]));
}

const convert = (files, change) => Object.fromEntries(Object.entries(files).map(([name, one]) => [name, change(one)]));
export const encoded = (files) => convert(files, (bytes) => Buffer.from(bytes).toString('base64'));
export const decoded = (files) => convert(files, (text) => Buffer.from(text, 'base64'));

/** Opens these files as a job, with their `settings.json` as her decisions. */
export async function openEngine({ 'settings.json': settings = settingsWith(), ...files }, name = 'department') {
  const page = await openPage();
  await page.evaluate(js);
  await page.evaluate((args) => engine.open(...args), [name, encoded(files), JSON.parse(settings)]);
  return {
    page,
    add: (more, without = []) => page.evaluate((args) => engine.add(...args), [encoded(more), without]),
    set: (more) => page.evaluate((own) => engine.set(own), more),
    /** Gives the summary, or why it failed. */
    print: (options = {}) =>
      page.evaluate(async (own) => {
        await engine.earlierFound();
        await engine.read();
        await engine.print({ draft: false, ...own });
        const { result, message } = engine.printing.value;
        return result?.summary ?? message ?? engine.bars.value;
      }, options),
    async files() {
      const entries = await page.evaluate(() =>
        Promise.all(Array.from(engine.result.value.files, async ([path, blob]) => [path, await engine.base64Of(blob)])),
      );
      return decoded(Object.fromEntries(entries));
    },
    pdf: async (what) =>
      Buffer.from(
        await page.evaluate(async (own) => engine.base64Of((await engine.everythingPdf(own)).pdf), what),
        'base64',
      ),
  };
}

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [folder + name, bytes]));
