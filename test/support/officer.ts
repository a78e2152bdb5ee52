// An officer's desk: she hands in files, on her machine or through the bucket, and files what she is told to print.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { nextSteps } from '../../lib/publish/next-steps.ts';
import { workspace } from './cli.ts';
import { startCloud } from './cloud.ts';
import { readPdf } from './pdf.ts';

/** A lecturer's sheet, from each student's mark. */
export const sheet = (marks) =>
  `Reg No,Units,Score\n${Object.entries(marks)
    .map(([id, mark]) => `${id},3,${mark}\n`)
    .join('')}`;

function outcome(summary, said, bytes) {
  return { summary, said, bytes, json: async (file) => JSON.parse(Buffer.from(await bytes(file))) };
}

const withSettings = (files, settings) => ({ ...files, 'settings.json': JSON.stringify(settings) });

/** Both desks take a folder's files and its settings, and give the summary, the last words, and the result's files. */
export const DESKS = {
  'on one machine': async () => {
    const space = workspace();
    return async (files, { revise, ...settings }) => {
      rmSync(join(space.cwd, 'marks'), { recursive: true, force: true });
      for (const [name, text] of Object.entries(withSettings(files, settings))) {
        mkdirSync(dirname(join(space.cwd, 'marks', name)), { recursive: true });
        writeFileSync(join(space.cwd, 'marks', name), text);
      }
      const previous = revise && existsSync(join(space.cwd, 'results')) ? '--previous results' : '';
      const { code, stdout, stderr } = await space.broadsheet(`run marks --threads 1 ${previous}`);
      if (code !== 0 && code !== 3) throw new Error(stderr);
      const bytes = async (file) => readFileSync(join(space.cwd, 'results', file));
      return outcome(space.json('results/summary.json'), stdout, bytes);
    };
  },
  'in the bucket': async () => uploaderTo(await startCloud({ settings: null })),
};

export const zipOf = (files, settings) =>
  zipSync(
    Object.fromEntries(Object.entries(withSettings(files, settings)).map(([name, text]) => [name, Buffer.from(text)])),
    { mtime: new Date(2030, 0, 1) },
  );

export function uploaderTo(cloud) {
  return async (files, settings) => {
    await cloud.submit('marks.zip', zipOf(files, settings));
    return resultIn(cloud, (await cloud.latest('marks.zip')).results);
  };
}

export async function resultIn(cloud, results) {
  const summary = JSON.parse(await cloud.text(`${results}summary.json`));
  return outcome(summary, nextSteps(summary).join('\n'), (file) => cloud.bucket.get(results + file));
}

/** Each sheet in a PDF, by the level and the label printed on it. A cover has neither. */
async function pagesIn(bytes) {
  return (await readPdf(bytes)).flatMap(({ text }) => {
    const [level, label, code] = [/Level (\d+)/, /Page (\w+) of/, /Code (\S+)/].map((find) => find.exec(text)?.[1]);
    return label ? [[`${level} ${label}`, { code, text }]] : [];
  });
}

export async function wholeBook({ summary, bytes }) {
  const pdfs = summary.cohorts.flatMap(({ files }) => files).filter((file) => /^sheets.*pdf$/.test(file));
  return new Map((await Promise.all(pdfs.map(async (file) => pagesIn(await bytes(file))))).flat());
}

export class Binder {
  pages = new Map();

  /** Does what the last words say, and nothing else. */
  async follow(result) {
    if (/Print the PDFs in/.test(result.said)) this.pages = await wholeBook(result);
    else if (/Print \S*changes\.pdf/.test(result.said)) {
      for (const { level, withdrawn } of (await result.json('changes.json')).cohorts)
        for (const label of withdrawn) this.pages.delete(`${level} ${label}`);
      for (const [place, page] of await pagesIn(await result.bytes('changes.pdf'))) this.pages.set(place, page);
    }
  }
}

export const codesOf = (pages) => Object.fromEntries(Array.from(pages, ([place, { code }]) => [place, code]));
