import { gradeCohorts } from '../../grade/grade-cohorts.ts';
import type { OpenJob } from '../../pipeline/open-job.ts';
import { guessedAmong } from '../../problem/certainty.ts';
import { sortChecks } from '../../problem/checks.ts';
import type { TableSetting } from '../../problem/question.ts';
import { understand } from '../../read/account/understood.ts';
import { groupBy } from '../../read/cohorts/entry.ts';
import type { Row } from '../../read/formats/grid.ts';
import type { Findings } from '../../read/reading.ts';
import type { GridContents, Judged } from '../../read/section.ts';
import type { GridName, LayoutLine, Overview } from '../reading/overview.ts';
import type { Read } from './read-as-far.ts';
import { lineOf } from './view-of.ts';

export function overviewOf({ findings, reading }: Read, { settings, sources }: OpenJob): Overview {
  const layouts = layoutLines(findings);
  const judged = new Set(findings.judged.map(({ contents }) => contents));
  const gridsOf = groupBy(findings.grids, ({ grid }) => grid.file);
  const graded = reading && settings.grading && gradeCohorts(reading.cohorts, settings.grading, settings.semesters);
  return {
    understood: reading && understand(reading.cohorts),
    toConfirm: guessedAmong(layouts).filter(({ hasQuestion }) => !hasQuestion).length,
    questions: layouts.flatMap(({ members }) => members).reduce((sum, { questions }) => sum + questions.length, 0),
    incomplete:
      graded?.grades.flatMap(({ students }) => students).filter(({ standing }) => standing === 'incomplete').length ??
      0,
    checks: sortChecks([...(reading?.checks ?? []), ...(graded?.checks ?? [])]),
    warnings: reading?.warnings ?? [],
    errors: reading?.errors ?? [],
    layouts,
    files: sources.map(({ name }) => ({
      name,
      grids: (gridsOf.get(name) ?? []).filter(({ rowsRead }) => rowsRead > 0).map(nameOf),
      failure: findings.failures.get(name),
    })),
    tableless: findings.grids.filter((contents) => !judged.has(contents) && contents.excerpt.length > 0).map(nameOf),
    unused: (settings.tables ?? []).filter((entry) => !findings.applied.has(entry)),
  };
}

function nameOf({ grid: { file, worksheet } }: GridContents): GridName {
  return { file, worksheet };
}

function headerOf({ section }: Judged): Row[] {
  if (!section) return [];
  const { columns, headerLines } = section.table.layout;
  const kept = section.trace.rows.filter(({ line }) => headerLines.includes(line));
  // Far down a long grid, only the columns' names are kept.
  return kept.length > 0 ? kept : [{ line: 0, cells: columns.map(({ header }) => header) }];
}

function layoutLines({ layouts, judged }: Findings): LayoutLine[] {
  const entryOf = ({ section }: Judged): TableSetting | undefined => section?.described?.entry;
  const described = groupBy(judged, entryOf);
  const isTroubled = ({ questions, rejectedCount }: LayoutLine['members'][number]): number =>
    Number(questions.length + rejectedCount > 0);
  return layouts.map(({ report, members }) => {
    const own = [...groupBy(members, entryOf)];
    const areOwn = own.every(([entry, tables]) => entry && described.get(entry)?.length === tables.length);
    return {
      ...report,
      members: members.map(lineOf).sort((a, b) => isTroubled(b) - isTroubled(a)),
      header: headerOf(members[0]),
      descriptions: areOwn ? own.flatMap(([entry]) => entry ?? []) : [],
    };
  });
}
