// Judges a row that follows a table's rows and is unlike them.
import type { Catalogue } from '../../catalogue.ts';
import { columnsFor, type Layout, LIST_USES, USES_THAT } from '../../layout/layout.ts';
import { isRoundedNumber, splitIdAndName } from '../../values.ts';
import {
  isGrade,
  isKey,
  isMarkLike,
  isNoMark,
  isNothing,
  isStatistic,
  isWords,
  numberIn,
  outlineOf,
} from '../words/cell-kinds.ts';
import { courseInHeader } from '../words/course-codes.ts';
import { fieldNamed } from '../words/header-words.ts';
import { markLabel } from '../words/mark-words.ts';
import { isDetail } from '../words/no-mark-words.ts';
import { CANVAS_DUMMY } from '../words/systems.ts';
import { FAIL, FOOTER, GPA_LABEL, SUMS_UP } from '../words/title-words.ts';
import { hasStatisticLabel, holdsNameAndGrades, isLabelled, isPhrase, isWordy, type Line, textsOf } from './lines.ts';

/** A row of the table; one whose id is in doubt; or what else it is. */
export type Verdict = 'row' | 'odd id' | 'header' | 'note' | 'statistics';

const SIGNATURE_LINE = /_{3}|\.{5}|…{2}/;
/** As in a key to the grades. */
const isRangeOfScores = (text: string): boolean => /^\d{1,2} ?[-–] ?(\d\d|100)$/.test(text);
/** What the rows of one table are like. */
export class Belonging {
  readonly #key: number;
  readonly #course: number | undefined;
  readonly #serial: number | undefined;
  readonly #name: number | undefined;
  readonly #marks: number[];
  readonly #body: Line[];
  readonly #ids: Set<string>;
  readonly #outlines: Set<string>;
  readonly #idsHaveDigits: boolean;
  readonly #shortestId: number;
  readonly #catalogue: Catalogue;
  readonly #layout: Layout;

  constructor(layout: Layout, body: Line[], catalogue: Catalogue) {
    this.#layout = layout;
    this.#key = layout.key;
    const courses = columnsFor(layout, ...USES_THAT.holdCodes);
    this.#course = courses.length === 1 ? courses[0].index : undefined;
    this.#serial = columnsFor(layout, 'serial')[0]?.index;
    this.#name = columnsFor(layout, 'name')[0]?.index;
    this.#marks = columnsFor(layout, ...USES_THAT.showSitting).map(({ index }) => index);
    this.#body = body;
    const ids = body.map(({ cells }) => cells[layout.key] ?? '').filter(Boolean);
    this.#ids = new Set(ids.map((id) => id.toUpperCase()));
    this.#outlines = new Set(Array.from(this.#ids, outlineOf));
    this.#idsHaveDigits = ids.filter((id) => /\d/.test(id)).length * 2 > ids.length;
    this.#shortestId = Math.min(...ids.map(({ length }) => length));
    this.#catalogue = catalogue;
  }

