// Decides, among the columns of one course, which is its score and which its grade.

import { nameColumn } from '../layout/ask.ts';
import { isOneOf, MARK_USES, type Use } from '../layout/layout.ts';
import { holdsGpas, holdsOnlyGpas, keepsOrder, partsOf } from './arithmetic.ts';
import { askForTotal, askWhich } from './mark-questions.ts';
import { type MarkLabel, mayBeWhole, namesPart, UNUSUAL } from './mark-words.ts';
import type { Sample, SampleColumn } from './sample.ts';
import { weightedPartsOf } from './weighted-total.ts';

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

interface Sum {
  member: Member;
  parts: SampleColumn[];
}

/** Below this, a lone column of numbers under an unfamiliar header could as well be a test, or an age. */
const LEAST_HIGHEST_SCORE = 41;

export function chooseMarks(sample: Sample, group: MarkGroup): void {
  const choice = new MarkChoice(sample, group);
  choice.setAsideFacts();
  const grade = choice.takeNamedGrade();
  const score = choice.takeScore(grade);
  if (!grade) choice.takeGradeByValues(score);
  choice.accountForRest(score, grade);
}

class MarkChoice {
  readonly #sample: Sample;
  readonly #group: MarkGroup;

  constructor(sample: Sample, group: MarkGroup) {
    this.#sample = sample;
    this.#group = group;
    for (const { column } of group.members) {
      const { decision } = column;
      if (decision && group.code && isOneOf(decision.use, [...MARK_USES, 'units', 'part', 'tick']))
        decision.course ??= group.code;
    }
  }

