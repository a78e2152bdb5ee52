import { ADVICE } from '#advice';
import { areRelated, isRollNumber } from '../../problem/identity.ts';
import { byStudent, type Entry, groupBy, nameIn } from '../cohorts/entry.ts';
import { hasMark, type Part } from './part.ts';

export type Place = Pick<Entry, 'programme' | 'level' | 'session' | 'semester'>;
export const PLACE = ['programme', 'level', 'session', 'semester'] as const;

export const isGiven = (value: string | number | undefined): boolean => value !== undefined && value !== '';

/** The registrations of some tables, by student. A mark in another table belongs with them. */
export class Registered {
  readonly #ofStudent: Map<string, Entry[]>;

  constructor(parts: Part[]) {
    this.#ofStudent = new Map(byStudent(parts.flatMap(({ entries }) => entries)).map((own) => [own[0].student, own]));
  }

  of(student: string): Entry[] {
    return this.#ofStudent.get(student) ?? [];
  }

  /** Those that may be the entry's own, one for each cohort. None contradicts `sure`; `hints` only choose among them. */
  matches(entry: Entry, sure: Partial<Place>, hints: Partial<Place>[] = []): Entry[] {
    const likely = narrow(this.#inCourse(entry, sure), hints);
    // A course that was failed last year has a mark there already.
    const waiting = likely.length > 1 ? likely.filter((other) => !hasMark(other)) : [];
    return oneForEachCohort(waiting.length > 0 ? waiting : likely);
  }

  /** Those that a resit may repeat, likewise. */
  repeatedBy(entry: Entry, sure: Partial<Place>, hints: Partial<Place>[]): Entry[] {
    return oneForEachCohort(narrow(this.#inCourse(entry, sure), hints));
  }

  #inCourse(entry: Entry, sure: Partial<Place>): Entry[] {
    const fits = (other: Entry): boolean =>
      PLACE.every((field) => !isGiven(sure[field]) || !isGiven(other[field]) || sure[field] === other[field]);
    return this.#namesakes(entry).filter((other) => other.course === entry.course && fits(other));
  }

  /** The student's registrations in any course, one for each cohort. */
  others(entry: Entry, hints: Partial<Place>[]): Entry[] {
    const isSure = (other: Entry): boolean =>
      !isRollNumber(entry.student) ||
      other.table.grid.file === entry.table.grid.file ||
      (nameIn(other) !== '' && nameIn(entry) !== '');
    return oneForEachCohort(narrow(this.#namesakes(entry).filter(isSure), hints));
  }

  #namesakes(entry: Entry): Entry[] {
    const name = entry.table.layout.accepted ? '' : nameIn(entry);
    return this.of(entry.student).filter((other) => areRelated(name, nameIn(other)));
  }
}

function narrow(entries: Entry[], hints: Partial<Place>[]): Entry[] {
  let left = entries;
  for (const hint of entries.length > 1 ? hints : []) {
    for (const field of PLACE) {
      const agreeing = isGiven(hint[field]) ? left.filter((entry) => entry[field] === hint[field]) : [];
      if (agreeing.length > 0) left = agreeing;
    }
  }
  return left;
}

function oneForEachCohort(entries: Entry[]): Entry[] {
  return [...groupBy(entries, (entry) => PLACE.map((field) => entry[field]).join('\n')).values()].map(
    ([first]) => first,
  );
}

export function inSeveralCohorts({ table, index, course }: Entry, found: Entry[]): string {
  const places = found.map((other) => other.table.place(other.index)).join('; ');
  return `Student ${table.text('student', index)} is registered in several cohorts (${places}), and nothing says which this mark in ${course} is for. Add a "Programme", "Session" or "Semester" column, or ${ADVICE.sayOfTable}.`;
}
