// The choices that hold for a whole file, and the columns that follow from them.
import type { Dice } from './dice.ts';
import { gpaOf, type TrueMark, type TrueStudent, type Truth } from './truth.ts';
import { type Meaning, Vocabulary } from './words.ts';

export interface Column<Of> {
  header: string;
  /** What it truly holds, as the settings would say it. */
  use: string;
  cell(of: Of, row: number): string;
}

/** Rows of text. A merge is its row, first column and last column. */
export interface Block {
  header: string[][];
  body: string[][];
  merges: [number, number, number][];
  /** The columns that hold whole scores. */
  scores: number[];
  /** Each column's true use. */
  uses: string[];
  /** The course that all of it is for, where no column says. */
  course?: string;
}

const FORMS = {
  score: ['score'],
  grade: ['grade'],
  'score and grade': ['score', 'grade'],
  glued: ['glued'],
  parts: ['ca', 'exam', 'score'],
  'parts and grade': ['ca', 'exam', 'score', 'grade'],
  five: ['ca', 'exam', 'score', 'grade', 'points'],
  // In these two, nothing says which number is the mark.
  'no total': ['ca', 'exam'],
  'two scores': ['score', 'rival'],
} as const;

const USES: Partial<Record<Meaning, string>> = {
  id: 'student',
  ca: 'part',
  exam: 'part',
  ...Object.fromEntries(
    ['serial', 'name', 'programme', 'level', 'course', 'title', 'units', 'score', 'grade', 'maximum'].map((use) => [
      use,
      use,
    ]),
  ),
};

export type Form = keyof typeof FORMS;

export class Wardrobe {
  readonly dice: Dice;
  readonly truth: Truth;
  readonly words: Vocabulary;
  readonly form: Form;
  /** What was chosen, for the report of a failure. */
  readonly features: string[];
  /** Why a person could not read the file without asking. */
  readonly doubts: string[] = [];
  showsResits = false;
  readonly #glue: string;

  constructor(dice: Dice, truth: Truth) {
    this.dice = dice;
    this.truth = truth;
    this.words = new Vocabulary(dice);
    const plain = dice.pick<Form>('score', 'score', 'score and grade', 'glued', 'parts', 'parts and grade', 'five');
    this.form = dice.chance(0.12) ? dice.pick('no total', 'two scores', 'grade') : plain;
    if (this.form === 'no total' || this.form === 'two scores') this.doubts.push(this.form);
    this.features = [this.words.tongue, this.form];
    this.#glue = dice.pick('#@', '# @', '# (@)');
  }

  /** Whether the file has a feature. */
  has(feature: string, share: number): boolean {
    const has = this.dice.chance(share);
    if (has) this.features.push(feature);
    return has;
  }

  column<Of>(meaning: Meaning, cell: Column<Of>['cell']): Column<Of> {
    return { header: this.words.for(meaning), use: USES[meaning] ?? 'ignored', cell };
  }

  /** The score and the grade that a right reading gives. */
  expected({ score, grade, resit }: TrueMark): [string, string] {
    const shown: readonly string[] = FORMS[this.form];
    const hasGrade = shown.includes('grade') || (this.form === 'glued' && score !== 'ABS');
    if (this.showsResits && resit) return [`${score} / ${resit}`, hasGrade ? `${grade} / –` : ''];
    return [this.form === 'grade' ? '' : score, hasGrade ? grade : ''];
  }

  markColumns(): Column<TrueMark>[] {
    const glued = ({ score, grade }: TrueMark): string =>
      score === 'ABS' ? score : this.#glue.replace('#', score).replace('@', grade);
    const rival = ({ score, ca }: TrueMark): string =>
      score === 'ABS' ? score : `${Math.min(99, Number(score) + (Math.round(Number(ca)) % 7) - 2)}`.replace('-', '');
    return FORMS[this.form].map((part) => {
      if (part === 'glued') return { ...this.column('score', glued), use: 'score and grade' };
      if (part === 'rival') return { ...this.column('score', rival), use: 'ignored' };
      return this.column(part, (mark: TrueMark) => `${mark[part]}`);
    });
  }

  /** Where the column that is read as the score stands among a course's. */
  get scoreOffset(): number {
    return (FORMS[this.form] as readonly string[]).indexOf('score');
  }

  studentColumns(): Column<TrueStudent>[] {
    const { truth, dice } = this;
    const numberOf = (student: TrueStudent): number => truth.students.indexOf(student);
    const id = this.column('id', (student: TrueStudent) => student.id);
    const named = this.has('names', 0.75) ? [id, this.column('name', ({ name }: TrueStudent) => name)] : [id];
    const extras: [Meaning, number, Column<TrueStudent>['cell']][] = [
      ['programme', 0.25, () => truth.programme],
      ['level', 0.25, () => `${truth.level}00`],
      ['sex', 0.15, ({ name }) => (name.length % 2 ? 'M' : 'F')],
      ['phone', 0.1, (student) => `0803${5550000 + numberOf(student) * 137}`],
      ['email', 0.1, ({ name }) => `${name.replace(/\W+/g, '.').toLowerCase()}@example.edu`],
      ['date', 0.07, (student) => `${10 + (numberOf(student) % 18)}/0${1 + (numberOf(student) % 9)}/2004`],
    ];
    return [
      ...(this.has('serial', 0.6) ? [this.column('serial', (_: TrueStudent, row) => `${row + 1}`)] : []),
      ...(dice.chance(0.25) ? named.toReversed() : named),
      ...extras.filter(([name, share]) => this.has(name, share)).map(([name, , cell]) => this.column(name, cell)),
    ];
  }

  /** The figures that follow a student's marks. */
  summaryColumns(mayHaveSum: boolean): Column<TrueStudent>[] {
    const sum = ({ marks }: TrueStudent): string =>
      `${marks.reduce((all, { score }) => all + (Number(score) || 0), 0)}`;
    const remark = ({ marks }: TrueStudent): string => (marks.some(({ grade }) => grade === 'F') ? 'Repeat' : 'Pass');
    return [
      ...(mayHaveSum && this.form === 'score' && this.has('sum', 0.3) ? [this.column('sum', sum)] : []),
      ...(this.has('gpa', 0.3) ? [this.column('gpa', gpaOf)] : []),
      ...(this.has('remark', 0.2) ? [this.column('remark', remark)] : []),
    ];
  }
}
