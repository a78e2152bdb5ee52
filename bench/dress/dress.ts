// Takes a known truth, and dresses it as one file in a random mix of the ways that real ones are made.
import type { TableSetting } from '../../lib/problem/question.ts';
import { footer, layer, letterhead, type Worksheet } from './clutter.ts';
import { describe } from './describe.ts';
import { Dice } from './dice.ts';
import { type SavedFile, save } from './save.ts';
import { listed, long, oneCourse, type Tailor, wide } from './tables.ts';
import { makeTruth, type TrueCourse } from './truth.ts';
import { type Block, Wardrobe } from './wardrobe.ts';

export interface Dressed {
  files: SavedFile[];
  /** The score and the grade of each `student|course`. */
  marks: Map<string, [string, string]>;
  /** What the officer knows, when a question asks her for a code. */
  codes: string[];
  /** The `tables` setting that says what the generator did. */
  description?: TableSetting[];
  features: string[];
  isAmbiguous: boolean;
  /** Where the files are a folder's, how many cohorts they make. */
  cohorts?: number;
}

interface Plan {
  name: string;
  /** Each table, with its worksheet's name and the lines above it. */
  tables: [string, Block, string[][]][];
  courses: TrueCourse[];
}

export function dress(seed: number): Dressed {
  const dice = new Dice(seed);
  const wardrobe = new Wardrobe(dice, makeTruth(dice));
  const { name, tables, courses } = dice.chance(0.3) ? lecturers(wardrobe) : office(wardrobe);
  const [lay, top, bottom] = [layer(wardrobe), letterhead(wardrobe), footer(wardrobe)];
  const sheets: Record<string, Worksheet> = {};
  for (const [sheet, block, titles] of tables) {
    const above = sheet in sheets ? titles : [...top, ...titles];
    sheets[sheet] ??= { rows: [], merges: [] };
    lay(sheets[sheet], block, above);
  }
  for (const { rows } of Object.values(sheets)) rows.push(...bottom);
  const file = save(dice, name, sheets);
  return { files: [file], description: describe(file, sheets, wardrobe.form), ...answersOf(wardrobe, courses) };
}

export function answersOf(wardrobe: Wardrobe, courses: TrueCourse[]): Omit<Dressed, 'files'> {
  const marks = wardrobe.truth.students.flatMap(({ id, marks: own }) =>
    own
      .filter(({ course }) => courses.includes(course))
      .map((mark) => [`${id}|${mark.course.code}`, wardrobe.expected(mark)] as const),
  );
  const { features, doubts } = wardrobe;
  return { marks: new Map(marks), codes: courses.map(({ code }) => code), features, isAmbiguous: doubts.length > 0 };
}

/** An export or a finished broadsheet: whole, or in parts by semester or by class. */
function office(wardrobe: Wardrobe): Plan {
  const { dice, truth, form } = wardrobe;
  const { students, courses } = truth;
  const mayList = form === 'score' && !truth.isNamed;
  const shape = dice.pick(long, long, wide, wide, wide, ...(mayList ? [listed] : []));
  const tailor: Tailor = shape(wardrobe);
  wardrobe.features.push(shape.name);
  const plan = (...tables: Plan['tables']): Plan => ({ name: dice.pick('results', 'export (2)'), tables, courses });
  const halves = <T>(all: T[]): T[][] => [all.slice(0, all.length >> 1), all.slice(all.length >> 1)];
  const inParts = (names: string[], blocks: Block[]): Plan => {
    const isStacked = wardrobe.has('blocks', 0.5);
    return plan(
      ...blocks.map((block, at): Plan['tables'][number] =>
        isStacked ? ['Sheet1', block, [[names[at]]]] : [names[at], block, []],
      ),
    );
  };
  if (shape !== listed && courses.length > 3 && wardrobe.has('semesters', 0.2))
    return inParts(
      ['First Semester', 'Second Semester'],
      halves(courses).map((some) => tailor(students, some)),
    );
  if (students.length > 9 && wardrobe.has('classes', 0.15))
    return inParts(
      ['Morning class', 'Evening class'],
      halves(students).map((some) => tailor(some, courses)),
    );

  const block = tailor(students, courses);
  if (shape === long && wardrobe.has('columns reversed', 0.15)) {
    for (const row of [...block.header, ...block.body, block.uses]) row.reverse();
    block.scores = block.scores.map((column) => block.header[0].length - 1 - column);
  }
  if (shape === long && wardrobe.has('no header', 0.08)) block.header = [block.header[0].map(() => '')];
  if (shape === wide && form === 'score' && block.header.length === 1 && wardrobe.has('unheaded marks', 0.1)) {
    block.header[0][block.scores[0]] = '';
    wardrobe.doubts.push('unheaded marks');
  }
  return plan(['Sheet1', block, []]);
}

/** The line of a letterhead that names a course. */
export function courseTitle({ dice, truth }: Wardrobe): (course: TrueCourse) => string[] {
  if (truth.isNamed) return ({ title }) => ['Course Title:', title];
  return dice.pick<(course: TrueCourse) => string[]>(
    ({ written }) => [`${written} Mark Sheet`],
    ({ written, title }) => [`${written}: ${title}`],
    ({ written, title }) => ['Course Code:', written, '', 'Course Title:', title],
    ({ written, units }) => [`Course: ${written}`, '', `Units: ${units}`],
    ({ written, title }) => [`Results in ${title} (${written})`],
  );
}

/** One course, or a table for each of several. */
function lecturers(wardrobe: Wardrobe): Plan {
  const { dice, truth } = wardrobe;
  const [tailor, titleOf] = [oneCourse(wardrobe), courseTitle(wardrobe)];
  const table = (course: TrueCourse): Block => tailor(truth.students, [course]);
  const [first, second] = truth.courses;
  const named = truth.isNamed ? 'letterhead' : dice.pick('letterhead', 'letterhead', 'worksheet', 'file');
  const source = dice.chance(0.1) ? dice.pick('nothing', ...(truth.isNamed ? [] : ['two that disagree'])) : named;
  wardrobe.features.push(`course by ${source}`);
  if (source !== named) wardrobe.doubts.push(source);
  const isSeveral = (source === 'letterhead' || source === 'worksheet') && wardrobe.has('several courses', 0.4);
  const courses = isSeveral ? truth.courses : [first];
  const isStacked = dice.chance(0.5);
  const tables = courses.map((course, at): Plan['tables'][number] => [
    source === 'worksheet' ? course.written : `Sheet${isStacked ? 1 : at + 1}`,
    table(course),
    source === 'letterhead' ? [titleOf(course)] : source === 'two that disagree' ? [titleOf(second)] : [],
  ]);
  const isInName = source === 'file' || source === 'two that disagree';
  return {
    name: isInName ? dice.pick('#', '# scores', 'Final_#').replace('#', first.written) : 'marks',
    tables,
    courses,
  };
}
