import { once } from 'node:events';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Command } from 'commander';
import { parseSettings, type Settings } from '../pipeline/settings.ts';
import { digestChecks } from '../problem/checks.ts';
import { type Cohort, countRegistrations, nameOf } from '../problem/cohort.ts';
import { plural } from '../problem/notices.ts';
import { PICTURE_TITLE } from '../problem/result-files.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { describeRejected } from '../read/account/why-nothing.ts';
import { readExports } from '../read/read-exports.ts';
import { type Account, type Reading, Refusal, type TableReport } from '../read/reading.ts';
import { EXIT } from './exit-codes.ts';
import { addSettingsFlags, EXPORTS_HELP, type Flags, resolveInputs } from './flags.ts';
import { SideFile } from './side-file.ts';
import { formatTable, say, warnOfChecks, warnOfNotices } from './terminal.ts';

const REJECTED_SHOWN = 20;
const TABLES_SHOWN = 50;

export function inspectCommand(): Command {
  const command = new Command('inspect')
    .description('show how exports are read; solves nothing')
    .argument('<file...>', EXPORTS_HELP)
    .option('--json', 'print every registration, as JSON')
    .option('--picture <file>', 'also write a page that shows how each table was read')
    .option('--write-settings <file>', 'also write the layouts as settings, to edit and hand back with --settings');
  return addSettingsFlags(command).action(inspect);
}

type InspectFlags = Flags & { picture?: string; writeSettings?: string };

async function inspect(files: string[], flags: InspectFlags): Promise<void> {
  const inputs = await resolveInputs(files, flags);
  const pictureFile =
    flags.picture === undefined
      ? undefined
      : new SideFile(flags.picture, '--picture', (text) => text.includes(PICTURE_TITLE));
  const settingsFile =
    flags.writeSettings === undefined ? undefined : new SideFile(flags.writeSettings, '--write-settings', () => false);
  const write = (account: Account): void => {
    pictureFile?.write(renderPicture(account.picture()));
    settingsFile?.write(
      `${JSON.stringify({ ...changedSettings(inputs.settings), tables: account.asSettings() }, null, 2)}\n`,
    );
  };
  const { reading, account } = await readExports({ ...inputs, withSources: flags.json === true }).catch((error) => {
    if (error instanceof Refusal) write(error.account);
    if (error instanceof Refusal && !flags.json) printTables(error.account.tables());
    throw error;
  });
  write(account);
  process.exitCode = reading.errors.length > 0 ? EXIT.partial : EXIT.complete;
  if (flags.json) await printJson(reading);
  else printText(reading);
  warnOfNotices(reading);
  warnOfChecks(digestChecks(reading.checks), '--json');
}

/** So that the file written can stand in for the flags and the settings that were given. */
function changedSettings({ courses, ...settings }: Settings): object {
  const defaults: Record<string, unknown> = parseSettings({});
  const changed = Object.entries(settings).filter(([key, value]) => !isDeepStrictEqual(value, defaults[key]));
  return { ...Object.fromEntries(changed), ...(courses && { courses: resolve(courses) }) };
}

function countsOf(cohort: Cohort): { students: number; courses: number; registrations: number } {
  return {
    students: cohort.students.length,
    courses: cohort.courses.length,
    registrations: countRegistrations(cohort),
  };
}

function printTables(tables: TableReport[]): void {
  for (const { file, format, layout, headerLine, rows: extent, course, columns } of tables.slice(0, TABLES_SHOWN)) {
    const header = headerLine ? `header on line ${headerLine}` : 'no header';
    say(`${file}: ${format}; ${course ? `marks for ${course}` : `${layout} layout`}; ${header}; rows ${extent}`);
    const uses = columns.map(({ column, header: text, takenFor, reason }) => [
      `  ${column}`,
      text,
      reason ? `${takenFor}: ${reason}` : takenFor,
    ]);
    say(`${formatTable([['  Column', 'Header', 'Taken for'], ...uses], 3)}\n`);
  }
  if (tables.length > TABLES_SHOWN) say(`--json lists the other ${plural(tables.length - TABLES_SHOWN, 'table')}.\n`);
}

function printText({ tables, leftOut, cohorts, rows, rejected }: Reading): void {
  printTables(tables);
  for (const { file, rows: extent, reason } of leftOut.slice(0, TABLES_SHOWN))
    say(`${file}, rows ${extent}: no marks read, as ${reason}\n`);
  const lines = cohorts.map((cohort) => [
    cohort.id,
    cohort.programme,
    cohort.level,
    ...Object.values(countsOf(cohort)),
  ]);
  say(formatTable([['Cohort', 'Programme', 'Level', 'Students', 'Courses', 'Registrations'], ...lines], 2));
  say(
    `\nRows: ${rows.read} read = ${rows.used} used + ${rows.duplicate} duplicate + ${rows.skipped} skipped + ${rows.rejected} rejected`,
  );
  for (const row of rejected.slice(0, REJECTED_SHOWN)) say(`  ${describeRejected(row)}`);
  if (rejected.length > REJECTED_SHOWN) say('  --json lists the rest.');
}

/** Written a cohort at a time: all of a large export would not fit one string. */
async function printJson({ cohorts, ...rest }: Reading): Promise<void> {
  const write = async (text: string): Promise<void> => {
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  };
  await write('{"registrations":[\n');
  for (const [index, cohort] of cohorts.entries())
    await write((index > 0 ? ',\n' : '') + registrationsOf(cohort).join(',\n'));
  const counts = cohorts.map((cohort) => ({ ...nameOf(cohort), ...countsOf(cohort) }));
  await write(`\n],${JSON.stringify({ cohorts: counts, ...rest }, null, 2).slice(1)}\n`);
}

function registrationsOf({ programme, level, session, semester, courses, students, detailHeadings }: Cohort): string[] {
  const byCode = new Map(courses.map(({ code, ...facts }) => [code, facts]));
  return students.flatMap(({ id, name, registrations, details: values }) => {
    const details =
      detailHeadings && Object.fromEntries(detailHeadings.map((heading, index) => [heading, values?.[index]]));
    return registrations.map(({ course, score, grade, unread, source }) =>
      JSON.stringify({
        programme,
        level,
        session,
        semester,
        student: id,
        name,
        course,
        ...byCode.get(course),
        score,
        grade,
        unread,
        details,
        source,
      }),
    );
  });
}
