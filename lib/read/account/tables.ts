// Says how each table was read, or why it was not.
import { ADVICE } from '#advice';
import { lettersOf } from '../../problem/address.ts';
import type { Verdict } from '../../problem/certainty.ts';
import type { Notices } from '../../problem/notices.ts';
import { plural } from '../../problem/notices.ts';
import { type FileContents, skipOfWholeGrid } from '../file-contents.ts';
import { nameColumn } from '../layout/ask.ts';
import { describeUse, type Layout, type LayoutColumn, shapeOf } from '../layout/layout.ts';
import { describeRows } from '../layout/table-settings.ts';
import type { ReadOptions } from '../options.ts';
import type { ColumnReport, TableReport } from '../reading.ts';
import type { Section } from '../section.ts';
import { sameHeader } from '../sniff/words/header-words.ts';
import { noteHidden } from './hidden.ts';

const WHY_NOT_READ: Record<Layout['kind'], string> = {
  registrations: 'none of its rows gives a registration',
  students: 'it lists students, and no courses or marks',
  courses: 'it lists courses, and no students',
  other: 'it has no students',
  skipped: ADVICE.saidSo,
  unsure: 'it has a question',
};

export function whyNotRead({ table, joinedAs }: Section): string | undefined {
  if (joinedAs) return `it is a ${joinedAs}, which is joined to the marks`;
  return table.size > 0 ? undefined : WHY_NOT_READ[table.layout.kind];
}

/** `6-40`, from the first row to the last. */
export function extentOf({ runs }: Section): string {
  return describeRows([[runs[0][0], runs[runs.length - 1][1]]]);
}

/** The layout's columns, with the audit's questions in them. */
export function columnsOf({ table, doubted }: Section): LayoutColumn[] {
  const { columns } = table.layout;
  const beyond = doubted.filter((index) => !columns.some((column) => column.index === index));
  const unsure = (index: number, header = ''): LayoutColumn => ({
    index,
    header,
    use: 'unsure',
    by: 'values',
    because: 'It holds what look like marks, and nothing says what they are for.',
    rule: 'marks-not-used',
  });
  return [
    ...columns.map((column) => (doubted.includes(column.index) ? unsure(column.index, column.header) : column)),
    ...beyond.map((index) => unsure(index)),
  ];
}

const BECAUSE: Record<LayoutColumn['by'], string> = {
  settings: ADVICE.SaidSo,
  header: 'Its header says so.',
  values: 'Its values suggest so.',
};

export function reportOnColumn(column: LayoutColumn): ColumnReport {
  const { index, header, reason, because, by, rule, rival } = column;
  return {
    column: lettersOf(index),
    header,
    takenFor: describeUse(column),
    ...(reason && { reason }),
    because: because ?? BECAUSE[by],
    ...(rule && { rule }),
    ...(rival && { rival: { takenFor: rival.use, because: rival.because } }),
  };
}

export function reportOn(section: Section, verdict: Verdict): TableReport {
  const { grid, layout } = section.table;
  const reason = whyNotRead(section);
  return {
    file: grid.label,
    format: grid.format,
    layout: shapeOf(layout),
    headerLine: layout.headerLines.at(-1),
    rows: extentOf(section),
    ...(layout.given.course && { course: layout.given.course }),
    ...(reason && { reason }),
    ...verdict,
    columns: columnsOf(section).map(reportOnColumn),
  };
}

/** Warns of each decision that rests on the values alone, and of all that was left out. */
export function noteTables(file: FileContents): void {
  const { warnings, options } = file;
  for (const { contents } of file.grids) {
    const { grid, sections, excerpt } = contents;
    const skip = sections.length === 0 && skipOfWholeGrid(options, grid);
    if (skip) file.job.applied.add(skip);
    else if (sections.length === 0 && excerpt.length > 0)
      warnings.add('sheet-skipped', 'Files or worksheets with no table of students were skipped.', grid.label);
    noteHidden(contents, warnings);
    for (const section of sections) {
      const reason = whyNotRead(section);
      if (!reason) noteColumns(section, options, warnings);
      else if (section.questions.length === 0 && !section.joinedAs)
        warnings.add(
          'table-skipped',
          'Tables that hold no marks were left out.',
          `${grid.label}, rows ${extentOf(section)}: ${reason}`,
        );
    }
  }
}

function noteColumns(section: Section, options: ReadOptions, warnings: Notices): void {
  const { grid, layout } = section.table;
  const columns = columnsOf(section);
  for (const column of columns) {
    const { header, use, by, course } = column;
    if (use === 'ignored' && header !== '' && by !== 'settings')
      warnings.add('ignored-columns', `Columns were ignored. ${ADVICE.takeColumnsIn}`, header);
    else if (by === 'values' && !/^(ignored|unsure|serial|part)$/.test(use))
      warnings.add(
        'by-values',
        'Columns with no familiar header were known by their values.',
        `${nameColumn(column)} as ${describeUse({ use, course })}`,
      );
  }
  const coursesWith = (uses: RegExp): Set<string | undefined> =>
    new Set(columns.filter(({ use }) => uses.test(use)).map(({ course }) => course));
  const [scored, graded] = [coursesWith(/^(score|final score|unsure)/), coursesWith(/^(final )?grade/)];
  const parts = layout.addParts ? [] : columns.filter(({ use, course }) => use === 'part' && !scored.has(course));
  for (const { course } of parts)
    if (!graded.has(course))
      warnings.add(
        'no-total',
        'A course has no column for its total or grade, so its marks are blank.',
        course ?? grid.label,
      );
    else if (parts.filter((other) => other.course === course).length > 1)
      warnings.add(
        'parts-not-added',
        `A course has parts and a grade, and no total, so only the grade is printed. ${ADVICE.addParts}`,
        course ?? grid.label,
      );
  if (layout.given.course)
    warnings.add(
      'one-course',
      `A table's course was taken from its letterhead, its worksheet's or file's name, or ${ADVICE.decisions}.`,
      `${layout.given.course} (${grid.label})`,
    );
  if (layout.headerLines.length === 0)
    warnings.add('no-header', 'A table has no header, so its columns were known by their values.', grid.label);
  if (layout.fillDown.length > 0)
    warnings.add('filled-down', 'Rows with no id were given to the student above them.', grid.label);
  const { unheaded } = section.unused;
  if (unheaded.length > 0)
    warnings.add(
      'unnamed-column',
      'Values in a column with no header were ignored.',
      `${grid.label}, ${plural(unheaded.length, 'column')} from ${lettersOf(unheaded[0])}`,
    );
  for (const name of [...Object.values(options.headers), ...options.details]) {
    if (
      !name ||
      columns.some(({ header, by }) => sameHeader(header, name) || (by === 'settings' && header.includes(name)))
    )
      continue;
    warnings.add(
      'header-not-found',
      `${ADVICE.Decisions} name a header that the export does not have.`,
      `"${name}" in ${grid.label}`,
    );
  }
}