  #open(...holds: (MarkLabel['holds'] | undefined)[]): Member[] {
    return this.#group.members.filter(({ column, label }) => !column.decision && holds.includes(label?.holds));
  }

  #decided(...uses: Use[]): SampleColumn | undefined {
    return this.#group.members.find(({ column }) => isOneOf(column.decision?.use, uses))?.column;
  }

  #take({ column, label }: Member, use: Use): SampleColumn {
    const isNamed = label !== undefined && (label.rank < UNUSUAL || label.holds !== 'score');
    const paired = column.holdsGradesWithPoints(2) ? 'grade and points' : 'score and grade';
    column.decide(
      use === 'score' && column.holdsScoresWithGrades ? paired : use,
      isNamed ? 'header' : 'values',
      this.#group.code,
    );
    return column;
  }

  #isSameForAll(column: SampleColumn): boolean {
    const { courseColumn } = this.#group;
    if (!courseColumn) return column.counts.size === 1;
    const courses = new Set(courseColumn.values.filter((_, row) => column.values[row] !== ''));
    return column.counts.size === 1 || (column.filled > courses.size && column.follows(courseColumn));
  }

  /** Units, maxima, grade points and notes. */
  setAsideFacts(): void {
    const { headers } = this.#sample.options;
    const units = this.#open('units').sort((a, b) => (a.label?.rank ?? 0) - (b.label?.rank ?? 0));
    for (const member of units) {
      if (member.text.length === 1 && member.column.highest > 30) member.label = undefined;
      else if (this.#decided('units') || headers.units === null) member.column.ignore('units', 'header');
      else this.#take(member, 'units');
    }
    for (const { column } of this.#open('maximum')) column.ignore('the most or least that can be scored', 'header');
    for (const { column } of this.#open('note')) column.ignore('a remark', 'header');
    for (const member of this.#open('points')) {
      const hasOthers =
        this.#open('score', 'grade', undefined).some(({ column, label }) => label || column.holdsMarks) ||
        this.#decided(...MARK_USES);
      if (hasOthers) member.column.ignore('grade points', 'header');
      else member.label = undefined;
    }
    const numeric = this.#open('score', undefined).filter(({ column }) => column.holdsNumbers);
    const marks = [...numeric, ...this.#open('part').filter(({ column }) => column.holdsNumbers)];
    for (const { column } of numeric) {
      const isRound = column.figures.every((figure) => figure >= 10 && figure % 5 === 0);
      const isAbove = ({ column: other }: Member): boolean =>
        other !== column &&
        !other.equals(column) &&
        other.numbers.every((number, row) => !(number > column.numbers[row]));
      const isTelling =
        (this.#isSameForAll(column) && column.filled > 1) || column.figures.every((figure) => figure === 100);
      const isSum =
        partsOf(
          column,
          marks.map((other) => other.column),
        ) !== undefined;
      if (isRound && isTelling && !isSum && marks.some(isAbove)) column.ignore('the most that can be scored');
    }
  }

  takeNamedGrade(): SampleColumn | undefined {
    const pinned = this.#decided('grade');
    const named = this.#open('grade');
    if (pinned || this.#sample.options.headers.grade === null) {
      for (const { column } of named) column.ignore('the settings take another grade, or none', 'settings');
      return pinned;
    }
    // A grade that is letters goes before one that is numbers, which may be the score.
    const letters = named.filter(({ column }) => !column.holdsNumbers && column.filled > 0);
    for (const member of letters.length > 0 ? named : []) if (member.column.holdsNumbers) member.label = undefined;
    const best = bestOf(this.#open('grade'));
    if (best.length === 0 || !this.#agree(best, 'grade')) return undefined;
    for (const { column } of this.#open('grade'))
      if (column !== best[0].column) column.ignore(`a lesser grade than ${nameColumn(best[0].column)}`, 'header');
    return this.#take(best[0], 'grade');
  }

  takeScore(grade: SampleColumn | undefined): SampleColumn | undefined {
    const pinned = this.#decided('score', 'score and grade', 'grade and points', 'tick');
    if (pinned || this.#sample.options.headers.score === null) {
      for (const { column } of this.#open('score', ...(pinned ? [] : (['part', undefined] as const))))
        if (column.holdsMarks || column.filled === 0)
          column.ignore('the settings take another score, or none', 'settings');
      return pinned;
    }
    const numeric = this.#open('score', 'part', undefined).filter(({ column }) => column.holdsNumbers);
    const named = this.#namedScores();
    const [total, ...otherTotals] = this.#totals(numeric);
    const isOverruled = (member: Member): boolean =>
      total !== undefined && total.member.column.highest <= 100 && isWithin(member.column, total);
    const standing = bestOf(named.filter((member) => !isOverruled(member)));
    const proven = standing.filter(({ column }) => column === total?.member.column);

    if (standing.length > 0) {
      const best = proven.length > 0 ? proven : standing;
      const isSure = (best[0].label?.rank ?? 0) < UNUSUAL || proven.length > 0 || !total;
      return this.#agree(isSure ? best : [...best, total.member], 'score') ? this.#takeAll(best) : undefined;
    }
    if (total && otherTotals.length === 0 && total.member.label?.holds !== 'part')
      return this.#take(total.member, 'score');
    const columns = numeric.map(({ column }) => column);
    if (grade?.holdsNumbers && this.#partsOf(grade).length > 0) return undefined;
    const weighted = total ? [] : numeric.filter(({ column, label }) => !label && weightedPartsOf(column, columns));
    return weighted.length === 1 ? this.#take(weighted[0], 'score') : this.#takeScoreByValues(grade);
  }

  /** In a long table, a `Total` that is the same in each of a student's rows is the student's, not the course's. */
  #namedScores(): Member[] {
    const { student, courseColumn } = this.#group;
    const named = this.#open('score');
    const varying = named.filter(
      ({ column }) => !(student && courseColumn && !student.isUnique && column.follows(student)),
    );
    for (const { column } of varying.length > 0 ? named : [])
      if (!varying.some((member) => member.column === column) && column.filled > 0)
        column.ignore("a total of the student's marks");
    const left = this.#open('score');
    const letters = left.filter(({ column }) => column.holdsGrades);
    // Under one code, a column of letters beside one of numbers is the grade.
    if (letters.length < left.length) for (const member of letters) member.label = undefined;
    return this.#open('score');
  }

  /** The columns that others add up to, and that are no part of a greater sum. */
  #totals(numeric: Member[]): Sum[] {
    if (numeric.length < 3) return [];
    const columns = numeric.map(({ column }) => column);
    const greatest = numeric.toSorted((a, b) => b.column.highest - a.column.highest).slice(0, 6);
    const sums = greatest.flatMap((member) => {
      const parts = partsOf(member.column, columns);
      return parts ? [{ member, parts }] : [];
    });
    const outer = sums.filter(({ member }) => !sums.some((sum) => isWithin(member.column, sum)));
    const distinct = outer.filter(
      ({ member }, index) => !outer.slice(0, index).some((other) => other.member.column.equals(member.column)),
    );
    // A sum of tests is itself a part, if the exam is not in it.
    return distinct.filter(
      ({ member, parts }) =>
        member.label?.holds === 'score' ||
        !numeric.some(
          ({ column }) =>
            column !== member.column &&
            !parts.includes(column) &&
            column.highest > member.column.highest &&
            column.highest <= 100,
        ),
    );
  }

  /** Columns of one course that are never filled in the same row, as in two semesters' bands, are each read. */
  #takeAll(members: Member[]): SampleColumn {
    for (const member of members.slice(1)) {
      if (repeats(member.column, members[0].column)) member.column.ignore(`repeats ${nameColumn(members[0].column)}`);
      else this.#take(member, 'score');
    }
    return this.#take(members[0], 'score');
  }

  #takeScoreByValues(grade: SampleColumn | undefined): SampleColumn | undefined {
    const { student, courseColumn, code, addParts } = this.#group;
    if (addParts && this.#decided('part')) return undefined;
    const parts = this.#open('part');
    const isPerStudent = (column: SampleColumn): boolean =>
      student !== undefined && courseColumn !== undefined && !student.isUnique && column.follows(student);
    const unknown = this.#open(undefined).filter(
      ({ column }) =>
        (column.holdsScoresWithGrades || (column.holdsNumbers && column.highest < 1000)) &&
        !isPerStudent(column) &&
        !(this.#isSameForAll(column) && column.filled > 1) &&
        !column.countsUp &&
        !(parts.length > 0 && holdsOnlyGpas(column)),
    );
    const letters =
      grade ?? this.#open(undefined).find(({ column }) => column.holdsGrades && !column.holdsPasses)?.column;
    const large = unknown.filter(({ column }) => column.highest > 10 || column.holdsScoresWithGrades);

    if (letters && !letters.holdsNumbers) {
      const ordered = large.filter(
        ({ column }) => column.highest >= LEAST_HIGHEST_SCORE && keepsOrder(column, letters, courseColumn),
      );
      if (ordered.length === 1 && (large.length === 1 || letters.counts.size > 2))
        return this.#take(ordered[0], 'score');
      // On a scale of 10 or 20, the score is finer than the grade, and grade points are not.
      const small = unknown.filter(
        ({ column }) =>
          column.highest > 5 &&
          column.filled > 5 &&
          !column.follows(letters) &&
          keepsOrder(column, letters, courseColumn),
      );
      if (grade && grade.counts.size > 2 && large.length === 0 && small.length === 1)
        return this.#take(small[0], 'score');
      if (grade && large.every(({ column }) => column.highest < LEAST_HIGHEST_SCORE)) return undefined;
    }
    if (
      large.length === 1 &&
      parts.length === 0 &&
      !grade &&
      (code !== undefined || large[0].column.highest >= LEAST_HIGHEST_SCORE)
    )
      return this.#take(large[0], 'score');
    if (
      large.length === 0 &&
      parts.length === 1 &&
      !grade &&
      mayBeWhole(parts[0].text) &&
      (parts[0].column.heading.maximum ?? 100) === 100 &&
      !/\d/.test(parts[0].text.replace('100', ''))
    )
      return this.#take(parts[0], 'score');

    const doubtful = [...parts, ...(letters ? large : unknown)]
      .filter(({ column }) => column.holdsNumbers)
      .sort((a, b) => a.column.index - b.column.index);
    if (addParts) for (const member of doubtful) this.#take(member, 'part');
    else if (doubtful.length > 0 && !(letters && large.length === 0))
      askForTotal(
        this.#sample,
        doubtful.map(({ column }) => column),
        code,
      );
    return undefined;
  }

  takeGradeByValues(score: SampleColumn | undefined): void {
    const { student, courseColumn, code } = this.#group;
    if (
      this.#decided('unsure') ||
      this.#sample.options.headers.grade === null ||
      isOneOf(score?.decision?.use, ['score and grade', 'grade and points'])
    )
      return;
    const letters = this.#open(undefined).filter(({ column }) => column.holdsGrades);
    const fitting = letters.filter(({ column }) => {
      if (score?.holdsNumbers)
        return (
          keepsOrder(score, column, courseColumn) &&
          (column.counts.size > 1 || code !== undefined || column.index === score.index + 1)
        );
      const varies = student !== undefined && !student.isUnique ? !column.follows(student) : column.counts.size > 2;
      return code !== undefined || varies;
    });
    const finest = fitting.filter(({ column }) => !column.holdsPasses);
    const best = finest.length > 0 || score ? finest : fitting;
    if (best.length > 0 && this.#agree(best, 'grade')) this.#take(best[0], 'grade');
    for (const { column } of fitting) if (!column.decision) column.ignore('passes and fails');
    for (const { column } of score?.holdsNumbers && !code ? letters : [])
      if (!column.decision && column.counts.size < 5) column.ignore("letters that do not follow the scores' order");
  }

  accountForRest(score: SampleColumn | undefined, grade: SampleColumn | undefined): void {
    const letters = grade ?? this.#decided('grade');
    const isUnsure = this.#decided('unsure') !== undefined;
    for (const member of this.#open('resit', 'resit grade')) {
      const { column, label } = member;
      if (column.filled > 0 && column.mostly((value) => /^(Y|N|YES|NO|TRUE|FALSE|0|1)$/.test(value)))
        column.ignore('says who resits');
      else if (column.filled === 0 || column.holdsMarks || column.share(() => true) === 0)
        this.#take(member, isUnsure ? 'unsure' : (label?.holds as Use));
    }
    for (const member of this.#open('part')) this.#take(member, 'part');
    for (const { column } of this.#group.addParts ? this.#open(undefined) : [])
      if (holdsOnlyGpas(column)) column.ignore('GPAs');
    if (!score && !letters) return;
    const rest = this.#open('score', undefined).filter(({ column }) => column.holdsNumbers);
    const summed = rest.length > 0 ? this.#partsOf(score ?? letters) : [];
    for (const member of this.#open(undefined))
      if (member.column.holdsGrades && namesPart(member.text)) this.#take(member, 'part');
    for (const member of rest) {
      const { column, label } = member;
      const reason = this.#whyNoMark(member, score, letters);
      const isBelow = !score || column.numbers.every((number, row) => !(number > score.numbers[row]));
      const isPartSized =
        column.highest < LEAST_HIGHEST_SCORE ||
        (score !== undefined && column.highest < score.highest * 0.9 && column.filled >= score.filled * 0.8);
      if (summed.includes(column) || partsOf(column, summed.slice(0, -1))) this.#take(member, 'part');
      else if (reason) column.ignore(reason);
      else if (!label && isBelow && isPartSized && column.filled * 2 > column.values.length) this.#take(member, 'part');
    }
  }

  /** The columns that a mark is made of, whatever they were set aside as. */
  #partsOf(mark: SampleColumn | undefined): SampleColumn[] {
    const columns = this.#group.members.map(({ column }) => column).filter((column) => column.holdsNumbers);
    const likely = columns.filter(({ decision }) => !decision || decision.use === 'part');
    const aside = columns.filter((column) => likely.includes(column) || column.decision?.use === 'ignored');
    return (
      (mark?.holdsNumbers && (partsOf(mark, likely) ?? partsOf(mark, aside) ?? weightedPartsOf(mark, likely))) || []
    );
  }

  #whyNoMark(
    { column, label }: Member,
    score: SampleColumn | undefined,
    grade: SampleColumn | undefined,
  ): string | undefined {
    const { student, courseColumn } = this.#group;
    if (score && column.equals(score)) return `repeats ${nameColumn(score)}`;
    if (score && label && (score.decision?.by === 'settings' || this.#isLesser(label, score)))
      return `a lesser mark than ${nameColumn(score)}`;
    if (this.#isSameForAll(column) && column.filled > 2) return 'the same for everyone in a course';
    if (student && courseColumn && !student.isUnique && column.follows(student))
      return "the same in each of a student's rows";
    if (column.highest <= 10 && (!score || score.highest > 20))
      return holdsGpas(column) ? 'grade points or a GPA' : 'too small to be a mark';
    if (grade && column.follows(grade) && column.filled > grade.counts.size + 1) return 'grade points';
    const ratios = column.numbers
      .map((number, row) => number / (score?.numbers[row] ?? 0))
      .filter((ratio) => ratio > 0);
    const isScaled = ratios.length > 2 && ratios.every((ratio) => Math.abs(ratio - ratios[0]) < 0.02 * ratios[0]);
    return isScaled ? 'the score on another scale' : undefined;
  }

  /** A usual name gives way to a better one. An unusual one, such as `Moderated mark`, gives way only to the agreed mark. */
  #isLesser(label: MarkLabel, score: SampleColumn): boolean {
    const rank = this.#group.members.find(({ column }) => column === score)?.label?.rank ?? UNUSUAL;
    return rank < label.rank && (label.rank < UNUSUAL || rank <= 0);
  }

  /** True unless two equally good columns give one student different marks; then it asks. */
  #agree(members: Member[], use: 'score' | 'grade'): boolean {
    const clashes = members[0].column.values.some(
      (_, row) =>
        new Set(
          members.map(({ column }) => (use === 'score' && column.numbers[row]) || column.values[row]).filter(Boolean),
        ).size > 1,
    );
    if (clashes)
      askWhich(
        this.#sample,
        members.map(({ column }) => column),
        use,
        this.#group.code,
      );
    return !clashes;
  }
}

/** Those with the best name. An empty column gives way to a filled one, and a half-empty one is not trusted alone. */
function bestOf(members: Member[]): Member[] {
  const filled = members.filter(({ column }) => column.filled > 0);
  const pool = filled.length > 0 ? filled : members.slice(0, 1);
  const rank = Math.min(...pool.map(({ label }) => label?.rank ?? UNUSUAL));
  const best = pool.filter(({ label }) => label?.rank === rank);
  const fullest = Math.max(...pool.map(({ column }) => column.filled));
  return rank < 0 && best[0].column.filled < fullest * 0.8 ? pool : best;
}

/** `71.00 %` repeats `71`. */
function repeats(column: SampleColumn, first: SampleColumn): boolean {
  return column.values.every((value, row) => value === first.values[row] || column.numbers[row] === first.numbers[row]);
}

/** Whether a column is one of a sum's parts, or the subtotal of some. */
function isWithin(column: SampleColumn, { member, parts }: Sum): boolean {
  const own = column.equals(member.column) ? undefined : partsOf(column, parts);
  return parts.includes(column) || (own !== undefined && own.length < parts.length);
}
