// Is each course a course, and not a date, a term or a test?
import { columnsFor, type LayoutColumn } from '../../layout/layout.ts';
import { type Check, type Evidence, hasUsualHeader, isTold, named, quoted, titlesOf, valuesOf } from './evidence.ts';
import { bare, CODE_HEADER, codesIn, hasUsualShape, squeezed } from './words.ts';

/** Under a header that promises codes, this is enough. */
const ANY_CODE = /^(?=.*[A-Z])(?=(?:.*\d){2})[A-Z\d]{4,12}$/;

const WITH_A_YEAR = /[A-Z](?:19[89]|20[0-3])\d[A-Z]?$/;

function isListed(code: string, { table, others }: Evidence): boolean {
  return others.inCatalogue(code) !== undefined || others.has('course', code, table);
}

export const coursesAreCourses: Check = (evidence) => {
  const { layout } = evidence.table;
  const [column, second] = columnsFor(layout, 'course');
  const headed = layout.columns.filter(({ course }) => course !== undefined);
  if (layout.given.course) return ofWholeTable(layout.given.course, evidence);
  if (column && (second || headed.length > 0))
    return isTold(column) ? [] : ['Several columns were taken to name courses.'];
  return column ? inColumn(column, evidence) : inHeaders(headed, evidence);
};

function inColumn(column: LayoutColumn, evidence: Evidence): string[] {
  if (isTold(column)) return [];
  const codes = valuesOf(evidence.table, 'course');
  const isCode = (code: string): boolean =>
    hasUsualShape(code) || (CODE_HEADER.test(bare(column.header)) && ANY_CODE.test(code));
  const isOfOtherFile = (code: string): boolean =>
    evidence.table.layout.kind === 'registrations' && isListed(code, evidence);
  if (!hasUsualHeader(column) && !codes.every(isOfOtherFile))
    return [`${named(column)} was taken for the courses, but has no usual header, and no other file lists them.`];
  return oddAmong(
    codes.filter((code) => !isOfOtherFile(code)),
    isCode,
  );
}

function inHeaders(columns: LayoutColumn[], evidence: Evidence): string[] {
  const guessed = columns.filter((column) => !isTold(column));
  const unnamed = guessed.find(({ header, course = '' }) => {
    const names = [course, evidence.others.inCatalogue(course)?.title || course];
    return !names.some((name) => squeezed(header).includes(squeezed(name)));
  });
  if (unnamed) return [`${named(unnamed)} was taken to be of ${unnamed.course}, which its header does not name.`];
  const codes = guessed.flatMap(({ course }) => course ?? []);
  return oddAmong(
    codes.filter((code) => !isListed(code, evidence)),
    hasUsualShape,
  );
}

/** `codes` are those that no other file vouches for. */
function oddAmong(codes: string[], isCode: (code: string) => boolean): string[] {
  const odd = codes.find((code) => !isCode(code));
  if (odd !== undefined)
    return [`${quoted(odd)} was taken for a course, but is no code of the usual shape, and no other file lists it.`];
  const areYears = codes.length > 0 && codes.every((code) => WITH_A_YEAR.test(code));
  return areYears ? [`${quoted(codes[0])} was taken for a course, but its number may be a year.`] : [];
}

function ofWholeTable(code: string, evidence: Evidence): string[] {
  if (evidence.settings.some(({ course }) => course !== undefined && bare(course) === bare(code))) return [];
  const doubts = isListed(code, evidence) ? [] : oddAmong([code], hasUsualShape);
  if (doubts.length > 0) return doubts;
  const titles = titlesOf(evidence);
  const rival = titles.flatMap(codesIn).find((other) => other !== code);
  if (rival) return [`The marks were taken to be for ${code}, but ${rival} is named too.`];
  const isNamed = titles.some((title) => squeezed(title).includes(squeezed(code)));
  return isNamed
    ? []
    : [`The marks were taken to be for ${code}, which is not named above them or in the file's name.`];
}

/** What a column's header says beside its course's code, title and units, as `bare` gives it. */
export function besideCourse({ header, course }: LayoutColumn, { others }: Evidence): string {
  if (course === undefined) return bare(header);
  const title = squeezed(others.inCatalogue(course)?.title ?? '');
  const withoutFigures = header.replace(/[([]\s*\d+(?:\.\d)?\s*(?:%|units?|credits?)?\s*[)\]]/gi, '');
  return squeezed(withoutFigures).replace(squeezed(course), '').replace(title, '');
}
