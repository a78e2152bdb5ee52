import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changeLate, LATE_CHANGES } from '../../bench/late-changes.ts';
import { verify } from '../../lib/problem/verify.ts';
import { Random } from '../../lib/solve/random.ts';
import { cohortOf, randomCohort } from '../support/cohorts.ts';
import { editionOf } from '../support/editions.ts';

const RULE = { columns: 'dynamic', maxColumns: 6, rowsPerPage: 3, formats: ['pdf'] };
const withoutStamp = ({ text }) => text.replace(/Edition \d+ · Code \S+/, '');

/** `student course score` for each mark, by where it stands on the page. */
function marksOn({ pieces }) {
  const header = pieces.find(({ text }) => text === 'Student');
  const headings = pieces.filter(({ text, y }) => /^[NO]\d+$/.test(text) && Math.abs(y - header.y) < 4);
  return pieces
    .filter(({ x, y, text }) => y > header.y + 4 && /^\d+$/.test(text) && x > header.right)
    .map(({ x, y, text }) => {
      const id = pieces.find((piece) => Math.abs(piece.left - header.left) < 1 && Math.abs(piece.y - y) < 1).text;
      return `${id} ${headings.find((heading) => Math.abs(heading.x - x) < 2).text} ${text}`;
    });
}

test('after any chain of late changes, the old pages with the reprinted ones hold every mark once', async () => {
  const edit = fc.array(fc.constantFrom(...LATE_CHANGES), { maxLength: 5 });
  const holds = async (seed, edits) => {
    const random = new Random(seed);
    const courses = () =>
      Array.from(
        { length: 1 + random.below(random.below(12) === 0 ? 9 : 4) },
        () => `${'NO'[random.below(2)]}${random.below(6)}`,
      );
    let cohort = cohortOf(
      Object.fromEntries(Array.from({ length: 9 }, (_, id) => [`S${id}`, [...new Set(courses())].join(' ')])),
    );
    for (const one of cohort.students.flatMap(({ registrations }) => registrations))
      one.score = String(random.below(100));
    let edition = await editionOf(cohort, RULE);
    const binder = new Map(edition.printed);
    for (const kinds of edits) {
      for (const kind of kinds) cohort = changeLate(cohort, kind, random);
      const next = await editionOf(cohort, RULE, edition);
      for (const label of next.withdrawn) expect(binder.delete(label)).toBe(true);
      for (const label of next.reprint) {
        if (binder.has(label)) expect(withoutStamp(next.printed.get(label))).not.toBe(withoutStamp(binder.get(label)));
        binder.set(label, next.printed.get(label));
      }
      const texts = (pages) => Object.fromEntries(Array.from(pages, ([label, { text }]) => [label, text]));
      expect(texts(binder)).toEqual(texts(next.printed));
      expect([...binder.values()].flatMap(marksOn).sort()).toEqual(
        cohort.students
          .flatMap(({ id, registrations }) => registrations.map(({ course, score }) => `${id} ${course} ${score}`))
          .sort(),
      );
      expect(verify(cohort, next.solution.groups, RULE).faults).toEqual([]);
      expect(next.solution.lowerBound).toBeLessThanOrEqual(next.solution.freshGroups);

      const rowsOf = ({ leaves }) =>
        new Map(leaves.flatMap((leaf) => leaf.rows.map((row) => [row.id, { ...row, leaf }])));
      const [before, after] = [rowsOf(edition.book), rowsOf(next.book)];
      expect(new Set([...after.values()].map(({ serial }) => serial)).size).toBe(after.size);
      for (const [id, { serial, marks, leaf }] of after) {
        const old = before.get(id);
        if (old) expect(serial).toBe(old.serial);
        if (
          old &&
          old.leaf.courses.length <= 6 &&
          marks.every(([code]) => old.leaf.courses.some((course) => course.code === code))
        )
          expect(leaf.pages[0].label).toBe(old.leaf.pages[0].label);
      }
      edition = next;
    }
  };
  await fc.assert(fc.asyncProperty(fc.nat(), fc.array(edit, { minLength: 3, maxLength: 7 }), holds), {
    seed: 3,
    numRuns: 30,
  });
});

