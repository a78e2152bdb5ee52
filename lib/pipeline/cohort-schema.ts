import { z } from 'zod';
import { followTexts } from '../problem/attempt.ts';
import type { Cohort } from '../problem/cohort.ts';
import { InputError } from '../problem/input-error.ts';
import { type Notice, Notices } from '../problem/notices.ts';
import { LIMITS } from '../read/limits.ts';

/** A cohort as a program gives it. It needs no id. */
export type CohortInput = Omit<Cohort, 'id'> & { id?: string };

const printed = z.string().max(LIMITS.printedLength);
const label = z.string().optional();
const year = z.number().int().min(0);

const courseSchema = z.object({ code: printed.min(1), year, title: label, units: label });
const attemptSchema = z.object({
  sitting: z.int(),
  score: printed.optional(),
  grade: printed.optional(),
  outOf: z.number().positive().optional(),
  gradeIsResult: z.boolean().optional(),
});
const registrationSchema = z.object({
  course: z.string(),
  score: printed.optional(),
  grade: printed.optional(),
  attempts: z.array(attemptSchema).min(1).optional(),
  audited: z.boolean().optional(),
  unread: z.boolean().optional(),
  disputed: z.boolean().optional(),
  units: label,
});
const studentSchema = z.object({
  id: printed.min(1),
  name: label,
  registrations: z.array(registrationSchema).min(1),
  details: z.array(z.string()).optional(),
  incomplete: z.boolean().optional(),
});
const cohortSchema = z.object({
  id: z.string().default('cohort'),
  programme: z.string(),
  level: year,
  session: label,
  semester: label,
  courses: z.array(courseSchema).max(LIMITS.cohortCourses),
  students: z.array(studentSchema).min(1).max(LIMITS.cohortStudents),
  unmarked: z.array(z.string()).optional(),
  detailHeadings: z.array(z.string()).optional(),
  incomplete: z.boolean().optional(),
});

/** A misspelt key, such as `mark` for `score`, would otherwise leave a cell blank in silence. The cohort is valid. */
export function unknownKeysIn(cohort: CohortInput): Notice[] {
  const warnings = new Notices();
  const check = (what: string, object: object, known: object): void => {
    for (const key of Object.keys(object)) {
      if (!Object.hasOwn(known, key) && key !== 'source')
        warnings.add(
          'unknown-key',
          `A ${what} has the key "${key}", which is not printed. Its keys are ${Object.keys(known).join(', ')}.`,
        );
    }
  };
  check('cohort', cohort, cohortSchema.shape);
  for (const course of cohort.courses) check('course', course, courseSchema.shape);
  for (const student of cohort.students) {
    check('student', student, studentSchema.shape);
    for (const registration of student.registrations) check('registration', registration, registrationSchema.shape);
  }
  return warnings.list();
}

/** Checks a cohort that did not come from our reader. */
export function parseCohort(input: CohortInput): Cohort {
  const { data: cohort, error } = cohortSchema.safeParse(input);
  if (!cohort)
    throw new InputError(
      `The cohort is not valid at ${error.issues[0].path.join('.') || 'its top'}: ${error.issues[0].message}.`,
    );
  const codes = distinct(
    cohort.courses.map(({ code }) => code),
    'The cohort lists the course',
  );
  distinct(
    cohort.students.map(({ id }) => id),
    'The cohort lists the student',
  );
  for (const student of cohort.students) student.registrations = student.registrations.map(followTexts);
  for (const { id, registrations } of cohort.students) {
    for (const code of distinct(
      registrations.map(({ course }) => course),
      `Student ${id} takes`,
    )) {
      if (!codes.has(code))
        throw new InputError(`Student ${id} takes ${code}, which is not among the cohort's courses.`);
    }
  }
  return cohort;
}

function distinct(texts: string[], subject: string): Set<string> {
  const seen = new Set<string>();
  for (const text of texts) {
    if (seen.has(text)) throw new InputError(`${subject} ${text} twice.`);
    seen.add(text);
  }
  return seen;
}
