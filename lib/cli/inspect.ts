import { once } from 'node:events';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Command } from 'commander';
import { ADVICE } from '#advice';
import type { OpenJob } from '../pipeline/open-job.ts';
import { parseSettings, type Settings } from '../pipeline/settings.ts';
import { guessedAmong } from '../problem/certainty.ts';
import { digestChecks } from '../problem/checks.ts';
import { type Cohort, countRegistrations, nameOf } from '../problem/cohort.ts';
import { PICTURE_TITLE } from '../problem/result-files.ts';
import { renderPicture } from '../publish/picture/picture.ts';
import { describeRejected } from '../read/account/why-nothing.ts';
import { readExports } from '../read/read-exports.ts';
import { type Account, type Reading, Refusal } from '../read/reading.ts';
import { ConfirmedSettings, settingsPathFor } from './confirm.ts';
import { EXIT } from './exit-codes.ts';
import { addSettingsFlags, EXPORTS_HELP, type Flags, resolveInputs } from './flags.ts';
import { printPicture } from './print-picture.ts';
import { SideFile } from './side-file.ts';
import { formatTable, say, warn, warnOfChecks, warnOfNotices } from './terminal.ts';

const REJECTED_SHOWN = 20;

export function inspectCommand(): Command {
  const command = new Command('inspect')
    .description('show how exports are read; solves nothing')
    .argument('<file...>', EXPORTS_HELP)
    .option('--json', 'print every registration, as JSON')
    .option('--picture <file>', 'also write a page that shows how each table was read')
    .option('--confirm <file>', 'add entries that confirm the guessed layouts to this settings file')
    .option('--write-settings <file>', 'also write the layouts as settings, to edit and hand back with --settings');
  return addSettingsFlags(command).action(inspect);
}

type InspectFlags = Flags & { picture?: string; writeSettings?: string; confirm?: string };

async function inspect(files: string[], flags: InspectFlags): Promise<void> {
  const confirmed = flags.confirm === undefined ? undefined : new ConfirmedSettings(flags.confirm, files);
  const inputs = await resolveInputs(files, { ...flags, settings: flags.settings ?? confirmed?.toReadWith });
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
  const request = { ...(confirmed ? lenient(inputs) : inputs), withSources: flags.json === true };
  const { reading, account } = await readExports(request).catch((error) => {
    if (error instanceof Refusal) write(error.account);
    if (error instanceof Refusal && !flags.json) printPicture(error.account.picture());
    throw error;
  });
  write(account);
  const done = confirmed?.add(reading.layouts);
  process.exitCode = reading.errors.length > 0 ? EXIT.partial : EXIT.complete;
  if (flags.json) await printJson(reading);
  else printText(reading, account);
  warnOfNotices(reading);
  warnOfChecks(digestChecks(reading.checks), '--json');
  if (done) warn(done);
  else if (!flags.json && guessedAmong(reading.layouts).some(({ confirmation }) => confirmation.length > 0))
    say(`\n${ADVICE.confirmAll.text} run this again with --confirm ${flags.settings ?? settingsPathFor(files)}`);
}

/** What is being confirmed need not be asked about. */
function lenient(job: OpenJob): OpenJob {
  const sources = job.sources.map(({ options, ...source }) => ({
    ...source,
    options: options && { ...options, strict: false },
  }));
  return { ...job, sources, settings: { ...job.settings, strict: false } };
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

function printText({ cohorts, rows, rejected }: Reading, account: Account): void {
  const lines = cohorts.map((cohort) => [
    cohort.id,
    cohort.programme,
    cohort.level,
    ...Object.values(countsOf(cohort)),
  ]);
  const heading = ['Cohort', 'Programme', 'Level', 'Students', 'Courses', 'Registrations'];
  printPicture(account.picture(), formatTable([heading, ...lines], 2));
  say(
    `Rows: ${rows.read} read = ${rows.used} used + ${rows.duplicate} duplicate + ${rows.skipped} skipped + ${rows.rejected} rejected`,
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
