import { Calendar } from '../problem/calendar.ts';
import type { Check } from '../problem/checks.ts';
import type { Cohort, Course, Student } from '../problem/cohort.ts';
import { type CohortGrades, type Figures, THIS_SEMESTER } from '../problem/grades.ts';
import { historiesIn, type Semester } from '../problem/histories.ts';
import { checkHistory, checkScores } from './checks.ts';
import { accumulate } from './cumulative.ts';
import { Customs } from './customs.ts';
import { figuresOf } from './figures.ts';
import { type GivenValues, givenReader } from './given.ts';
import { linesOf, outstandingIn, totalsOf } from './ledger.ts';
import type { GradingOptions } from './options.ts';
import { Scale } from './scale.ts';
import { CourseTally } from './statistics.ts';

interface Register {
  courses: Map<string, Course>;
  customs: Customs;
  givenOf(student: Student): GivenValues;
  tallies: Map<string, CourseTally>;
  figures: Map<Student, Figures>;
  /** Whether any of its students has another semester in the job. */
  isAmongOthers: boolean;
}

const UNORDERED = 'is in another cohort too, and nothing says which came first';

/** Grades a job's cohorts together, since a student's earlier semesters are other cohorts. `order` is that of semesters. */
export function gradeCohorts(
  cohorts: Cohort[],
  options: GradingOptions,
  order?: string[],
): { grades: CohortGrades[]; checks: Check[] } {
  const scale = new Scale(options);
  const registers = new Map(cohorts.map((cohort) => [cohort, openRegister(cohort, scale)]));
  const registerOf = ({ cohort }: Semester): Register => registers.get(cohort) as Register;
  const calendar = new Calendar(cohorts, order);
  const histories = historiesIn(cohorts, calendar).flatMap(
    ({ semesters, unordered }): { semesters: Semester[]; fault?: string }[] =>
      unordered ? semesters.map((one) => ({ semesters: [one], fault: UNORDERED })) : [{ semesters }],
  );
  const checks: Check[] = [];
  for (const { semesters } of histories)
    if (semesters.length > 1) for (const semester of semesters) registerOf(semester).isAmongOthers = true;

  for (const { semesters, fault } of histories) {
    const lines = linesOf(semesters, scale, registerOf);
    const owed = lines.map((_, at) => outstandingIn(lines.slice(0, at + 1).flat(), scale));
    checks.push(...checkHistory(semesters, lines, owed[owed.length - 1], calendar));
    const steps = semesters.map((semester, at) => ({
      semester,
      totals: semester.student.incomplete ? undefined : totalsOf(lines[at]),
      given: registerOf(semester).givenOf(semester.student),
    }));
    for (const [at, cumulative] of accumulate(steps).entries()) {
      const { semester, totals, given } = steps[at];
      const [{ student }, register] = [semester, registerOf(semester)];
      const workings = {
        id: student.id,
        lines: lines[at],
        totals,
        cumulative: !fault && (register.isAmongOthers || cumulative.covers !== THIS_SEMESTER) ? cumulative : undefined,
        outstanding: owed[at],
        given,
        faults: [...(student.incomplete ? ['a row was rejected'] : []), ...(fault ? [fault] : [])],
      };
      register.figures.set(student, figuresOf(workings, scale));
      for (const [course, { outcome }] of new Map(lines[at].map((line) => [line.course, line])))
        register.tallies.get(course)?.add(outcome);
    }
  }
  const { fullMarks } = scale.key;
  for (const [cohort, { tallies }] of fullMarks ? registers : [])
    checks.push(...checkScores(cohort, tallies, scale.fullMarks));
  return { grades: Array.from(registers, ([cohort, register]) => closeRegister(cohort, register, scale)), checks };
}

function openRegister(cohort: Cohort, scale: Scale): Register {
  return {
    courses: new Map(cohort.courses.map((course) => [course.code, course])),
    customs: new Customs(cohort, scale),
    givenOf: givenReader(cohort, scale.options),
    tallies: new Map(cohort.courses.map(({ code }) => [code, new CourseTally()])),
    figures: new Map(),
    isAmongOthers: false,
  };
}

function closeRegister(
  { id, incomplete = false, students }: Cohort,
  { tallies, figures }: Register,
  scale: Scale,
): CohortGrades {
  const all = students.map((student) => figures.get(student) as Figures);
  return {
    id,
    provisional: incomplete,
    key: scale.describe(),
    scale: scale.key,
    gradeNames: scale.bands.map(({ grade }) => grade),
    classNames: scale.classes.map(({ name }) => name),
    courses: Array.from(tallies, ([course, tally]) => tally.statistics(course, scale)),
    students: all,
  };
}
