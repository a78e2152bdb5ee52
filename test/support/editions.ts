import { group } from '../../lib/pipeline/group.ts';
import { parseSettings } from '../../lib/pipeline/settings.ts';
import { changesBetween } from '../../lib/publish/changes.ts';
import { drawCohort } from '../../lib/publish/draw-cohort.ts';
import { inThread } from './cohorts.ts';
import { readPdf } from './pdf.ts';

/** A first edition, or a revision of `before`. With a PDF, `printed` has each page by the label on it. */
export async function editionOf(cohort, given, before) {
  const settings = parseSettings({ runs: 1, ...given });
  const revision = before && { edition: before.book.edition + 1, previous: JSON.parse(JSON.stringify(before.book)) };
  const { solution, book: plan } = await group({ cohort, settings, revision }, { runner: inThread });
  const { book, pdf } = await drawCohort({ cohort, groups: solution.groups, options: settings, book: plan });
  const pages = pdf ? await readPdf(pdf) : [];
  const printed = new Map(pages.map((page) => [/Page (\w+) of/.exec(page.text)[1], page]));
  return { solution, book, printed, ...changesBetween(cohort, before?.book, book) };
}
