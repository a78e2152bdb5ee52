import { ADVICE } from '#advice';
import { Calendar } from '../problem/calendar.ts';
import { leastCertain } from '../problem/certainty.ts';
import type { Cohort } from '../problem/cohort.ts';
import { historiesIn } from '../problem/histories.ts';
import { describeNotice, type Notice, Notices } from '../problem/notices.ts';
import type { TableSetting } from '../problem/question.ts';
import { asSettings } from './account/as-settings.ts';
import { askToConfirm, layoutsOf } from './account/layouts.ts';
import { pictureOf } from './account/picture.ts';
import { countRows } from './account/row-counts.ts';
import { noteTables, reportOn } from './account/tables.ts';
import { describeRejected, whyNothing, whyNothingIn } from './account/why-nothing.ts';
import { audit } from './audit/audit.ts';
import { judgeCertainty } from './audit/certainty/certainty.ts';
import { Catalogue } from './catalogue.ts';
import { findChecks } from './checks/find-checks.ts';
import { withRivals } from './checks/rivals.ts';
import { assemble } from './cohorts/assemble.ts';
import { findCopies } from './cohorts/copies.ts';
import { markIncomplete } from './cohorts/gaps.ts';
import { noteImpossibleMarks } from './cohorts/impossible-marks.ts';
import { inferLevels } from './cohorts/levels.ts';
import { findMaxima } from './cohorts/maxima.ts';
import { noteOddities } from './cohorts/oddities.ts';
import { unitsFinder } from './cohorts/settled.ts';
import { findYears } from './cohorts/years.ts';
import { describeQuestions } from './describe-questions.ts';
import { Job } from './file-contents.ts';
import type { ReadGrids } from './formats/read-grids.ts';
import { withNamesDecoded } from './gather/zipped-names.ts';
import { join } from './join/join.ts';
import { joinParts } from './join/join-parts.ts';
import { askForOrder } from './join/term-order.ts';
import type { ReadOptions } from './options.ts';
import { readCatalogue } from './read-catalogue.ts';
import { readFiles } from './read-files.ts';
import { type Account, type Reading, Refusal } from './reading.ts';
import type { Source } from './source.ts';

export interface ReadRequest {
  /** Plain files. A folder or a ZIP has been gathered by now. */
  sources: Source[];
  settings: ReadOptions;
  courses?: Source;
  /** From the opening of the job. */
  warnings?: Notice[];
  /** Gives each registration its cell, which costs memory. */
  withSources?: boolean;
  /** What is known of the courses already, where no file is named as the catalogue. */
  catalogue?: Catalogue;
  /** Gives a file's cells, for a caller that has kept them from an earlier reading. */
  readGrids?: ReadGrids;
}

/**
 * Reads a job's exports into cohorts. A file that cannot be read is left out and named in `errors`;
 * if that leaves no registration at all, it throws a `Refusal` instead.
 */
