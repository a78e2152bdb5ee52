// Opens the edition among her files, to look at and to print again.
import Papa from 'papaparse';
import { isSummary } from '../../pipeline/editions/previous.ts';
import { type Changes, pagesOf } from '../../problem/book.ts';
import { InputError } from '../../problem/input-error.ts';
import { filesOf, SUMMARY } from '../../problem/result-files.ts';
import { editionOf, type Summary } from '../../publish/summary.ts';
import type { HeldFile } from '../folder/folder.ts';
import { jsonIn } from '../save/unfinished.ts';
import { openEdition } from './find-earlier.ts';
import { type Edition, filesUnder, type Place, type Result, typeOf } from './result.ts';

export async function openSaved(edition: Edition): Promise<Result> {
  const { summary, own } = await findResult(edition);
  const blobs = new Map(own.flatMap(({ name, blob, fault }) => (fault ? [] : [[name, blob]])));
  const named = filesOf(summary);
  const missing = named.find((file) => /\.pdf$|^changes\./.test(file) && !blobs.has(file));
  if (missing) throw new InputError(`${missing} is missing from edition ${edition.number}. Put that file back.`);
  const files = new Map<string, Blob>();
  for (const [file, blob] of blobs) if (named.includes(file)) files.set(file, new Blob([blob], { type: typeOf(file) }));
  const changes = (await jsonIn(files.get('changes.json'))) as { cohorts: Changes[] } | undefined;
  if (summary.revision && !Array.isArray(changes?.cohorts))
    throw new InputError(`changes.json of edition ${edition.number} is damaged. Put back a sound copy.`);
  return {
    // Versions 1 and 2 said neither.
    summary: { ...summary, signable: true, edition: editionOf(summary) },
    files,
    changes: changes?.cohorts ?? [],
    places: await placesIn(own, files.get('grouping.csv')),
    cohorts: new Map(),
  };
}

/** Where a draft was saved after it, its sheets are among those that were kept. */
async function findResult({ files, job, number }: Edition): Promise<{ summary: Summary; own: HeldFile[] }> {
  const summaries = files.filter(({ name }) => `/${name}`.endsWith(`/${SUMMARY}`));
  for (const { name, blob } of summaries.sort((a, b) => a.name.length - b.name.length)) {
    const summary = await jsonIn(blob);
    if (isSummary(summary) && summary.job === job)
      return { summary, own: filesUnder(files, name.slice(0, -SUMMARY.length)) };
  }
  throw new InputError(`The sheets of edition ${number} are not among your files. Put them back to print them again.`);
}

async function placesIn(own: HeldFile[], grouping: Blob | undefined): Promise<Place[]> {
  const previous = await openEdition(own);
  const { data } = Papa.parse<Record<string, string>>((await grouping?.text()) ?? '', { header: true });
  const listed = new Map(data.map((row) => [`${row.cohort}\n${row.student}`, row]));
  const places: Place[] = [];
  for (const cohort of previous.cohorts) {
    const book = await previous.bookOf(cohort);
    const positions = new Map((book ? pagesOf(book) : []).map(({ label }, at) => [label, at + 1]));
    for (const { group, rows, pages } of book?.leaves ?? [])
      for (const { id } of rows) {
        const { name = '', page = pages[0]?.label ?? '' } = listed.get(`${cohort.id}\n${id}`) ?? {};
        places.push({ id, name, cohort: cohort.id, group, page, position: positions.get(page) ?? 1 });
      }
  }
  return places;
}
