// One student's figures for one semester.
import { type Figures, STANDINGS, THIS_SEMESTER } from '../problem/grades.ts';
import type { Cumulative } from './cumulative.ts';
import { type Amount, divide, toNumber } from './exact.ts';
import { differencesFrom, type GivenValues } from './given.ts';
import { gapsIn, type Line, type Totals } from './ledger.ts';
import type { Scale } from './scale.ts';

export interface Workings {
  id: string;
  lines: Line[];
  totals: (Totals & { passed: Amount }) | undefined;
  /** Undefined where the job holds nothing but this semester. */
  cumulative: Cumulative | undefined;
  outstanding: string[];
  given: GivenValues;
  /** What else is missing. */
  faults: string[];
}

export function figuresOf(
  { id, lines, totals, cumulative, outstanding, given, faults }: Workings,
  scale: Scale,
): Figures {
  const { decimals, rounding, probationBelow } = scale.options;
  const numberOf = (amount: Amount | undefined): number | null => (amount === undefined ? null : toNumber(amount));
  const averageOf = (of: Totals | undefined): string | null =>
    of?.units ? divide(of.points, of.units, decimals, rounding) : null;
  const [gpa, cgpa] = [averageOf(totals), averageOf(cumulative?.totals)];
  const reachesBack = cumulative !== undefined && cumulative.covers !== THIS_SEMESTER;
  const reasons = [...gapsIn(lines), ...faults, ...(cumulative?.fault ? [cumulative.fault] : [])];

  // A board sees the rounded figure, so that is what meets each line.
  const judged = cgpa ?? gpa;
  const isLow = judged !== null && probationBelow !== undefined && Number(judged) < probationBelow;
  const standing =
    reasons.length > 0 ? 'incomplete' : isLow ? 'probation' : outstanding.length > 0 ? 'carry-over' : 'pass';
  const earned = reachesBack && cgpa !== null && scale.classes.find(({ from }) => Number(cgpa) >= from);
  const struck = new Set(lines.filter(({ isStruck }) => isStruck).map(({ course }) => course));
  const { differing, ...marks } = marksIn(lines);
  const cleared = marks.failed.filter((course) => !outstanding.includes(course) && !struck.has(course));
  const audited = lines.flatMap(({ course, outcome }) => (outcome.is === 'audit' ? course : []));
  const remark = [
    standing === 'incomplete' && `${STANDINGS.incomplete}: ${reasons.join('; ')}`,
    (standing === 'probation' || standing === 'pass') && STANDINGS[standing],
    outstanding.length > 0 && `${STANDINGS['carry-over']}: ${outstanding.join(', ')}`,
    struck.size > 0 && `Another attempt counts: ${[...struck].join(', ')}`,
    cleared.length > 0 && `Passed at an earlier attempt: ${cleared.join(', ')}`,
    audited.length > 0 && `Audited: ${audited.join(', ')}`,
  ];
  const figures = {
    id,
    units: numberOf(totals?.units),
    unitsPassed: numberOf(totals?.passed),
    points: numberOf(totals?.points),
    gpa,
    cumulativeUnits: numberOf(cumulative?.totals?.units),
    cumulativePoints: numberOf(cumulative?.totals?.points),
    cgpa,
    covers: cumulative?.covers ?? null,
    outstanding,
    standing,
    class: earned ? earned.name : null,
    remark: remark.filter(Boolean).join('. '),
    reasons,
    ...marks,
  } as const;
  // One semester says nothing of a CGPA that the export gives.
  const exact = { gpa: totals, cgpa: reachesBack ? cumulative.totals : undefined };
  return { ...figures, differences: [...differing, ...differencesFrom(given, figures, exact, scale.options)] };
}

function marksIn(lines: Line[]): Pick<Figures, 'grades' | 'failed'> & { differing: Figures['differences'] } {
  const grades = new Map<string, string[]>();
  const failed = new Set<string>();
  const differing: Figures['differences'] = [];
  for (const { course, outcome } of lines) {
    const graded = outcome.is === 'graded' ? outcome : undefined;
    grades.set(course, [...(grades.get(course) ?? []), graded?.grade ?? '']);
    if (graded?.passed === false) failed.add(course);
    else failed.delete(course);
    if (graded?.given) differing.push({ what: course, given: graded.given, computed: graded.grade ?? '' });
  }
  const known = [...grades].filter(([, own]) => own.some(Boolean));
  const written = known.map(([course, own]) => [course, own.map((grade) => grade || '–').join(' / ')]);
  return { grades: Object.fromEntries(written), failed: [...failed], differing };
}
