// A small synthetic job, and the clicks that the tests of Set up and Print share.
import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { openPage } from '../support/page.ts';

/** Six students of Law, four to a page, and two of Music. No two share a mark. */
export function marks({ late = {}, without = '' } = {}) {
  const names = ['Ada Obi', 'Bola Ige', 'Chidi Eze', 'Dayo Ola', 'Émeka Udo', 'Femi Oni', 'Gina Ede', 'Hadiza Sani'];
  const rows = names.flatMap((name, at) => {
    const [programme, prefix] = at < 6 ? ['Law', 'LAW'] : ['Music', 'MUS'];
    return [1, 2].map((number) => {
      const [id, course] = [`${prefix}/24/00${at + 1}`, `${prefix}20${number}`];
      return [id, name, programme, 200, course, 3, late[`${id} ${course}`] ?? 29 + 6 * at + 13 * number];
    });
  });
  const kept = rows.filter((row) => row[4] !== without);
  return ['Matric No,Name,Programme,Level,Course Code,Units,Score', ...kept].join('\n');
}

export const click = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const goTo = (page, name) =>
  page.getByRole('navigation', { name: 'Steps' }).getByRole('button', { name }).click();

export async function bring(page, name, content) {
  const input = page.locator('input[type=file][multiple]').first();
  await input.setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function openZip(bytes, step) {
  const page = await openPage();
  await bring(page, 'faculty.zip', bytes);
  await goTo(page, step);
  return page;
}

export function openJob(files, settings, step) {
  const all = Object.entries({ ...files, 'settings.json': JSON.stringify(settings) });
  return openZip(zipSync(Object.fromEntries(all.map(([name, text]) => [name, strToU8(text)]))), step);
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, button)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function savedSettings(page) {
  const files = unzipSync((await downloaded(page, 'Save')).bytes);
  return JSON.parse(strFromU8(Object.entries(files).find(([name]) => name.endsWith('settings.json'))[1]));
}
