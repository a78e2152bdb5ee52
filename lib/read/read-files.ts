import { ADVICE } from '#advice';
import { InputError } from '../problem/input-error.ts';
import type { Notices } from '../problem/notices.ts';
import { FileContents, type Job, skipOfWholeFile } from './file-contents.ts';
import { type ListedCourse, learnCodes, learnCourses } from './join/listed-courses.ts';
import { LIMITS } from './limits.ts';
import { readFile } from './read-file.ts';
import type { Source } from './source.ts';

export interface Files {
  files: FileContents[];
  /** Each of the others, and why it could not be read. */
  faults: [file: string, why: string][];
  listed: ListedCourse[];
}

/** Reads every file. One is read again where the courses that the others name may change how it is understood. */
export async function readFiles(sources: Source[], job: Job, warnings: Notices): Promise<Files> {
  const faults: Files['faults'] = [];
  const read = async (source: Source, room: number): Promise<FileContents[]> => {
    const file = new FileContents(source, job, room);
    const skip = skipOfWholeFile(file.options);
    try {
      await readFile(file);
      if (skip) job.applied.add(skip);
      return [file];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (skip) job.applied.add(skip);
      else faults.push([source.name, error.message + (source.within ? ` ${ADVICE.leaveFileOut(source.name)}` : '')]);
      return [];
    }
  };
  const files: FileContents[] = [];
  for (const source of sources) files.push(...(await read(source, files.at(-1)?.room ?? LIMITS.rows)));

  const reread = async (all: FileContents[], mayGain: (file: FileContents) => boolean): Promise<FileContents[]> => {
    const again: FileContents[][] = [];
    for (const file of all) again.push(mayGain(file) ? await read(file.source, LIMITS.rows) : [file]);
    return again.flat();
  };
  const known = job.catalogue.size;
  const mistaken = learnCodes(files, job.catalogue);
  const mended = await reread(files, (file) => mistaken.has(file));
  const listed = learnCourses(mended, job.catalogue, warnings);
  const mayGain = ({ sections }: FileContents): boolean =>
    job.catalogue.size > known &&
    sections.some(({ questions }) => questions.length > 0) &&
    !sections.some(({ joinedAs }) => joinedAs);
  return { files: await reread(mended, mayGain), faults, listed };
}
