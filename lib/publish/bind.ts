// Decides what each page of a book says, and so which pages keep their edition and their code.
import { sha256 } from '#platform';
import { type Book, compareLabels, Labels, type Leaf, type Page, pagesOf } from '../problem/book.ts';
import type { Cohort } from '../problem/cohort.ts';
import type { Group } from '../problem/grouping.ts';
import type { PublishOptions } from './options.ts';
import { cohortHeading, legendOf, markOf, type Sheet, type SheetMaker, titleOf } from './sheet.ts';

/** What of a leaf lies on one page. */
export interface Part {
  /** Those whose row begins on it. */
  students: string[];
  /** Its cells, where the leaf runs on to other pages. */
  content?: unknown;
}

export interface BoundPage<P extends Part> extends Page {
  sheet: Sheet;
  part: P;
}

export interface Binding {
  cohort: Cohort;
  groups: Group[];
  maker: SheetMaker;
  options: PublishOptions;
  /** For a fresh run, the pages of the edition that it replaces. One that comes out the same keeps its stamp. */
  replaced?: Page[];
}

/** Without the letters that are mistaken for digits. */
const LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

function codeOf(content: unknown): string {
  const digest = sha256().update(JSON.stringify(content)).digest();
  return Array.from(digest.subarray(0, 8), (byte) => LETTERS[byte % LETTERS.length])
    .join('')
    .replace(/^..../, '$&-');
}

/** Binding a book that is already bound changes nothing. The pages are in the order of their labels. */
export function bind<P extends Part>(
  plan: Book,
  binding: Binding,
  split: (sheet: Sheet) => P[],
): { book: Book; pages: BoundPage<P>[] } {
  const { cohort, maker, options } = binding;
  const groups = new Map(plan.groups.map((label, index) => [label, binding.groups[index]]));
  const frameOf = (sheet: Sheet): unknown[] => [
    [options.institution, options.headings ?? [], options.signatures, options.draft === true],
    [cohortHeading(cohort), sheet.title, sheet.incomplete, legendOf(sheet), sheet.key],
  ];
  const digestOf = (sheet: Sheet): string =>
    codeOf([
      frameOf(sheet),
      sheet.courses.map(({ code, title, units, band }) => [code, title, units, band]),
      [sheet.hasNames, sheet.detailHeadings],
      sheet.rows.map(({ cells, ...row }) => [row, cells.map((cell) => cell && [markOf(cell), cell.isFail])]),
    ]);
  const laidOut = plan.leaves.map((leaf) => {
    const group = groups.get(leaf.group) as Group;
    const title = titleOf(leaf.group, plan, group);
    const rows = leaf.rows.map(({ id, serial }) => ({ id, serial, ...maker.valuesOf(id) }));
    const printed = new Set(leaf.courses?.map(({ code }) => code));
    const fits = rows.every(({ marks = [] }) => marks.every(([course]) => printed.has(course)));
    const asBefore = fits ? maker.sheet(title, leaf.courses ?? [], rows) : undefined;
    const sheet =
      asBefore && digestOf(asBefore) === leaf.digest ? asBefore : maker.sheet(title, maker.coursesOf(group), rows);
    return { leaf, rows, sheet, parts: split(sheet) };
  });

  const total = plan.totals.pages ?? laidOut.reduce((sum, { parts }) => sum + parts.length, 0);
  const labels = new Labels([...pagesOf(plan).map(({ label }) => label), ...plan.withdrawn]);
  const sameDay = binding.replaced?.filter(({ date }) => date === options.date);
  const replaced = new Map(sameDay?.map((page) => [page.code, page]));
  const lastOfGroup = new Map<string, string>();
  const withdrawn = [...plan.withdrawn];
  const pages: BoundPage<P>[] = [];
  const leaves = laidOut.map(({ leaf, rows, sheet, parts }): Leaf => {
    const digest = digestOf(sheet);
    const own = parts.map((part, at): Page => {
      const [old, last] = [leaf.pages.at(at), lastOfGroup.get(leaf.group)];
      const isFirst = plan.totals.pages === undefined;
      const label = isFirst
        ? String(pages.length + 1)
        : (old?.label ?? (last ? labels.after(last) : labels.afterAll()));
      const code = codeOf([label, total, parts.length > 1 ? [frameOf(sheet), part.content] : digest]);
      const fresh = { label, edition: plan.edition, ...(options.date && { date: options.date }), code };
      const page = old?.code === code ? old : (replaced.get(code) ?? fresh);
      lastOfGroup.set(leaf.group, label);
      pages.push({ ...page, sheet, part });
      return page;
    });
    withdrawn.push(...leaf.pages.slice(parts.length).map(({ label }) => label));
    return { group: leaf.group, rows, courses: sheet.courses.map(({ band, ...course }) => course), digest, pages: own };
  });
  const edition = binding.replaced ? pages.reduce((last, page) => Math.max(last, page.edition), 1) : plan.edition;
  const book = { ...plan, edition, totals: { ...plan.totals, pages: total }, withdrawn, leaves };
  return { book, pages: pages.sort((a, b) => compareLabels(a.label, b.label)) };
}

/**
 * `Edition 2 · 12 June 2031 · Code 7K2M-Q9XA`. In a run that cannot be signed, whose number would be `current`, only
 * the pages that stand from an edition name one.
 */
export function stampOf(
  { edition, date, code }: Pick<Page, 'edition' | 'date' | 'code'>,
  { draft, isPartial }: PublishOptions,
  current = edition,
): string {
  const name = draft || (isPartial && edition === current) ? 'Not for signing' : `Edition ${edition}`;
  return [name, date, code && `Code ${code}`].filter(Boolean).join(' · ');
}
