// Opens the result that a job revises.
import { z } from 'zod';
import { type Book, firstEdition } from '../problem/book.ts';
import { type Cohort, type CohortName, describeCohort } from '../problem/cohort.ts';
import type { Group } from '../problem/grouping.ts';
import { InputError } from '../problem/input-error.ts';
import { BOOKS, GROUPING, RESULT_FILE, SUMMARY } from '../problem/result-files.ts';
import { type ColumnRule, describeRule } from '../problem/rule.ts';
import type { SolvedCohort, Summary } from '../publish/summary.ts';
import { getJson, type Store } from './ports.ts';
import { parseSettings } from './settings.ts';

export interface PreviousResult {
  store: Pick<Store, 'get'>;
  prefix: string;
  /** How messages name it. */
  name: string;
}

/** The earlier result is sound, but is not of this job. */
export class NotRevisable extends InputError {}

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
        rows: z.array(z.object({ id: z.string(), serial: z.int(), marks: pairs, figures: pairs })),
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
  return schemaVersion === 1 && typeof job === 'string' && Array.isArray(files) && Array.isArray(cohorts);
}

export class Previous {
  readonly summary: Summary;
  readonly edition: number;
  readonly #result: PreviousResult;
  readonly #solved: Map<string, SolvedCohort>;
  #grouping: Promise<{ cohorts: (CohortName & { groups: Group[] })[] }> | undefined;

  static async open(result: PreviousResult): Promise<Previous> {
    const summary = await getJson(result.store, result.prefix + SUMMARY).catch(ifNotJson);
    if (!isSummary(summary))
      throw new InputError(`${result.name} holds no result of Broadsheet's to revise: it has no sound ${SUMMARY}.`);
    return new Previous(summary, result);
  }

  private constructor(summary: Summary, result: PreviousResult) {
    this.summary = summary;
    this.edition = summary.revision?.edition ?? 1;
    this.#result = result;
    this.#solved = new Map(
      summary.cohorts.flatMap((cohort) => (cohort.status === 'solved' ? [[cohort.id, cohort]] : [])),
    );
  }

  get cohorts(): SolvedCohort[] {
    return [...this.#solved.values()];
  }

  /** Refuses a result of another column rule, or of other students. */
  async check(cohorts: Cohort[], rule: ColumnRule): Promise<void> {
    const { name } = this.#result;
    const earlier = parseSettings(this.summary.settings);
    if (describeRule(earlier) !== describeRule(rule))
      throw new NotRevisable(
        `${name} was made for sheets of ${describeRule(earlier)}, and this job's column rule is ${describeRule(rule)}. Only a result of the same rule can be revised.`,
      );
    for (const cohort of cohorts) {
      const ids = new Set(cohort.students.map(({ id }) => id));
      if ((await this.bookOf(cohort))?.leaves.some(({ rows }) => rows.some(({ id }) => ids.has(id)))) return;
    }
    const some = (all: CohortName[]): string => all.slice(0, 3).map(describeCohort).join('; ') || 'no cohort';
    throw new NotRevisable(
      `${name} is a result of other cohorts (${some(this.cohorts)}), with no student in common with these (${some(cohorts)}), so it cannot be revised.`,
    );
  }

  /** Undefined for a cohort that it does not have. */
  async bookOf({ id }: CohortName): Promise<Book | undefined> {
    const cohort = this.#solved.get(id);
    if (!cohort) return undefined;
    if (cohort.book === undefined) return this.#bookOfVersion1(cohort);
    const file = `${BOOKS}${id}.json`;
    return this.#read(file, z.object({ book: bookSchema })).then(({ book }) => book);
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
    const book = firstEdition(groups, parseSettings(this.summary.settings).rowsPerPage);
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
