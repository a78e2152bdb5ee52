// Opens the edition that a job follows.
import pMap from 'p-map';
import { z } from 'zod';
import { type Book, firstEdition } from '../../problem/book.ts';
import type { CohortName } from '../../problem/cohort.ts';
import type { Group } from '../../problem/grouping.ts';
import { InputError } from '../../problem/input-error.ts';
import { BOOKS, EDITION_SUMMARY, GROUPING, LAST_EDITION, RESULT_FILE, SUMMARY } from '../../problem/result-files.ts';
import { editionOf, isSignable, type SolvedCohort, type Summary } from '../../publish/summary.ts';
import { getJson, type Store } from '../ports.ts';
import { parseSettings, type Settings } from '../settings.ts';
import { CONCURRENCY } from '../work.ts';

export interface PreviousResult {
  store: Pick<Store, 'get'>;
  prefix: string;
  /** How messages name it. */
  name: string;
  /** In the bucket, where others can find it. */
  place?: string;
}

const labels = z.array(z.string().regex(/^\d+[a-z]*$/));
const pairs = z.array(z.tuple([z.string(), z.string()]));
const bookSchema = z
  .object({
    edition: z.int(),
    totals: z.object({ groups: z.int(), pages: z.int() }),
    lastSerial: z.int(),
    withdrawn: labels,
    groups: labels,
    emptied: labels,
    leaves: z.array(
      z.object({
        group: labels.element,
        rows: z.array(
          z.object({ id: z.string(), serial: z.int(), marks: pairs, graded: pairs.optional(), figures: pairs }),
        ),
        courses: z.array(
          z.object({ code: z.string(), year: z.int(), title: z.string().optional(), units: z.string().optional() }),
        ),
        digest: z.string(),
        pages: z
          .array(z.object({ label: labels.element, edition: z.int(), date: z.string().optional(), code: z.string() }))
          .min(1),
      }),
    ),
  })
  .refine(({ groups, leaves }) => leaves.every(({ group }) => groups.includes(group)));

export function isSummary(json: unknown): json is Summary {
  const { schemaVersion, job, files, cohorts } = (json ?? {}) as Partial<Summary>;
  return schemaVersion === 1 && /^\w+$/.test(job ?? '') && Array.isArray(files) && Array.isArray(cohorts);
}

export class Previous {
  readonly summary: Summary;
  readonly edition: number;
  readonly settings: Settings;
  readonly name: string;
  readonly #result: PreviousResult;
  readonly #solved: Map<string, SolvedCohort>;
  #grouping: Promise<{ cohorts: (CohortName & { groups: Group[] })[] }> | undefined;

  /** A result that is no edition stands for the one that it carries, if it carries one. */
  static async open(result: PreviousResult): Promise<Previous> {
    const { store, prefix, name } = result;
    const summary = await getJson(store, prefix + SUMMARY).catch(ifNotJson);
    if (!isSummary(summary))
      throw new InputError(`${name} holds no result of Broadsheet's to revise: it has no sound ${SUMMARY}.`);
    if (isSignable(summary) || !summary.follows) return new Previous(summary, result);
    const carried = await getJson(store, prefix + LAST_EDITION + EDITION_SUMMARY).catch(ifNotJson);
    if (isSummary(carried)) return new Previous(carried, { ...result, prefix: prefix + LAST_EDITION });
    throw new InputError(
      `${name} is not an edition, and has lost its ${LAST_EDITION} folder. Revise the folder that holds edition ${summary.follows.edition}.`,
    );
  }

