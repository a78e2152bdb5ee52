// Says how sure each table's reading is. Certainty is earned by evidence, and nothing that the sniffer says counts.
import type { Verdict } from '../../../problem/certainty.ts';
import type { Cohort } from '../../../problem/cohort.ts';
import type { Catalogue } from '../../catalogue.ts';
import type { Entry } from '../../cohorts/entry.ts';
import type { Table } from '../../extract/table.ts';
import { type FileContents, skipOfWholeGrid } from '../../file-contents.ts';
import type { Judged, Section } from '../../section.ts';
import type { LooseRow } from '../loose-rows.ts';
import { columnsAreExplained } from './columns.ts';
import { coursesAreCourses } from './courses.ts';
import { entryCoversAll } from './coverage.ts';
import { type Check, type Evidence, OtherFiles } from './evidence.ts';
import { marksAreWhole, marksLookLikeMarks } from './marks.ts';
import { columnsAgree, idsAreStudents, registrationsComeOnce } from './students.ts';
import {
  doubtsOfRows,
  doubtsOfTableless,
  listNamesNoCourse,
  noStudentIsLeftOut,
  resitsSaySo,
  shapeIsPlain,
} from './surroundings.ts';

const CHECKS: Record<'registrations' | 'roster' | 'catalogue', Check[]> = {
  registrations: [
    idsAreStudents,
    coursesAreCourses,
    marksAreWhole,
    marksLookLikeMarks,
    shapeIsPlain,
    resitsSaySo,
    columnsAreExplained,
    columnsAgree,
    registrationsComeOnce,
    noStudentIsLeftOut,
  ],
  roster: [idsAreStudents, listNamesNoCourse, shapeIsPlain, columnsAreExplained, noStudentIsLeftOut],
  catalogue: [coursesAreCourses, shapeIsPlain, columnsAreExplained, noStudentIsLeftOut],
};

const MOST_DOUBTS = 8;
const CONFIRMED: Verdict = { certainty: 'confirmed', doubts: [] };
const ASKS = 'It has a question.';

/** A verdict on each table, and on each worksheet or file whose rows outside any table are in doubt. */
export function judgeCertainty(files: FileContents[], catalogue: Catalogue, members: Map<Cohort, Entry[]>): Judged[] {
  const others = new OtherFiles(
    files.flatMap((file) => file.sections),
    catalogue,
  );
  const joined = doubtsOfJoining(members);
  return files.flatMap(({ grids, options }) =>
    grids.flatMap(({ contents, unusedRows: { loose } }): Judged[] => {
      const around = rowsAround(contents.sections, loose.rows);
      const tables = contents.sections.map((section, position) => {
        const { table, list = table, census } = section;
        const evidence = { table: list, census, ...around[position], settings: options.tables ?? [], others };
        const rest = [...(joined.get(table) ?? []), ...doubtsOfRows(section, contents, loose)];
        return { contents, section, verdict: verdictOn(section, evidence, rest) };
      });
      const isOpen = tables.length === 0 && !skipOfWholeGrid(options, contents.grid);
      const doubts = contents.questions.length > 0 ? [ASKS] : isOpen ? doubtsOfTableless(loose, others) : [];
      return doubts.length > 0 ? [...tables, { contents, verdict: verdictOf(doubts) }] : tables;
    }),
  );
}

function verdictOf(doubts: string[]): Verdict {
  return { certainty: doubts.length > 0 ? 'guessed' : 'certain', doubts: doubts.slice(0, MOST_DOUBTS) };
}

function verdictOn({ table, joinedAs, questions }: Section, evidence: Evidence, rest: string[]): Verdict {
  const { kind, confirmed } = table.layout;
  if (kind === 'skipped') return CONFIRMED;
  if (questions.length > 0) return verdictOf([ASKS]);
  if (confirmed) {
    const doubts = entryCoversAll(evidence);
    return doubts.length > 0 ? verdictOf(doubts) : CONFIRMED;
  }
  const checks = joinedAs ? CHECKS[joinedAs] : table.size > 0 && CHECKS.registrations;
  if (!checks) return verdictOf(['It was left out, and nothing shows that it holds no marks.']);
  return verdictOf([...checks.flatMap((check) => check(evidence)), ...rest]);
}

/** For each table, the loose rows up to the tables before and after it. Both lists are in the order of their lines. */
function rowsAround(sections: Section[], rows: LooseRow[]): Pick<Evidence, 'above' | 'below'>[] {
  const sorted = rows.toSorted((a, b) => a.line - b.line);
  let next = 0;
  const before = (line: number): LooseRow[] => {
    const from = next;
    while (next < sorted.length && sorted[next].line < line) next++;
    return sorted.slice(from, next);
  };
  const gaps = [...sections.map(({ runs }) => before(runs[0][0])), before(Infinity)];
  return sections.map(({ runs }, position) => ({
    above: gaps[position],
    below: gaps[position + 1].filter(({ line }) => line > runs[runs.length - 1][1]),
  }));
}

/** What only shows once the tables are put together. */
function doubtsOfJoining(members: Map<Cohort, Entry[]>): Map<Table, Set<string>> {
  const doubts = new Map<Table, Set<string>>();
  const note = (table: Table, doubt: string): void =>
    void doubts.set(table, (doubts.get(table) ?? new Set()).add(doubt));
  for (const [{ students }, entries] of members) {
    const disputed = new Set<string>();
    for (const { id, registrations } of students)
      for (const one of registrations) if (one.disputed) disputed.add(`${id.toUpperCase()}\n${one.course}`);
    for (const { table, student, course, instead } of entries) {
      if (instead !== undefined && table.layout.part?.by !== 'settings')
        note(table, 'It was taken to hold one part of the marks, and another table the rest.');
      if (disputed.size > 0 && disputed.has(`${student}\n${course}`))
        note(table, 'Some of its marks disagree with others for the same student and course.');
    }
  }
  return doubts;
}
