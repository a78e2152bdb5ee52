// Decides which course a table is for, where no column says.
import type { Catalogue } from '../../catalogue.ts';
import type { Grid } from '../../formats/grid.ts';
import { type Choice, type Doubt, listWords, NO_MARKS, PLACEHOLDER } from '../../layout/ask.ts';
import type { Layout } from '../../layout/layout.ts';
import { cleanCourseCode, cleanLabel } from '../../values.ts';
import { coursesInTitle } from '../words/course-codes.ts';
import { markLabel, partMentionedIn } from '../words/mark-words.ts';
import { UNNAMED_WORKSHEET } from '../words/title-words.ts';
import type { Letterhead } from './letterhead.ts';

/** The codes that each of the letterhead, the worksheet's name and the file's name gives, where it gives any. */
export type Witnesses = [source: string, codes: string[]][];

export function baseName(path: string): string {
  return cleanLabel(path.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[a-z]\w{0,4}$/i, ''));
}

const hasSeveralCourses = new WeakMap<string[], boolean>();

export function witnessesOf(
  letterhead: Letterhead,
  { file, worksheet, worksheets = [] }: Grid,
  catalogue: Catalogue,
): Witnesses {
  const inName = (name: string): string[] => coursesInTitle(cleanLabel(name), catalogue);
  if (!hasSeveralCourses.has(worksheets))
    hasSeveralCourses.set(worksheets, new Set(worksheets.flatMap(inName)).size > 1);
  const all: Witnesses = [
    ['its letterhead', letterhead.courses],
    ['the letterhead above that', letterhead.coursesAbove ?? []],
    ["its worksheet's name", inName(worksheet ?? '')],
    // A workbook of several courses cannot be named after them all.
    ["the file's name", hasSeveralCourses.get(worksheets) ? [] : inName(baseName(file))],
  ];
  return all.filter(([, codes]) => codes.length > 0);
}

/** The one course that all the witnesses allow. Real sheets keep the letterhead of the one they were copied from. */
export function agreeOnCourse(witnesses: Witnesses, letterhead: Letterhead, catalogue: Catalogue): string | undefined {
  if (witnesses.length === 0)
    return letterhead.title && (catalogue.codeFor(letterhead.title) ?? cleanCourseCode(letterhead.title));
  const agreed = witnesses[0][1].filter((code) => witnesses.every(([, codes]) => codes.includes(code)));
  return agreed.length === 1 ? agreed[0] : undefined;
}

export function whichCourse(witnesses: Witnesses, headers: string[], { worksheet, file }: Grid): Omit<Doubt, 'cells'> {
  if (witnesses.length > 0) {
    const codes = [...new Set(witnesses.flatMap(([, codes]) => codes))];
    return {
      what: `These marks may be for ${listWords(codes, 'or')}: ${witnesses.map(([source, codes]) => `${source} says ${listWords(codes)}`).join(', and ')}.`,
      remedy: 'Correct whichever is wrong, so that only one code is named.',
      choices: [
        ...codes.map((course): Choice => [`They are for ${course}`, { course }]),
        ['They are for another', { course: PLACEHOLDER.course }],
      ],
    };
  }
  const name = UNNAMED_WORKSHEET.test(worksheet ?? 'sheet') ? baseName(file) : (worksheet ?? '');
  return {
    what: `This table has no course column, and nothing names its course; its headers are ${
      headers
        .slice(0, 30)
        .map((header) => `"${header.slice(0, 60)}"`)
        .join(', ') || 'missing'
    }.`,
    remedy:
      'If it is for one course, write "Course Code:" and the code in a row above it. Else head each column of marks with its code, or the column of courses "Course Code".',
    choices: [
      ['It is for one course', { course: PLACEHOLDER.course }],
      [`It is for the course "${name}"`, { course: name }],
      NO_MARKS,
    ],
  };
}

/** A code that ends in 00 may be a programme and its level, as over a roster. */
export function mayBeProgramme(code: string): boolean {
  return /\D[1-9]00$/.test(code);
}

/** The part of the marks that a table's title, name or only header speaks of, as `CA` and `GEO301 Exam.csv` do. */
export function partNamedBy(letterhead: Letterhead, { worksheet, file }: Grid, headers: string[]): Layout['part'] {
  const names = [cleanLabel(worksheet ?? ''), baseName(file)];
  const bare = [...names, file.split(/[\\/]/).at(-2) ?? '', ...(headers.length === 1 ? headers : [])].map((name) =>
    name
      .replaceAll('_', ' ')
      .replace(/\p{L}{2,5} ?\d{3,4}\p{L}?\b/u, '')
      .replace(/^\P{L}+|[\s-]+$/gu, ''),
  );
  const test = letterhead.part ?? partMentionedIn(names.join(' / '));
  const isPart = (text: string, at: number): boolean =>
    markLabel(text)?.holds === 'part' || (at < 2 && /^finals?$/i.test(text));
  const name = bare.find(isPart) ?? test;
  return name === undefined ? undefined : { name, by: 'name', namesTest: test !== undefined };
}
