// Synthetic students over several sessions, written as one export and as folders, against arithmetic of its own.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileOf, folderOf } from '../support/reading.ts';
import { resultOf } from '../support/results.ts';

const NAMES = [
  ['First Semester', 'Second Semester'],
  ['Harmattan', 'Rain'],
  ['Semester 5', 'Semester 6'],
  ['Fall', 'Spring'],
];
const STUDENTS = ['K/1046', 'K/2170', 'K/3218', 'K/4335'];

const course = fc.record({ units: fc.integer({ min: 1, max: 5 }), outOf: fc.constantFrom(100, 100, 50, 75, 150, 200) });
const plan = fc.record({
  names: fc.constantFrom(...NAMES),
  sessions: fc.integer({ min: 2, max: 3 }),
  courses: fc.array(course, { minLength: 12, maxLength: 12 }),
  repeats: fc.constantFrom('all', 'latest', 'best'),
  dice: fc.array(fc.noBias(fc.nat(9999)), { minLength: 400, maxLength: 400 }),
});

/** Every attempt in the order sat. A fail is resat, taken in the summer, carried over, or left. */
function live({ names, sessions, courses, dice: [...dice] }) {
  const roll = (sides) => dice.pop() % sides;
  const attempts = [];
  for (const student of STUDENTS) {
    let later = [];
    for (let year = 0; year < sessions; year++) {
      for (const [place, semester] of [...names, 'Summer'].entries()) {
        const fresh = (place < 2 ? [0, 1] : []).map((n) => ({
          code: `GEO${year + 1}${place + 1}${n + 1}`,
          ...courses[year * 4 + place * 2 + n],
        }));
        const due = later.filter((one) => one.year === year && one.place === place);
        later = later.filter((one) => !due.includes(one));
        for (const { code, units, outOf } of [...fresh, ...due]) {
          const term = { student, session: `${2030 + year}/${2031 + year}`, semester, code, units, outOf };
          const score = roll(outOf + 1);
          attempts.push({ ...term, score, sitting: 1 });
          const next = score * 100 < 40 * outOf ? roll(4) : 3;
          // A resit of a course that was sat twice could repeat either, and is asked about.
          if (next === 0 && fresh.some((one) => one.code === code))
            attempts.push({ ...term, score: (score + 1 + roll(outOf)) % (outOf + 1), sitting: 2 });
          if (next === 1 && place < 2) later.push({ code, units, outOf, year, place: 2 });
          if (next === 2) later.push({ code, units, outOf, year: year + 1, place });
        }
      }
    }
  }
  return attempts;
}

const pointsOf = ({ score, outOf }) => [40, 45, 50, 60, 70].filter((from) => score * 100 >= from * outOf).length;

function average(attempts) {
  const units = attempts.reduce((sum, one) => sum + one.units, 0);
  const points = attempts.reduce((sum, one) => sum + one.units * pointsOf(one), 0);
  return units === 0 ? '-' : (Math.floor((200 * points + units) / (2 * units)) / 100).toFixed(2);
}

function expected(attempts, repeats) {
  return STUDENTS.flatMap((student) => {
    const own = attempts.filter((one) => one.student === student);
    const counts = (one) => {
      const all = own.filter(({ code }) => code === one.code);
      const best = Math.max(...all.map(pointsOf));
      return repeats === 'all' || one === all.findLast((other) => repeats === 'latest' || pointsOf(other) === best);
    };
    return Object.entries(Object.groupBy(own, ({ session, semester }) => `${session} ${semester}`)).map(
      ([term, sat]) => {
        const sofar = own.slice(0, own.indexOf(sat.at(-1)) + 1);
        const passed = sofar.filter(pointsOf).map(({ code }) => code);
        const owed = [...new Set(sofar.map(({ code }) => code))].filter((code) => !passed.includes(code)).sort();
        return `${student} ${term} ${average(sat.filter(counts))} ${average(sofar.filter(counts))} ${owed}`;
      },
    );
  });
}

function asExport(attempts) {
  const rows = attempts.map(({ student, session, semester, code, units, score, outOf, sitting }) =>
    [
      student,
      'Maps',
      1,
      session,
      sitting > 1 && score % 2 ? 'Resit' : semester,
      code,
      units,
      sitting,
      score,
      outOf,
    ].join('|'),
  );
  return fileOf(
    ['Reg No|Programme|Level|Session|Semester|Course|Units|Attempt|Score|Max Marks', ...rows.sort()].join('\n'),
  );
}

/** The first semesters have a sheet from each lecturer, and the others one wide sheet. Resits lie apart, with no term. */
function asFolders(attempts, names) {
  const files = {
    'courses.csv': ['Course Code|Units', ...new Set(attempts.map(({ code, units }) => `${code}|${units}`))].join('\n'),
  };
  const pathOf = ({ session, semester, code, sitting }) =>
    sitting > 1
      ? `Resits/${code}.csv`
      : `${session.replace('/', '-')}/${semester}/${semester === names[0] ? code : 'marks'}.csv`;
  for (const [path, own] of Object.entries(Object.groupBy(attempts, pathOf))) {
    const courses = [...new Map(own.map(({ code, outOf }) => [code, outOf]))];
    const header = courses.map(([code, outOf]) => `${path.endsWith('marks.csv') ? code : 'Total'} (out of ${outOf})`);
    const rows = Object.entries(Object.groupBy(own, ({ student }) => student)).map(([student, sat]) =>
      [student, ...courses.map(([code]) => sat.find((one) => one.code === code)?.score ?? '')].join('|'),
    );
    files[path] = [['Reg No', ...header].join('|'), ...rows].join('\n');
  }
  return folderOf(files);
}

test('a history gives the same figures as one export and as folders, and they are the right ones', async () => {
  const seen = { resits: 0, summers: 0, maxima: 0 };
  const agrees = async (given) => {
    const attempts = live(given);
    seen.resits += attempts.filter(({ sitting }) => sitting > 1).length;
    seen.summers += attempts.filter(({ semester }) => semester === 'Summer').length;
    seen.maxima += attempts.filter(({ outOf }) => outOf !== 100).length;
    for (const files of [asExport(attempts), asFolders(attempts, given.names)]) {
      const settings = { programme: 'Maps', level: 1, grading: { repeats: given.repeats } };
      const { cohorts, grades, errors, message, contradictions } = await resultOf(files, settings);
      expect([message ?? errors, contradictions]).toEqual([[], []]);
      const figures = cohorts.flatMap(({ session, semester }, at) =>
        grades[at].students.map(
          ({ id, gpa, cgpa, outstanding }) =>
            `${id} ${session.replace('-', '/')} ${semester} ${gpa ?? '-'} ${cgpa ?? '-'} ${outstanding}`,
        ),
      );
      expect(figures.sort()).toEqual(expected(attempts, given.repeats).sort());
    }
  };
  await fc.assert(fc.asyncProperty(plan, agrees), { seed: 20, numRuns: 60, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