export async function readExports(request: ReadRequest): Promise<{ reading: Reading; account: Account }> {
  const { settings, courses, withSources = false } = request;
  const warnings = new Notices();
  warnings.merge(request.warnings ?? []);
  const sources = withNamesDecoded(request.sources, settings.encoding, warnings);
  const catalogue = courses ? await readCatalogue(courses, settings, warnings) : (request.catalogue ?? new Catalogue());
  const job = new Job(sources, settings, catalogue, request.readGrids);
  const { files, faults, listed } = await readFiles(sources, job, warnings);
  audit(files);
  const { parts, roster, spellings, checks } = join(files, warnings);
  const entries = parts.flatMap((part) => part.entries);
  for (const file of files) {
    const why = whyNothingIn(file, entries.length > 0);
    if (why) faults.push([file.name, why]);
    noteTables(file);
    warnings.merge(file.warnings.list());
  }
  noteUnusedSettings([settings, ...sources.flatMap(({ options }) => options ?? [])], job.applied, warnings);

  findYears(entries, catalogue, warnings);
  inferLevels(entries, warnings);
  const asking = new Map(files.flatMap((file) => file.sections).map((section) => [section.table, section]));
  findMaxima(parts, catalogue, warnings, settings.grading && asking);
  joinParts(entries, asking);
  findCopies(entries, warnings);
  const listedAs = roster.rowOf.bind(roster);
  const settled = { unitsSet: unitsFinder(parts), term: settings };
  const members = assemble(entries, { ...settled, spellings, catalogue, listedAs, withSources, warnings, checks });
  const cohorts = [...members.keys()];
  const calendar = new Calendar(cohorts, settings.semesters);
  const histories = historiesIn(cohorts, calendar);
  if (settings.grading) askForOrder(histories, members, calendar, asking);
  noteImpossibleMarks(cohorts, warnings);
  noteOddities(cohorts, warnings);
  roster.noteOddities(entries, warnings);

  const grids = files.flatMap((file) => file.grids.map(({ contents }) => contents));
  const sections = grids.flatMap((grid) => grid.sections);
  const questions = grids.flatMap((grid) => [
    ...grid.sections.flatMap((section) => section.questions),
    ...grid.questions,
  ]);
  const rejected = grids.flatMap((grid) =>
    grid.sections.flatMap(({ table }) => table.rejected).sort((a, b) => a.line - b.line),
  );
  const judged = judgeCertainty(files, catalogue, members);
  const layouts = layoutsOf(judged);
  const failures = faults.map(([, why]) => why);
  const isRefused = !cohorts.some(hasAnythingRead);
  const account: Account = {
    findings: { grids, judged, layouts, failures: new Map(faults), catalogue, applied: job.applied },
    tables: () => judged.flatMap(({ section, verdict }) => (section ? reportOn(section, verdict) : [])),
    layouts: () => layouts.map(({ report }) => report),
    picture: () => pictureOf({ layouts, grids, failures, cohorts: isRefused ? [] : cohorts }),
    asSettings: () => asSettings(sections),
  };
  if (isRefused) {
    const names = sources.map(({ name }) => name);
    // An answer that missed its table is why its question is back.
    const missed = warnings.list().filter(({ kind }) => kind === 'setting-not-used' && questions.length > 0);
    const causes = [...failures, ...describeQuestions(questions), ...missed.map(describeNotice)];
    throw new Refusal(whyNothing(names, causes, rejected), questions, account);
  }
  markIncomplete(members, sections, failures.length > 0 || grids.some((grid) => grid.questions.length > 0));

  const strictFiles = new Set(files.flatMap(({ name, options }) => (settings.strict || options.strict ? name : [])));
  questions.push(...askToConfirm(layouts, (file) => strictFiles.has(file)));
  const errors = new Notices();
  for (const message of failures) errors.add('file', message);
  for (const message of describeQuestions(questions)) errors.add('question', message);
  for (const row of rejected)
    errors.add(
      'rejected-rows',
      `Rows that cannot be used were left out; ${ADVICE.rejectedRowsAre}.`,
      describeRejected(row),
    );
  const reports = account.tables();
  const [tables, leftOut] = [reports.filter(({ reason }) => !reason), reports.filter(({ reason }) => reason)];
  const reading = {
    certainty: leastCertain(account.layouts()),
    layouts: account.layouts(),
    cohorts,
    tables,
    leftOut,
    questions,
    checks: findChecks({
      found: withRivals(checks, entries, grids),
      members,
      histories,
      parts,
      sections,
      listed,
      roster,
    }),
    rows: countRows(grids),
    rejected,
    warnings: warnings.list(),
    errors: errors.list(),
  };
  return { reading, account };
}

function noteUnusedSettings(all: ReadOptions[], applied: Set<TableSetting>, warnings: Notices): void {
  for (const setting of new Set([...new Set(all)].flatMap(({ tables = [] }) => tables))) {
    if (applied.has(setting)) continue;
    warnings.add('setting-not-used', ADVICE.decisionNotUsed, ADVICE.decisionInFull(setting));
  }
}

function hasAnythingRead({ students }: Cohort): boolean {
  const has = (test: (registration: Cohort['students'][number]['registrations'][number]) => unknown): boolean =>
    students.some(({ registrations }) => registrations.some(test));
  return has(({ score, grade }) => score ?? grade) || !has(({ unread }) => unread);
}
