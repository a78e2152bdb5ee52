import type { Book, Changes } from '../../problem/book.ts';
import { type Binding, stampOf } from '../bind.ts';
import { coverTables, describeSwap } from '../cover.ts';
import type { PublishOptions } from '../options.ts';
import type { Revision } from '../summary.ts';
import { drawPages } from './draw-pdf.ts';
import { Frame } from './frame.ts';
import { drawListing } from './listing.ts';
import { Pen } from './pen.ts';

/** Beyond this, drawing them again could outlast the aggregator, and `sheets/` has them anyway. */
const MOST_PAGES = 2000;

/** A cover, and then the pages to reprint. `load` is asked for one cohort at a time, by its position. */
export async function drawChanges(
  revision: Revision,
  cohorts: Changes[],
  options: PublishOptions,
  load: (position: number) => Promise<{ book: Book; binding: Binding }>,
): Promise<Uint8Array> {
  const signable = !options.draft && !options.isPartial;
  const pen = new Pen(signable ? `Changes in edition ${revision.edition}` : 'Changes so far');
  const isAttached = revision.reprint <= MOST_PAGES;
  const outcome = {
    title: describeSwap(revision, signable),
    header: ['Revises', 'The pages to put in'],
    rows: [
      [
        `Edition ${revision.revises.edition}`,
        revision.reprint === 0
          ? 'none'
          : isAttached
            ? 'follow this cover'
            : 'are too many to attach; print them from sheets/',
      ],
    ],
  };
  const names = new Map<string, Map<string, string | undefined>>();
  for (const [position, { id, reprint, changes, figures, moved }] of cohorts.entries()) {
    if (!isAttached || reprint.length === 0) continue;
    const listed = new Set([...changes, ...figures, ...moved].map(({ student }) => student));
    const students = (await load(position)).binding.cohort.students.filter((student) => listed.has(student.id));
    names.set(id, new Map(students.map((student) => [student.id, student.name])));
  }
  const stamp = stampOf({ edition: revision.edition, date: options.date }, options);
  drawListing(
    pen,
    new Frame(pen, 'Changes to the broadsheet', options),
    [outcome, ...coverTables(revision, cohorts, (cohort, student) => names.get(cohort)?.get(student))],
    (page, pages) => ({
      place: `Cover ${page} of ${pages}`,
      legend: '',
      incomplete: false,
      stamp,
    }),
  );
  for (const [position, { reprint }] of cohorts.entries()) {
    if (!isAttached || reprint.length === 0) continue;
    const { book, binding } = await load(position);
    const wanted = new Set(reprint);
    const leaves = book.leaves.filter(({ pages }) => pages.some(({ label }) => wanted.has(label)));
    drawPages(pen, { ...book, leaves }, binding, (label) => wanted.has(label));
  }
  return pen.finish();
}
