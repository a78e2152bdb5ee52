import { describe, expect, test } from 'vitest';
import { Random } from '../../lib/solve/random.ts';
import { Binder, codesOf, DESKS, wholeBook } from '../support/officer.ts';

const COURSES = { GEO201: 2, GEO202: 2, GEO203: 2, GEO301: 3, GEO302: 3 };
const SETTINGS = [
  { grading: { scale: 'nuc-5' } },
  { grading: { scale: 'nuc-4' } },
  { rowsPerPage: 2 },
  { institution: 'Example University' },
  { signatures: ['Dean'] },
  { formats: ['json'] },
];
const STEPS = 14;

/** The department's marks as they truly stand: for each course, each student's. */
class Marks {
  byCourse = new Map(Object.keys(COURSES).map((course) => [course, new Map()]));
  #students = 0;

  constructor(random) {
    this.random = random;
    for (let count = 0; count < 12; count++) this.enrol(2 + (count % 2));
  }

  pick = (items) => items[this.random.below(items.length)];

  enrol(level = 2 + this.random.below(2)) {
    const id = `G/${level}/${100 + this.#students++}`;
    for (const course of Object.keys(COURSES).filter((code) => COURSES[code] === level))
      this.byCourse.get(course).set(id, 20 + this.random.below(70));
  }

  change() {
    const marks = this.pick([...this.byCourse.values()]);
    const [kind, id] = [this.random.below(4), this.pick([...marks.keys()])];
    if (kind === 0) this.enrol();
    else if (kind === 1 && marks.size > 4) for (const course of this.byCourse.values()) course.delete(id);
    else marks.set(id, 20 + ((marks.get(id) - 19 + this.random.below(60)) % 70));
  }

  /** A file for each of these courses. */
  files(courses) {
    const rows = (course) =>
      Array.from(this.byCourse.get(course), ([id, mark]) => `Maps,${COURSES[course]},${id},${course},3,${mark}\n`);
    return Object.fromEntries(
      courses.map((course) => [`${course}.csv`, `Programme,Level,Reg No,Course,Units,Score\n${rows(course).join('')}`]),
    );
  }

  /** Each student's marks in these courses, in the order of the columns. */
  rows(courses) {
    const rows = new Map();
    for (const course of courses)
      for (const [id, mark] of this.byCourse.get(course)) rows.set(id, [...(rows.get(id) ?? []), mark]);
    return rows;
  }
}

function expectMarksOn(pages, rows) {
  const text = Array.from(pages.values(), (page) => page.text).join('\n');
  expect(text.match(/G\/\d\/\d+/g).sort()).toEqual([...rows.keys()].sort());
  for (const [id, marks] of rows) expect(text).toMatch(new RegExp(`${id} ${marks.join('(?: [A-F])? ')}\\b`));
  expect(text).not.toMatch(/DRAFT|INCOMPLETE|Not for signing/);
}

describe.each(Object.entries(DESKS))('%s', (_, openDesk) => {
  test.each([1, 2, 3])('printing what each complete run says always gives the current book (seed %i)', async (seed) => {
    const [handIn, random, binder] = [await openDesk(), new Random(seed), new Binder()];
    const marks = new Marks(random);
    const editions = new Map();
    let [inBook, due] = [Object.keys(COURSES), { rowsPerPage: 3 }];
    let unsigned = 0;

    for (let step = 0; step < STEPS; step++) {
      for (let count = random.below(3); count > 0; count--) marks.change();
      const isPlain = step === 0 || step === STEPS - 1;
      const mishap = isPlain
        ? 'none'
        : marks.pick(['none', 'none', 'error', 'draft', 'missing', 'withdrawn', 'afresh']);
      // She gives a setting once, when it changes, and forgets it afterwards.
      const given = step === 0 ? due : random.below(3) === 0 && mishap !== 'afresh' ? marks.pick(SETTINGS) : {};
      const revise = step > 0 && mishap !== 'afresh' && !(mishap === 'draft' && random.below(2) === 0);
      // A course, or now and then all those of level 3.
      const lost = random.below(3) === 0 ? ['GEO301', 'GEO302'] : [marks.pick(inBook)];
      const courses = Object.keys(COURSES).filter((code) => !/missing|withdrawn/.test(mishap) || !lost.includes(code));
      const files = marks.files(courses);
      if (mishap === 'error') files['GEO202.csv'] = files['GEO202.csv'].replace(/\d+\n$/, '#N/A\n');
      const result = await handIn(files, {
        ...{ formats: ['pdf'], runs: 1, date: `Day ${step}`, revise, ...given },
        ...(mishap === 'draft' && { draft: true }),
        ...(mishap === 'withdrawn' && { withdraw: lost }),
      });
      await binder.follow(result);

      const isLoss = mishap === 'missing' && lost.some((code) => inBook.includes(code));
      const { signable, edition, job, settings } = result.summary;
      expect([step, mishap, signable]).toEqual([step, mishap, !isLoss && !/error|draft/.test(mishap)]);
      if (!signable) {
        expect([edition, result.said]).toEqual([undefined, expect.not.stringMatching(/Print /)]);
        unsigned++;
        continue;
      }
      const { formats, ...shaping } = given;
      [inBook, due] = [courses, revise ? { ...due, ...shaping } : shaping];
      editions.set(job, edition);
      expect(settings).toMatchObject(due);
      expect(codesOf(binder.pages)).toEqual(codesOf(await wholeBook(result)));
      expectMarksOn(binder.pages, marks.rows(courses));
    }
    expect([...editions.values()]).toEqual(Array.from({ length: STEPS - unsigned }, (__, at) => at + 1));
    expect(unsigned).toBeGreaterThan(1);
  });
});
