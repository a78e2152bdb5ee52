import { isOneOf, MARK_USES, type Use } from '../../layout/layout.ts';
import { partsOf } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { weightedPartsOf } from '../measure/weighted-total.ts';
import { type MarkLabel, UNUSUAL } from '../words/mark-words.ts';
import { askWhich } from './mark-questions.ts';

export interface Member {
  column: SampleColumn;
  /** What its header proposes. A column headed only by the course proposes to be its score. */
  label?: MarkLabel;
  text: string;
}

export interface MarkGroup {
  members: Member[];
  /** The course that heads the columns, or the column that gives each row's; neither in a table of one course. */
  code?: string;
  courseColumn?: SampleColumn;
  student?: SampleColumn;
  addParts: boolean;
}

/** Below this, a lone column of numbers under an unfamiliar header could as well be a test, or an age. */
export const LEAST_HIGHEST_SCORE = 41;

/** The columns of one course, while their uses are being decided. */
export class MarkChoice {
  readonly sample: Sample;
  readonly group: MarkGroup;

  constructor(sample: Sample, group: MarkGroup) {
    this.sample = sample;
    this.group = group;
    for (const { column } of group.members) {
      const { decision } = column;
      if (decision && group.code && isOneOf(decision.use, [...MARK_USES, 'units', 'part', 'tick']))
        decision.course ??= group.code;
    }
  }

  open(...holds: (MarkLabel['holds'] | undefined)[]): Member[] {
    return this.group.members.filter(({ column, label }) => !column.decision && holds.includes(label?.holds));
  }

  decided(...uses: Use[]): SampleColumn | undefined {
    return this.group.members.find(({ column }) => isOneOf(column.decision?.use, uses))?.column;
  }

  take({ column, label }: Member, use: Use): SampleColumn {
    const isNamed = label !== undefined && (label.rank < UNUSUAL || label.holds !== 'score');
    const paired = column.holdsGradesWithPoints(2) ? 'grade and points' : 'score and grade';
    column.decide(
      use === 'score' && column.holdsScoresWithGrades ? paired : use,
      isNamed ? 'header' : 'values',
      this.group.code,
    );
    return column;
  }

  isSameForAll(column: SampleColumn): boolean {
    const { courseColumn } = this.group;
    if (!courseColumn) return column.counts.size === 1;
    const courses = new Set(courseColumn.values.filter((_, row) => column.values[row] !== ''));
    return column.counts.size === 1 || (column.filled > courses.size && column.follows(courseColumn));
  }

  /** In a long table. A column that few students have, and those once, may as well be resits. */
  isPerStudent(column: SampleColumn): boolean {
    const { student, courseColumn } = this.group;
    if (!student || !courseColumn || student.isUnique || !column.follows(student)) return false;
    const owners = new Set(student.values.filter((_, row) => column.values[row] !== '')).size;
    return owners === 0 || owners >= student.counts.size * 0.8 || column.filled >= owners * 1.5;
  }

  /** The columns that a mark is made of, whatever they were set aside as. */
  partsOf(mark: SampleColumn | undefined): SampleColumn[] {
    const columns = this.group.members.map(({ column }) => column).filter((column) => column.holdsNumbers);
    const likely = columns.filter(({ decision }) => !decision || decision.use === 'part');
    const aside = columns.filter((column) => likely.includes(column) || column.decision?.use === 'ignored');
    return (
      (mark?.holdsNumbers && (partsOf(mark, likely) ?? partsOf(mark, aside) ?? weightedPartsOf(mark, likely))) || []
    );
  }

  /** True unless two equally good columns give one student different marks; then it asks. */
  agree(members: Member[], use: 'score' | 'grade' | 'resit'): boolean {
    const clashes = members[0].column.values.some(
      (_, row) =>
        new Set(
          members.map(({ column }) => (use !== 'grade' && column.numbers[row]) || column.values[row]).filter(Boolean),
        ).size > 1,
    );
    if (clashes)
      askWhich(
        this.sample,
        members.map(({ column }) => column),
        use,
        this.group.code,
      );
    return !clashes;
  }
}

/** Those with the best name. An empty column gives way to a filled one, and a half-empty one is not trusted alone. */
export function bestOf(members: Member[]): Member[] {
  const filled = members.filter(({ column }) => column.filled > 0);
  const pool = filled.length > 0 ? filled : members.slice(0, 1);
  const rank = Math.min(...pool.map(({ label }) => label?.rank ?? UNUSUAL));
  const best = pool.filter(({ label }) => label?.rank === rank);
  const fullest = Math.max(...pool.map(({ column }) => column.filled));
  return rank < 0 && best[0].column.filled < fullest * 0.8 ? pool : best;
}
