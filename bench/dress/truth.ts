// A synthetic class and its marks, before any spreadsheet has dressed them.
import type { Dice } from './dice.ts';

export interface TrueCourse {
  /** As it is written, and as the reader should give it back. */
  written: string;
  code: string;
  title: string;
  units: number;
}

export interface TrueMark {
  course: TrueCourse;
  ca: string;
  exam: string;
  score: string;
  grade: string;
  points: number;
  resit?: string;
}

export interface TrueStudent {
  id: string;
  name: string;
  marks: TrueMark[];
}

export interface Truth {
  programme: string;
  level: number;
  courses: TrueCourse[];
  students: TrueStudent[];
  /** Its courses have names and no codes. */
  isNamed: boolean;
}

const SUBJECTS = (
  'Anatomy,Botany,Business Law,Calculus,Cost Accounting,Ecology,Fluid Mechanics,Genetics,Hydrology,Land Surveying,' +
  'Linear Algebra,Logic,Microbiology,Optics,Phonetics,Public Finance,Soil Science,Statistics,Taxation,Thermodynamics'
).split(',');
const BANDS = [70, 60, 50, 45, 40, 0];
const pad = (number: number, width: number): string => String(number).padStart(width, '0');

const ID_SHAPES: ((number: number) => string)[] = [
  (number) => `UG/22/${pad(number, 4)}`,
  (number) => `U21CS${1000 + number}`,
  (number) => String(20231000 + number),
  (number) => pad(4400 + number, 6),
  (number) => `1RV21EC${pad(number, 3)}`,
  (number) => `FSC/BIO/23/${100 + number}`,
  (number) => `S${pad(number, 5)}`,
  (number) => `2022-${pad(number, 4)}-K`,
  (number) => String(4000 + number),
];

const CODE_SHAPES: ((letters: string, year: number, number: number) => string)[] = [
  (letters, year, number) => `${letters}${year}${pad(number, 2)}`,
  (letters, year, number) => `${letters} ${year}${pad(number, 2)}`,
  (letters, year, number) => `${letters}-${year}${pad(number, 2)}`,
  (letters, year, number) => `${letters}S${year}0${pad(number, 2)}`,
  (letters, year, number) => `20${letters.slice(0, 2)}${year}1${pad(number, 2)}`,
  (letters, year, number) => `B20${letters.slice(0, 2)}${year}${number}`,
  (_, year, number) => `R${year}111${pad(number, 2)}`,
];

function markOf(dice: Dice, course: TrueCourse, ability: number, halves = false): TrueMark {
  const part = (most: number): number =>
    Math.max(0, Math.min(most, Math.round((most * (ability + dice.between(-22, 22))) / 100)));
  const [ca, exam] = [Math.min(30, part(30) + (halves && dice.chance(0.3) ? 0.5 : 0)), part(70)];
  const band = BANDS.findIndex((least) => ca + exam >= least);
  return { course, ca: `${ca}`, exam: `${exam}`, score: `${ca + exam}`, grade: 'ABCDEF'[band], points: 5 - band };
}

export function makeTruth(dice: Dice): Truth {
  const level = dice.between(1, 4);
  const isNamed = dice.chance(0.1);
  const [idOf, codeOf] = [dice.pick(...ID_SHAPES), dice.pick(...CODE_SHAPES)];
  const courses = dice
    .shuffled(SUBJECTS)
    .slice(0, dice.pick(3, 4, 5, 6, 8, 12))
    .map((title, index) => {
      const year = level > 1 && index > 2 && dice.chance(0.3) ? level - 1 : level;
      const written = isNamed ? title : codeOf(dice.pick('BIO', 'ACC', 'MTH', 'ENG'), year, index + 1);
      const code = isNamed ? title.toUpperCase() : written.replace(/[ -]/, '');
      return { written, code, title, units: dice.between(1, 4) };
    });
  const [taking, halves, absences, resits] = [dice.pick(1, 0.9, 0.7), ...[0.15, 0.3, 0.15].map((p) => dice.chance(p))];
  let number = dice.between(0, 40);
  const students = Array.from({ length: dice.pick(5, 8, 14, 25, 40, 70) }, () => {
    const ability = dice.between(35, 75);
    const taken = courses.filter((_, index) => index === 0 || dice.chance(taking as number));
    const marks = taken.map((course): TrueMark => {
      const mark = markOf(dice, course, ability, halves as boolean);
      if (absences && dice.chance(0.04))
        return { ...mark, ca: 'ABS', exam: 'ABS', score: 'ABS', grade: 'F', points: 0 };
      return resits && mark.grade === 'F' ? { ...mark, resit: `${dice.between(20, 39)}` } : mark;
    });
    number += dice.pick(1, 1, 1, 2, 7);
    return { id: idOf(number), name: `${dice.word()}${dice.pick(' ', ' ', ', ')}${dice.word()}`, marks };
  });
  const isTaken = (course: TrueCourse): boolean => students.some(({ marks }) => marks.some((m) => m.course === course));
  return { programme: dice.pick('Biology', 'Accounting'), level, courses: courses.filter(isTaken), students, isNamed };
}

export function gpaOf({ marks }: TrueStudent): string {
  const sum = (of: (mark: TrueMark) => number): number => marks.reduce((total, mark) => total + of(mark), 0);
  return (sum(({ points, course }) => points * course.units) / sum(({ course }) => course.units)).toFixed(2);
}
