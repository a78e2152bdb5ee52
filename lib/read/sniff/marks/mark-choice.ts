import { isOneOf, type Use } from '../../layout/layout.ts';
import { type Claim, type Claims, claim, doubt, type Ground, type Wording } from '../claims/claim.ts';
import { partsOf } from '../measure/arithmetic.ts';
import type { Sample, SampleColumn } from '../measure/sample.ts';
import { MOST } from '../measure/thresholds.ts';
import { weightedPartsOf } from '../measure/weighted-total.ts';
import { type MarkLabel, UNUSUAL } from '../words/mark-words.ts';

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

/** The columns of one course, while their uses are being decided. */
export class MarkChoice {
  readonly sample: Sample;
  readonly group: MarkGroup;

  constructor(sample: Sample, group: MarkGroup) {
    this.sample = sample;
    this.group = group;
  }

  /** The same columns, with the labels that a check leaves standing. */
  withLabels(check: (choice: MarkChoice, member: Member) => Member['label']): MarkChoice {
    const members = this.group.members.map((one) => (one.column.decision ? one : { ...one, label: check(this, one) }));
    return new MarkChoice(this.sample, { ...this.group, members });
  }

  get score(): SampleColumn | undefined {
    return this.decided('score', 'score and grade', 'grade and points', 'tick');
  }

  get seeksGrade(): boolean {
    return !this.decided('grade') && this.sample.options.headers.grade !== null;
  }

  open(...holds: (MarkLabel['holds'] | undefined)[]): Member[] {
    return this.group.members.filter(({ column, label }) => !column.decision && holds.includes(label?.holds));
  }

  columns(...holds: (MarkLabel['holds'] | undefined)[]): SampleColumn[] {
    return columnsOf(this.open(...holds));
  }

  decided(...uses: Use[]): SampleColumn | undefined {
    return this.group.members.find(({ column }) => isOneOf(column.use, uses))?.column;
  }

  take({ column, label }: Member, use: Use, ground: Ground): Claim {
    const isNamed = label !== undefined && (label.rank < UNUSUAL || label.holds !== 'score');
    const paired = column.holdsGradesWithPoints(2) ? 'grade and points' : 'score and grade';
    const exact = use === 'score' && column.holdsScoresWithGrades ? paired : use;
    return claim(column, exact, { ...ground, by: isNamed ? 'header' : 'values' }, this.group.code);
  }

  doubt(rule: string, columns: SampleColumn[], wording: Wording): Claims {
    return doubt(rule, columns, wording, this.group.code);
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
    return owners === 0 || owners >= student.counts.size * MOST || column.filled >= owners * 1.5;
  }

  /** The columns that a mark is made of, whatever they were set aside as. */
  partsOf(mark: SampleColumn | undefined): SampleColumn[] {
    const columns = this.group.members.map(({ column }) => column).filter((column) => column.holdsNumbers);
    const likely = columns.filter(({ decision }) => !decision || decision.use === 'part');
    const aside = columns.filter((column) => likely.includes(column) || column.use === 'ignored');
    return (
      (mark?.holdsNumbers && (partsOf(mark, likely) ?? partsOf(mark, aside) ?? weightedPartsOf(mark, likely))) || []
    );
  }
}

export const columnsOf = (members: Member[]): SampleColumn[] => members.map(({ column }) => column);

/** Whether two columns give one student different marks. Scores are compared as numbers. */
export function clash(members: Member[], as: 'numbers' | 'texts' = 'numbers'): boolean {
  const markIn = ({ column }: Member, row: number): number | string =>
    (as === 'numbers' && column.numbers[row]) || column.values[row];
  return members[0].column.values.some(
    (_, row) => new Set(members.map((one) => markIn(one, row)).filter(Boolean)).size > 1,
  );
}

/** Those with the best name. An empty column gives way to a filled one, and a half-empty one is not trusted alone. */
export function bestOf(members: Member[]): Member[] {
  const filled = members.filter(({ column }) => column.filled > 0);
  const pool = filled.length > 0 ? filled : members.slice(0, 1);
  const rank = Math.min(...pool.map(({ label }) => label?.rank ?? UNUSUAL));
  const best = pool.filter(({ label }) => label?.rank === rank);
  const fullest = Math.max(...pool.map(({ column }) => column.filled));
  return rank < 0 && best[0].column.filled < fullest * MOST ? pool : best;
}