  /** `adjacent` is whether it comes straight after one of the table's rows, and `below` holds the next filled rows. */
  judge(line: Line, adjacent: boolean, below: Line[]): Verdict {
    const id = line.cells[this.#key] ?? '';
    const course = line.cells[this.#course ?? -1] ?? '';
    if (adjacent && this.#hasRowLabel(line)) return 'row';
    if (adjacent && id === '' && this.#layout.underCodes.length > 0) return 'row';
    if (adjacent && this.#layout.gradesBelow && holdsNameAndGrades(line, this.#key)) return 'row';
    if (this.#sumsUpStudent(line, id, course) || this.#isStatistics(line, id, course)) return 'statistics';
    if (this.#isUnfilled(line, id) && !(isKey(course) && below.some((next) => this.#hasSoundId(next))))
      return 'statistics';
    if (adjacent && id !== '' && this.#sharesCohort(line)) return 'row';
    if (this.#isHeader(line)) return 'header';
    if (this.#followsLabel(line)) return 'note';
    if (this.#hasSoundId(line)) return 'row';
    if (this.#isNote(line, id) || (id === '' && !adjacent && textsOf(line).some(isRangeOfScores))) return 'note';
    if (id === '' && CANVAS_DUMMY.test(line.cells[this.#name ?? -1] ?? '')) return 'note';
    if (isKey(course) && this.#course !== this.#key) return 'row';

    const isAmongStudents =
      this.#continuesSerials(line) || (adjacent && below.length > 0 && this.#hasSoundId(below[0]));
    const marks = this.#marksIn(line);
    if (id !== '' && isAmongStudents) return 'row';
    if (id === '' && adjacent && this.#layout.pointsBelow) return this.#judgeWithoutId(line, adjacent, isAmongStudents);
    if (!isAmongStudents && this.#isWorkedOut(line)) return 'statistics';
    if (id === '') return this.#judgeWithoutId(line, adjacent, isAmongStudents);
    if (this.#serial !== undefined && isWords(line.cells[this.#serial] ?? '')) return 'note';
    if (marks.length > 0 && !marks.some(isMarkLike)) return 'note';
    if (!adjacent && this.#isTooShort(id) && /^\d+$/.test(id)) return 'note';
    if (isKey(id) || /^\d+$/.test(id)) return adjacent || marks.length > 0 ? 'row' : 'note';
    if (!this.#idsHaveDigits) return marks.length > 0 || course !== '' || adjacent ? 'row' : 'note';
    return marks.length > 0 && (adjacent || this.#mayBeStudent(line)) ? 'odd id' : 'note';
  }

  /** Whether rows after a title list students again whom the table has once each, or hold other figures than marks. */
  isAnotherList(rows: Line[]): boolean {
    const students = rows.filter((line) => this.#hasSoundId(line));
    if (this.#course !== undefined || (this.#marks.length === 0 && !this.#layout.given.course) || students.length === 0)
      return false;
    const figures = (lines: Line[]): number[] =>
      lines.flatMap((line) => this.#marksIn(line).map(numberIn)).filter((n) => n >= 0);
    const [own, usual] = [figures(students), figures(this.#body)];
    const looksLikeGpas =
      own.some((n) => !Number.isInteger(n)) && own.every((n) => n <= 10) && usual.some((n) => n > 20);
    const earlier = this.#body.filter(({ line }) => line < rows[0].line);
    const ids = new Set(earlier.map(({ cells }) => cells[this.#key]?.toUpperCase()));
    const repeated = students.filter(({ cells }) => ids.has(cells[this.#key].toUpperCase()));
    return looksLikeGpas || (ids.size === earlier.length && repeated.length * 2 > students.length);
  }

  /** Formulas that are filled down past the class give 0, an error or a fail, for nobody. */
  #isUnfilled(line: Line, id: string): boolean {
    const { fillDown, gradesBelow, pointsBelow, given } = this.#layout;
    if (fillDown.length > 0 || gradesBelow || pointsBelow || given.student) return false;
    const person = [id, line.cells[this.#name ?? -1] ?? ''];
    const isNobody = person.every((text) => text === '' || isNothing(text)) && !this.#ids.has(id);
    const marks = this.#marksIn(line);
    return isNobody && marks.length > 0 && marks.every((text) => isNothing(text) || isNoMark(text) || FAIL.test(text));
  }

  /** Whether it has the programme, level or session that other rows have, which no title or header would. */
  #sharesCohort({ cells }: Line): boolean {
    return columnsFor(this.#layout, 'programme', 'level', 'session').some(
      ({ index }) =>
        cells[index] && this.#body.some((other) => other.cells !== cells && other.cells[index] === cells[index]),
    );
  }

  /** In `Course Code:, B20AC32` the code may stand in the ids' column, and have their shape. */
  #followsLabel({ cells }: Line): boolean {
    const [label = '', id = ''] = [cells[this.#key - 1], cells[this.#key]];
    return label.endsWith(':') && fieldNamed(label) !== undefined && !this.#ids.has(id.toUpperCase());
  }

  #hasRowLabel({ cells }: Line): boolean {
    const [column] = columnsFor(this.#layout, 'row label');
    return Object.hasOwn(this.#layout.rowLabels, cells[column?.index]?.toUpperCase());
  }

  #marksIn({ cells }: Line): string[] {
    return this.#marks.map((column) => cells[column]).filter(Boolean);
  }

  #isTooShort(id: string): boolean {
    return id.length < 3 && this.#shortestId > 3;
  }

  #hasSoundId({ cells }: Line): boolean {
    const id = cells[this.#key] ?? '';
    if (this.#ids.has(id.toUpperCase()) || isRoundedNumber(id)) return true;
    if (this.#layout.nameInId && splitIdAndName(id)) return true;
    if (this.#isTooShort(id)) return false;
    const serial = cells[this.#serial ?? -1] ?? '';
    return /\d/.test(id) && this.#outlines.has(outlineOf(id)) && (serial === '' || /\d/.test(serial));
  }

  /** In a table with a row for each course, a row for a student's total or GPA. */
  #sumsUpStudent(line: Line, id: string, course: string): boolean {
    if (isStatistic(course) && SUMS_UP.test(course)) return true;
    if (this.#course === undefined || !(id === '' || this.#hasSoundId(line))) return false;
    return (course === '' ? textsOf(line) : [course]).some((text) => GPA_LABEL.test(text));
  }

  #isStatistics(line: Line, id: string, course: string): boolean {
    if (!hasStatisticLabel(line) || isKey(course) || this.#ids.has(id.toUpperCase())) return false;
    // A student may be called Mean, and then has an id or a course beside the name.
    const [first] = line.filled;
    const isName =
      first === this.#name && id !== '' && this.#hasSoundId(line) && (course !== '' || this.#marksIn(line).length > 0);
    return !isName && !(isStatistic(id) && isWords(course) && this.#course !== this.#key);
  }

  #isHeader(line: Line): boolean {
    const id = line.cells[this.#key] ?? '';
    if (this.#ids.has(id.toUpperCase()) || isLabelled(line)) return false;
    const marks = this.#marksIn(line);
    if (marks.length === line.filled.length && marks.every(isGrade)) return false;
    const codes = marks.filter((text) => !isMarkLike(text) && courseInHeader(text, this.#catalogue));
    if (codes.length > 0 && codes.length * 2 >= marks.length && !this.#hasSoundId(line)) return true;
    if (!isWordy(line) || this.#hasSoundId(line) || textsOf(line).some((text) => SIGNATURE_LINE.test(text)))
      return false;
    if (this.#course !== undefined && isKey(line.cells[this.#course] ?? '') && !fieldNamed(id)) return false;
    const labels = textsOf(line).filter((text) => fieldNamed(text) || markLabel(text) || isDetail(text));
    if (this.#idsHaveDigits) return !marks.some(isMarkLike) || labels.length > 1;
    return labels.length > 1 || (marks.length > 0 && !marks.some(isMarkLike));
  }

  #isNote(line: Line, id: string): boolean {
    const [first] = textsOf(line);
    if (isLabelled(line) || SIGNATURE_LINE.test(first)) return true;
    if (FOOTER.test(first) && this.#marksIn(line).length === 0 && !line.cells[this.#course ?? -1]) return true;
    if (!isPhrase(line)) return false;
    if (id !== '') return this.#idsHaveDigits ? !isKey(id) || /^\p{L}{4,} /u.test(id) : /\s|\d/.test(id);
    return !this.#marksIn(line).some(isMarkLike) && line.filled[0] !== this.#course;
  }

  #judgeWithoutId(line: Line, adjacent: boolean, isAmongStudents: boolean): Verdict {
    const lists = columnsFor(this.#layout, ...LIST_USES, ...USES_THAT.holdCodes);
    const holdsMore = this.#marksIn(line).some(isMarkLike) || lists.some(({ index }) => line.cells[index]);
    if (!holdsMore) return 'note';
    const { fillDown, gradesBelow, pointsBelow } = this.#layout;
    if (isAmongStudents || (adjacent && (fillDown.length > 0 || gradesBelow || pointsBelow))) return 'row';
    if (this.#serial !== undefined && !line.cells[this.#serial] && !adjacent) return 'statistics';
    return adjacent || this.#mayBeStudent(line) ? 'row' : 'statistics';
  }

  /** Apart from the table, only a row with a name and little but marks in their columns could be a student's. */
  #mayBeStudent(line: Line): boolean {
    const label = line.cells[this.#name ?? this.#key] ?? '';
    const marks = this.#marksIn(line);
    const hasMore = (other: Line): boolean =>
      other.cells[this.#name ?? -1]?.includes(' ') && this.#marksIn(other).length > marks.length;
    // One word beside fewer figures than any student has is their label.
    const isLabel = !label.includes(' ') && this.#body.every(hasMore);
    return isWords(label) && !isMarkLike(label) && !isLabel && marks.every(isMarkLike);
  }

  #continuesSerials({ cells }: Line): boolean {
    const serial = numberIn(cells[this.#serial ?? -1] ?? '');
    return serial > 0 && this.#body.some((other) => numberIn(other.cells[this.#serial ?? -1] ?? '') === serial - 1);
  }

  /** Whether each of its figures is one statistic, such as the mean, of the column above it. */
  #isWorkedOut({ cells }: Line): boolean {
    const rows = this.#body.filter((line) => this.#hasSoundId(line) && line.cells !== cells);
    const pairs = this.#marks
      .map((column) => ({
        figure: numberIn(cells[column] ?? ''),
        values: rows.map((line) => numberIn(line.cells[column] ?? '')).filter((value) => value >= 0),
      }))
      .filter(({ figure, values }) => figure >= 0 && values.length > 1);
    const sum = (values: number[]): number => values.reduce((a, b) => a + b);
    // One whole number could match by chance, and be a mark.
    const isTelling = pairs.length > 1 || pairs.some(({ figure }) => figure > 100 || !Number.isInteger(figure));
    const statistics = [sum, (values: number[]) => sum(values) / values.length, (values: number[]) => values.length];
    const extremes = [Math.max, Math.min].map((pick) => (values: number[]) => pick(...values));
    const isNear = (figure: number, exact: number): boolean =>
      Math.abs(exact - figure) <= (Number.isInteger(figure) ? 0.5 : 0.051);
    return (
      isTelling &&
      [...statistics, ...extremes].some((of) => pairs.every(({ figure, values }) => isNear(figure, of(values))))
    );
  }
}
