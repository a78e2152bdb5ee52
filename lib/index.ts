// The library. Whatever is exported here is promised to keep working in every later release.

import { type ExportFile, openPaths } from './adapters/open-paths.ts';
import { ThreadPool } from './adapters/thread-pool.ts';
import { gradeCohorts as grade } from './grade/grade-cohorts.ts';
import { type CohortInput, parseCohort, unknownKeysIn } from './pipeline/cohort-schema.ts';
import { parseSettings, type SettingsInput } from './pipeline/settings.ts';
import type { CohortGrades } from './problem/grades.ts';
import type { Group } from './problem/grouping.ts';
import { InputError } from './problem/input-error.ts';
import type { Solution } from './problem/solution.ts';
import { type ClaimedGroup, type Verdict, verify } from './problem/verify.ts';
import { type Drawing, drawCohort } from './publish/draw-cohort.ts';
import { checkFitsA4 } from './publish/pdf/page.ts';
import { readExports } from './read/read-exports.ts';
import type { Reading } from './read/reading.ts';
import { type SolveProgress, solveCohort } from './solve/solve-cohort.ts';

export type {
  CohortGrades,
  CohortInput as Cohort,
  Drawing,
  ExportFile,
  Group,
  Reading,
  SettingsInput as Settings,
  Solution,
  Verdict,
};
export { InputError };

/** Reads an export, a folder, a ZIP, or several as one job, into cohorts. Throws an `InputError` if no registration can be read. */
export async function readExport(
  files: ExportFile | ExportFile[],
  settings: SettingsInput = {},
  catalogue?: ExportFile,
): Promise<Reading> {
  parseSettings(settings);
  const job = await openPaths([files].flat(), settings, catalogue);
  return (await readExports({ ...job, withSources: true })).reading;
}

/** Groups one cohort on worker threads. When `signal` aborts, they stop and the promise rejects with its reason. */
export async function groupCohort(
  cohort: CohortInput,
  settings: SettingsInput = {},
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (progress: SolveProgress) => void } = {},
): Promise<Solution> {
  const [checked, options] = [parseCohort(cohort), parseSettings(settings)];
  signal?.throwIfAborted();
  const runner = new ThreadPool(options.threads);
  const stop = (): void => void runner.close(signal?.reason);
  signal?.addEventListener('abort', stop);
  try {
    const solution = await solveCohort(checked, options, { runner, onProgress });
    signal?.throwIfAborted();
    return solution;
  } finally {
    signal?.removeEventListener('abort', stop);
    await runner.close();
  }
}

/** Checks any grouping against its cohort and the column rule, and gives its fitness. */
export function verifyGrouping(cohort: CohortInput, groups: ClaimedGroup[], settings: SettingsInput = {}): Verdict {
  return verify(parseCohort(cohort), groups, parseSettings(settings));
}

/** Works out each student's grades, GPA and standing. Give all semesters together, for cumulative figures. */
export function gradeCohorts(cohorts: CohortInput[], settings: SettingsInput): CohortGrades[] {
  const { grading, semesters } = parseSettings(settings);
  if (!grading) throw new InputError('The setting "grading" is needed, such as {"scale": "nuc-5"}.');
  return grade(cohorts.map(parseCohort), grading, semesters).grades;
}

/**
 * Draws a cohort's PDF and XLSX, as far as `formats` lists them. Refuses a grouping that is not valid.
 * With `grading`, the students' other semesters are looked for among `others`.
 */
export async function drawSheets(
  cohort: CohortInput,
  groups: Group[],
  settings: SettingsInput = {},
  others: CohortInput[] = [],
): Promise<Drawing> {
  const [checked, options] = [parseCohort(cohort), parseSettings(settings)];
  checkFitsA4(options);
  const complete = groups.map(({ students, newCourses = [], oldCourses = [], overflow }) => ({
    students,
    newCourses,
    oldCourses,
    overflow,
  }));
  const { valid, faults } = verify(checked, complete, options);
  if (!valid) throw new InputError(`The grouping is not valid, so its sheets would misplace marks. ${faults[0]}`);
  const grades = options.grading && gradeCohorts([cohort, ...others.filter((other) => other !== cohort)], settings)[0];
  const { book, ...drawing } = await drawCohort({ cohort: checked, groups: complete, options, grades });
  return { ...drawing, warnings: [...unknownKeysIn(cohort), ...drawing.warnings] };
}
