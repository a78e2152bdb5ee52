// The officer's words for what a column or a row can be.
import type { FACTS } from '../../problem/question.ts';
import type { Use } from '../../read/layout/layout.ts';
import type { Holds } from './draft.ts';

export const USE_NAMES: Record<Use, string> = {
  student: "Student's id",
  name: 'Name',
  score: 'Score',
  grade: 'Grade',
  part: 'Part (CA, exam)',
  resit: 'Resit score',
  course: 'Course code',
  units: 'Units',
  'per-student column': 'Print beside student',
  ignored: 'Not needed',
  'score and grade': 'Score and grade, as 55C',
  'grade and points': 'Grade and points, as A(24)',
  'resit grade': 'Resit grade',
  'final score': 'Final score, where filled',
  'final grade': 'Final grade, where filled',
  maximum: 'What the score is out of',
  tick: 'Tick for a registration',
  attempt: 'Number of the sitting',
  'row label': 'Says what its row holds',
  title: 'Course title',
  'course and title': 'Course code and title',
  subject: 'Letters of the course code',
  year: "Course's year",
  courses: 'List of courses',
  'courses with units': 'List of courses with units',
  'courses with scores': 'List of courses with scores',
  'courses with units and scores': 'List of courses with units and scores',
  'courses with scores and units': 'List of courses with scores and units',
  programme: 'Programme',
  level: 'Level',
  session: 'Session',
  semester: 'Semester',
  status: 'Enrolled or dropped',
  role: 'Student or staff',
  serial: 'Serial number',
  unsure: 'Undecided',
};

/** These have a button each, and the rest share a menu. */
export const COMMON_USES = (Object.keys(USE_NAMES) as Use[]).slice(0, 10);

/** Each with its short name, for the margin of the grid. */
export const HEAD_NAMES: Record<Holds, [long: string, short: string]> = {
  header: ['The header', 'Header'],
  codes: ['Course codes', 'Codes'],
  labels: ['Labels, such as CA or Total', 'Labels'],
  titles: ['Course titles', 'Titles'],
  units: ['Units', 'Units'],
  maxima: ['What marks are out of', 'Out of'],
  ignored: ['Nothing that is needed', 'Not needed'],
};

export const FACT_NAMES: Record<(typeof FACTS)[number], string> = {
  course: 'Course',
  student: "Student's id",
  name: "Student's name",
  programme: 'Programme',
  level: 'Level',
  session: 'Session',
  semester: 'Semester',
};