  constructor(summary: Summary, result: PreviousResult) {
    this.summary = summary;
    this.edition = editionOf(summary);
    this.settings = parseSettings(summary.settings);
    this.name = result.name;
    this.#result = result;
    this.#solved = new Map(
      summary.cohorts.flatMap((cohort) => (cohort.status === 'solved' ? [[cohort.id, cohort]] : [])),
    );
  }

  get cohorts(): SolvedCohort[] {
    return [...this.#solved.values()];
  }

  /** Or of version 1. Neither said whether a result could be signed. */
  get isOfVersion2(): boolean {
    return this.summary.signable === undefined;
  }

  /** Version 2 let a draft or a partial run replace an edition, and then nothing shows which pages were signed. */
  get isInDoubt(): boolean {
    return this.isOfVersion2 && !isSignable(this.summary) && this.summary.revision !== undefined;
  }

  get isEdition(): boolean {
    return isSignable(this.summary) || this.isInDoubt;
  }

  get reference(): NonNullable<Summary['follows']> {
    const { place } = this.#result;
    return { edition: this.edition, job: this.summary.job, ...(place && { results: place }) };
  }

  /** Undefined for a cohort that the book has never had. */
  async bookOf({ id }: CohortName): Promise<Book | undefined> {
    const cohort = this.#solved.get(id);
    if (!cohort) return this.#retiredBook(id);
    if (cohort.book === undefined) return this.#bookOfVersion1(cohort);
    const file = `${BOOKS}${id}.json`;
    return this.#read(file, z.object({ book: bookSchema })).then(({ book }) => book);
  }

  /** Throws an `InputError` if the pages of any cohort are missing or damaged. */
  async checkBooks(): Promise<void> {
    await pMap(this.cohorts, async (cohort) => void (await this.bookOf(cohort)), { concurrency: CONCURRENCY });
  }

  /** Copies what a revision needs of it, so that a result which is no edition can be revised in its place. */
  async copyTo(store: Pick<Store, 'put'>, results: string): Promise<void> {
    const files = new Set(this.cohorts.map(({ book }) => book ?? GROUPING));
    for (const file of [...files].filter((one) => RESULT_FILE.test(one))) {
      const bytes = await this.#result.store.get(this.#result.prefix + file);
      if (bytes) await store.put(results + LAST_EDITION + file, bytes);
    }
    await store.put(results + LAST_EDITION + EDITION_SUMMARY, JSON.stringify(this.summary));
  }

  #retiredBook(id: string): Book | undefined {
    return bookSchema.safeParse(this.summary.retired?.[id]).data;
  }

  /** It kept no pages or marks, but its grouping gives the pages. Where some ran on, they are numbered again. */
  async #bookOfVersion1({ id, level, pages }: SolvedCohort): Promise<Book> {
    const texts = z.array(z.string());
    const group = z.object({ students: texts, newCourses: texts, oldCourses: texts, overflow: z.boolean() });
    const name = { id: z.string(), programme: z.string(), level: z.int() };
    this.#grouping ??= this.#read(
      GROUPING,
      z.object({ cohorts: z.array(z.object({ ...name, groups: z.array(group) })) }),
    );
    const { groups = [] } = (await this.#grouping).cohorts.find((cohort) => cohort.id === id) ?? {};
    const book = firstEdition(groups, this.settings.rowsPerPage);
    const isNumbered = book.leaves.length === pages;
    for (const [position, leaf] of book.leaves.entries()) {
      const { newCourses, oldCourses } = groups[Number(leaf.group) - 1];
      leaf.courses = [...newCourses, ...oldCourses].map((code) => ({ code, year: level }));
      if (isNumbered) leaf.pages = [{ label: String(position + 1), edition: 1 }];
    }
    return isNumbered ? { ...book, totals: { ...book.totals, pages } } : book;
  }

  async #read<T>(file: string, schema: z.ZodType<T>): Promise<T> {
    const { store, prefix, name } = this.#result;
    const { data } = schema.safeParse(RESULT_FILE.test(file) && (await getJson(store, prefix + file).catch(ifNotJson)));
    if (data) return data;
    throw new InputError(
      `${file} is missing from ${name}, or damaged, so that result cannot be revised. Put the file back.`,
    );
  }
}

function ifNotJson(error: unknown): undefined {
  if (!(error instanceof SyntaxError)) throw error;
}
