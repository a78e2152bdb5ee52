import { Command } from 'commander';
import { z } from 'zod';
import { readWholeFile } from '../adapters/file-source.ts';
import type { Cohort } from '../problem/cohort.ts';
import { InputError } from '../problem/input-error.ts';
import { plural } from '../problem/notices.ts';
import { verify } from '../problem/verify.ts';
import { readExports } from '../read/read-exports.ts';
import { EXIT } from './exit-codes.ts';
import { addSettingsFlags, type Flags, resolveInputs } from './flags.ts';
import { formatTable, say, warnOfNotices } from './terminal.ts';

const FAULTS_SHOWN = 10;
const codes = z.array(z.string()).optional();

/** Looser than what we write, so that a grouping made by hand or by another program can be checked. */
const groupingSchema = z.object({
  schemaVersion: z.literal(1).optional(),
  cohorts: z.array(
    z.object({
      id: z.string().optional(),
      programme: z.string().optional(),
      level: z.number().optional(),
      session: z.string().optional(),
      semester: z.string().optional(),
      groups: z.array(
        z.object({
          students: z.array(z.string()),
          newCourses: codes,
          oldCourses: codes,
          overflow: z.boolean().optional(),
        }),
      ),
    }),
  ),
});

type Claim = z.output<typeof groupingSchema>['cohorts'][number];

export function verifyCommand(): Command {
  const command = new Command('verify')
    .description('check any grouping against its export, and print its fitness')
    .usage('[options] <file...> <grouping.json>')
    .argument('<paths...>', 'the exports, then the grouping');
  return addSettingsFlags(command).action(verifyGrouping);
}

async function verifyGrouping(paths: string[], flags: Flags): Promise<void> {
  if (paths.length < 2)
    throw new InputError('verify takes the export and then the grouping: broadsheet verify FILE GROUPING.json.');
  const job = await resolveInputs(paths.slice(0, -1), flags);
  const { settings } = job;
  const unmatched = new Set(readGrouping(paths[paths.length - 1]));
  const { reading } = await readExports(job);
  warnOfNotices({ warnings: [], errors: reading.errors });

  const faults: string[] = [];
  const rows = reading.cohorts.map((cohort) => {
    const claim = [...unmatched].find((candidate) => isFor(candidate, cohort));
    if (claim) unmatched.delete(claim);
    const verdict = verify(cohort, claim?.groups ?? [], settings);
    const found = claim ? verdict.faults : ['The grouping does not have this cohort.'];
    faults.push(...found.slice(0, FAULTS_SHOWN).map((fault) => `${cohort.id}: ${fault}`));
    if (found.length > FAULTS_SHOWN)
      faults.push(`${cohort.id}: and ${plural(found.length - FAULTS_SHOWN, 'more fault')}.`);
    return [
      cohort.id,
      cohort.students.length,
      claim?.groups.length ?? 0,
      verdict.fitness.toFixed(4),
      verdict.valid ? 'valid' : 'INVALID',
    ];
  });
  for (const { id, programme } of unmatched)
    faults.push(`${id ?? programme}: The export does not have this cohort, or the grouping has it twice.`);

  say(formatTable([['Cohort', 'Students', 'Groups', 'Fitness', 'Verdict'], ...rows]));
  say(['', ...faults, faults.length > 0 ? 'The grouping is not valid.' : 'The grouping is valid.'].join('\n'));
  if (faults.length > 0) process.exitCode = EXIT.refused;
  else if (reading.errors.length > 0) process.exitCode = EXIT.partial;
}

function isFor({ id, programme, level, session, semester }: Claim, cohort: Cohort): boolean {
  if (programme === undefined || level === undefined) return id === cohort.id;
  const sameName = programme.toUpperCase() === cohort.programme.toUpperCase() && level === cohort.level;
  return sameName && (id === cohort.id || (session === cohort.session && semester === cohort.semester));
}

function readGrouping(path: string): Claim[] {
  const text = new TextDecoder().decode(readWholeFile(path));
  try {
    return groupingSchema.parse(JSON.parse(text)).cohorts;
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    const cause = issue ? `at ${issue.path.join('.') || 'its top'}: ${issue.message}` : (error as Error).message;
    throw new InputError(`${path} is not a grouping file (${cause}).`);
  }
}
