// Takes a known truth, and scatters it over a department's folder: a file from each lecturer, and the office's lists.
import { footer, layer, letterhead, type Worksheet } from './clutter.ts';
import { Dice } from './dice.ts';
import { answersOf, courseTitle, type Dressed } from './dress.ts';
import { type SavedFile, save } from './save.ts';
import { oneCourse } from './tables.ts';
import { makeTruth, type TrueCourse, type TrueStudent } from './truth.ts';
import { type Column, Wardrobe } from './wardrobe.ts';

export function scatter(seed: number): Dressed {
  const dice = new Dice(seed, 1);
  const truth = makeTruth(dice);
  const office = new Wardrobe(dice, truth);
  const whole: Dressed = { files: [], marks: new Map(), codes: [], features: [], isAmbiguous: false, cohorts: 1 };
  for (const [position, course] of truth.courses.entries()) {
    // Each lecturer has habits of their own, though few leave out the total.
    const [first, second] = [new Wardrobe(dice, truth), new Wardrobe(dice, truth)];
    const wardrobe = first.doubts.length > 0 ? second : first;
    whole.files.push(sheetOf(wardrobe, course, position));
    const { marks, codes, features, isAmbiguous } = answersOf(wardrobe, [course]);
    whole.marks = new Map([...whole.marks, ...marks]);
    whole.codes.push(...codes);
    whole.features.push(`[${features.join(' ')}]`);
    whole.isAmbiguous ||= isAmbiguous;
  }
  const { students, courses, programme, level } = truth;
  const list = <Of>(name: string, columns: Column<Of>[], items: Of[]): void => {
    const rows = items.map((item, row) => columns.map(({ cell }) => cell(item, row)));
    whole.files.push(
      save(dice, name, { Sheet1: { rows: [columns.map(({ header }) => header), ...rows], merges: [] } }),
    );
  };
  const who = office.studentColumns();
  const facts = ['programme', 'level'] as const;
  const cohort = facts
    .filter((fact) => !office.features.includes(fact))
    .map((fact) => office.column(fact, () => (fact === 'level' ? `${level}00` : programme)));
  if (office.has('roster', 0.7)) list(dice.pick('class list', 'students', 'Book1'), [...who, ...cohort], students);
  if (!truth.isNamed && office.has('catalogue', 0.5)) {
    const parts = [
      ['course', 'written'],
      ['title', 'title'],
      ['units', 'units'],
    ] as const;
    list(
      'courses',
      parts.map(([meaning, key]) => office.column(meaning, (course: TrueCourse) => `${course[key]}`)),
      courses,
    );
  }
  if (!truth.isNamed && office.has('registrations', 0.3)) {
    type Pair = [TrueStudent, TrueCourse];
    const pairs = students.flatMap((student) => student.marks.map(({ course }): Pair => [student, course]));
    const columns = [
      office.column('id', ([{ id }]: Pair) => id),
      office.column('course', ([, { written }]: Pair) => written),
    ];
    list('registered', [...columns, ...cohort], pairs);
  }
  return { ...whole, files: dice.shuffled(whole.files), features: [...office.features, ...whole.features] };
}

function sheetOf(wardrobe: Wardrobe, course: TrueCourse, position: number): SavedFile {
  const { dice, truth } = wardrobe;
  const source = truth.isNamed ? 'letterhead' : dice.pick('letterhead', 'letterhead', 'worksheet', 'file');
  const sheet: Worksheet = { rows: [], merges: [] };
  const titles = [...letterhead(wardrobe), ...(source === 'letterhead' ? [courseTitle(wardrobe)(course)] : [])];
  layer(wardrobe)(sheet, oneCourse(wardrobe)(truth.students, [course]), titles);
  sheet.rows.push(...footer(wardrobe));
  const name = source === 'file' ? `${course.written} scores` : `return ${position + 1}`;
  return save(dice, `marks/${name}`, { [source === 'worksheet' ? course.written : 'Sheet1']: sheet });
}