describe('a revision', () => {
  const SMALL = { maxNew: 3, rowsPerPage: 2, formats: [] };
  const CLASS = { a: 'N1 N2', b: 'N1 N2', c: 'N1 N2', d: 'N4 N5 N6', e: 'N4 N5 N6' };
  const revised = async (changes, settings = SMALL, students = CLASS) => {
    const now = Object.entries({ ...students, ...changes }).filter(([, courses]) => courses);
    const { reprint, withdrawn, book } = await editionOf(
      cohortOf(Object.fromEntries(now)),
      settings,
      await editionOf(cohortOf(students), SMALL),
    );
    const pages = book.leaves.map(
      ({ group, pages: [{ label }], rows }) =>
        `${group}/${label}:${rows.map(({ id, serial }) => id + serial).join('')}`,
    );
    return [pages.join(' '), reprint.join(), withdrawn.join()];
  };

  test.each([
    ['with no change reprints nothing', {}, ['1/1:a1b2 1/2:c3 2/3:d4e5', '', '']],
    ['adds a column to one page alone', { a: 'N1 N2 N3' }, ['1/1:a1b2 1/2:c3 2/3:d4e5', '1', '']],
    ['seats a late student where there is room', { z: 'N1' }, ['1/1:a1b2 1/2:c3z6 2/3:d4e5', '2', '']],
    ['inserts a page after a full one', { z: 'N4 N5' }, ['1/1:a1b2 1/2:c3 2/3:d4e5 2/3a:z6', '3a', '']],
    ['opens a group for one who fits none', { z: 'N7 N8' }, ['1/1:a1b2 1/2:c3 2/3:d4e5 2a/3a:z6', '3a', '']],
    ['withdraws a page that is emptied', { c: '' }, ['1/1:a1b2 2/3:d4e5', '', '2']],
    ['prefers a page that is reprinted anyway', { a: '', z: 'N1' }, ['1/1:b2z6 1/2:c3 2/3:d4e5', '1', '']],
    ['moves a student who no longer fits', { d: 'N1 N2' }, ['1/1:a1b2 1/2:c3d4 2/3:e5', '2,3', '']],
  ])('%s', async (_, changes, expected) => {
    expect(await revised(changes)).toEqual(expected);
  });

  test('keeps the date of a page that stands, and reprints a draft', async () => {
    expect((await revised({}, { ...SMALL, date: '2 May' }))[1]).toBe('');
    expect((await revised({}, { ...SMALL, draft: true }))[1]).toBe('1,2,3');
  });

  test('goes back on a choice that would cost a group', async () => {
    const students = { a: 'N1 N2', b: 'N3 N4' };
    const [pages] = await revised({ x: 'N5', y: 'N6', z: 'N1 N5' }, SMALL, students);
    expect(pages).not.toMatch(/\da\//);
  });

  test('groups many late students as well as a fresh run does', async () => {
    const all = randomCohort(60, 24, 4);
    const settings = { columns: 'dynamic', maxColumns: 12, formats: [] };
    const first = await editionOf({ ...all, students: all.students.slice(0, 1) }, settings);
    const { solution } = await editionOf(all, settings, first);
    expect(solution.groups.length).toBeLessThanOrEqual(solution.freshGroups + 1);
  });
});

test('of a leaf that runs on to further pages, only the one that changed is reprinted', async () => {
  const courses = Array.from({ length: 70 }, (_, course) => `N${100 + course}`).join(' ');
  const cohort = cohortOf(Object.fromEntries(Array.from({ length: 25 }, (_, id) => [`S${id}`, courses])));
  for (const one of cohort.students.flatMap(({ registrations }) => registrations)) one.score = '50';
  const first = await editionOf(cohort, { formats: ['pdf'] });
  cohort.students[3].registrations.at(-1).score = '61';
  const second = await editionOf(cohort, { formats: ['pdf'] }, first);
  expect([[...first.printed.keys()], second.reprint]).toEqual([['1', '2'], ['2']]);
  expect(second.printed.get('1').text).toBe(first.printed.get('1').text);
});
