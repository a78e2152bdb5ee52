// Where to look for the mark that a check is about, when the check was made from a cohort and not from a row.
import type { Check } from '../../problem/checks.ts';
import type { CellSource, Cohort } from '../../problem/cohort.ts';
import { type Entry, groupBy } from '../cohorts/entry.ts';
import { hasMark, type Part } from '../join/part.ts';

/** Each cell costs memory. Later checks are given their course's sheet, which they share. */
const MOST_CELLS = 100_000;

interface CoursePlaces {
  sheet?: CellSource;
  /** By student, the entries in the tables that have marks for it. */
  rows: Map<string, Entry>;
}

/** It holds one cohort's entries in order at a time, so ask it of one cohort after another. */
export class MarkFinder {
  readonly #members: Map<Cohort, Entry[]>;
  /** By course, a marked entry of its lecturer's sheet. */
  readonly #sheets = new Map<string, Entry>();
  #current?: { cohort: Cohort; entries: Map<string, Entry[]>; places: Map<string, CoursePlaces> };
  #cells = 0;

  constructor(members: Map<Cohort, Entry[]>, parts: Part[]) {
    this.#members = members;
    for (const { role, entries, table } of parts) {
      const marked = role === 'sheet' && !table.layout.resit && entries.find(hasMark);
      if (marked && !this.#sheets.has(marked.course)) this.#sheets.set(marked.course, marked);
    }
  }

  /** Gives a check its student's cell, or failing that the sheet on which the student is missing. */
  locate(check: Check, cohort: Cohort): Check {
    const { sheet, rows } = this.#placesOf(check.course, cohort);
    const own = rows.get(check.student?.toUpperCase() ?? '');
    if (own && this.#cells++ < MOST_CELLS) return { ...check, source: own.table.sourceOf(own.index) };
    return sheet ? { ...check, sheet } : check;
  }

  #placesOf(course: string, cohort: Cohort): CoursePlaces {
    if (this.#current?.cohort !== cohort)
      this.#current = {
        cohort,
        entries: groupBy(this.#members.get(cohort) ?? [], (entry) => entry.course),
        places: new Map(),
      };
    const places = this.#current.places.get(course) ?? this.#survey(course, this.#current.entries.get(course) ?? []);
    this.#current.places.set(course, places);
    return places;
  }

  #survey(course: string, entries: Entry[]): CoursePlaces {
    const marked = entries.filter(hasMark);
    const first = marked.find(({ table }) => !table.layout.resit) ?? this.#sheets.get(course) ?? marked[0];
    const tables = new Set([first?.table, ...marked.map(({ table }) => table)]);
    return {
      sheet: first?.table.headOf(first.index),
      rows: new Map(entries.filter(({ table }) => tables.has(table)).map((entry) => [entry.student, entry])),
    };
  }
}
