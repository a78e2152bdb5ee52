import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gradeCohorts } from '../../lib/index.ts';
import { parseSettings } from '../../lib/pipeline/settings.ts';
import { figuresFor, figuresIn, semesterOf } from '../support/grading.ts';

test('a semester has units, points, a GPA, grades and what is outstanding, and no class', () => {
  expect(figuresFor('A1:3:70, A2:2:69.5, A3:4:39.9, A4:1.5:45')).toMatchObject({
    units: 10.5,
    unitsPassed: 6.5,
    points: 26,
    gpa: '2.48',
    cgpa: null,
    class: null,
    grades: { A1: 'A', A2: 'B', A3: 'F', A4: 'D' },
    outstanding: ['A3'],
    remark: 'Carry over: A3',
  });
});

test('it agrees with long division of fractions, on exact ties too', async () => {
  const POINTS = { A: [4, 1], 'A-': [37, 10], 'B+': [33, 10], C: [2, 1], 'D-': [7, 10], F: [0, 1] };
  const course = fc.tuple(
    fc.constantFrom([1, 1], [2, 1], [4, 1], [5, 2], [15, 2], [1, 4]),
    fc.constantFrom(...Object.keys(POINTS)),
  );
  const add = ([a, b], [c, d]) => [a * d + c * b, b * d];
  let ties = 0;
  const agrees = (courses, decimals, rounding) => {
    const [units, per] = courses.map(([own]) => own.map(BigInt)).reduce(add);
    const [points, over] = courses
      .map(([[a, b], grade]) => [a * POINTS[grade][0], b * POINTS[grade][1]].map(BigInt))
      .reduce(add);
    let [rest, digits] = [points * per, 0];
    for (let place = 0; place <= decimals; place++) {
      for (digits *= 10; rest >= units * over; rest -= units * over) digits++;
      rest *= 10n;
    }
    ties += Number(rest === 5n * units * over);
    if (rounding === 'half-up' && rest >= 5n * units * over) digits++;
    const marks = courses.map(([[a, b], grade], at) => `C${at}:${a / b}::${grade}`).join(', ');
    const written = String(digits).padStart(decimals + 1, '0');
    expect(figuresFor(marks, { scale: 'us-4', decimals, rounding }).gpa).toBe(
      `${written.slice(0, -decimals)}.${written.slice(-decimals)}`,
    );
  };
  const rules = [fc.integer({ min: 1, max: 3 }), fc.constantFrom('half-up', 'down')];
  await fc.assert(fc.property(fc.array(course, { minLength: 1, maxLength: 6 }), ...rules, agrees), {
    seed: 1,
    numRuns: 1500,
  });
  expect(ties).toBeGreaterThan(20);
});

test('the rounded GPA meets the probation line', () => {
  const marks = 'A1:199:40, A2:1:10';
  expect(figuresFor(marks, { probationBelow: 1 })).toMatchObject({ gpa: '1.00', standing: 'carry-over' });
  expect(figuresFor(marks, { probationBelow: 1, rounding: 'down' })).toMatchObject({
    gpa: '0.99',
    remark: 'Probation. Carry over: A2',
  });
});

test.each([
  [
    'a score that earns a point and fails',
    'A1:2:47',
    { scale: 'nuc-4', passMark: 50 },
    { points: 2, unitsPassed: 0, outstanding: ['A1'] },
  ],
  ['an absence', 'A1:2:60, A2:3:abs', {}, { units: 5, gpa: '1.60', outstanding: ['A2'], failed: ['A2'] }],
  ['sickness', 'A1:2:60, A2:3:SICK', {}, { units: 2, gpa: '4.00', outstanding: ['A2'], failed: [] }],
  ['a 0 beside sickness', 'A1:2:60, A2:3:0:Sick', {}, { gpa: '4.00', outstanding: ['A2'] }],
  ['a credit', 'A1:2:60, A2:3::P', {}, { units: 2, unitsPassed: 5, gpa: '4.00', standing: 'pass' }],
  ['a code of her own', 'A1:2:60, A2:3:NS', { codes: { ns: 'fail' } }, { gpa: '1.60' }],
  ['a grade that is a code elsewhere', 'A1:2::AB', { scale: 'nbte-4' }, { gpa: '3.50' }],
  ['P on the ten-point scale', 'A1:2:41:P, A2:2::Ab', { scale: 'ugc-10' }, { gpa: '2.00', outstanding: ['A2'] }],
  ['letters under Score, and numbers under Grade', 'A1:2:B, A2:2::52', {}, { gpa: '3.50' }],
  [
    'a resit',
    'A1:2:30 / 55',
    {},
    { units: 4, unitsPassed: 2, gpa: '1.50', grades: { A1: 'F / C' }, outstanding: [], failed: [] },
  ],
  ['a resit alone', 'A1:2:– / 55', {}, { units: 2, gpa: '3.00' }],
  ['the latest attempt', 'A1:2:65 / 55', { repeats: 'latest' }, { units: 2, gpa: '3.00' }],
  ['the best attempt', 'A1:2:65 / 55', { repeats: 'best' }, { units: 2, gpa: '4.00' }],
  ['a score out of 100', 'A1:2:052/100', {}, { gpa: '3.00' }],
  ['a score with a footnote', 'A1:2:64*', { footnotes: ['*'] }, { gpa: '4.00' }],
  ['nothing but 0 units', 'A1:0:65', {}, { units: 0, gpa: null, standing: 'pass' }],
  ['an unknown mark in a course of 0 units', 'A1:2:65, A2:0:ZZ', {}, { gpa: '4.00', standing: 'incomplete' }],
])('%s', (_, marks, grading, expected) => {
  expect(figuresFor(marks, grading)).toMatchObject(expected);
});

test.each([
  ['A2:3', 'no mark in A2'],
  ['A2:3:7O', 'the unknown mark "7O" in A2'],
  ['A2:3:37*', 'the unknown mark "37*" in A2'],
  ['A2:3:37/60', 'the unknown mark "37/60" in A2'],
  ['A2:3:101', 'the impossible score 101 in A2'],
  ['A2:3:-20', 'the impossible score -20 in A2'],
  ['A2::58', 'no units for A2'],
  ['A2:3:55:SICK', 'both 55 and SICK in A2'],
  ['A2:3::C', 'a C that may pass or fail in A2'],
])('%s is never counted as 0', (mark, reason) => {
  expect(figuresFor(`A1:2:60, ${mark}`, { passMark: 55 })).toMatchObject({
    units: null,
    points: null,
    gpa: null,
    remark: `Incomplete: ${reason}`,
  });
});

describe('cumulative figures', () => {
  const [first, second, third] = [
    semesterOf({ 'K/104': 'A1:3:30, A2:2:70' }, { level: 2, session: '2030/31', semester: 'Harmattan' }),
    semesterOf({ 'k/104': 'A3:4:50' }, { level: 2, session: '2030/31', semester: 'Rain' }),
    semesterOf({ 'K/104': 'A1:3:60' }, { level: 3, session: '2031/32', semester: 'Harmattan' }),
  ];
  const withPrevious = (cohort, ...details) => ({
    ...cohort,
    detailHeadings: ['Prev. TCU', 'Points B/F'],
    students: [{ ...cohort.students[0], details }],
  });

  test('add up the semesters in order of time, and carry a fail until it is passed', () => {
    expect(figuresIn([third, first, second])).toMatchObject([
      { cumulativeUnits: 12, cumulativePoints: 34, cgpa: '2.83', class: 'Second Lower', outstanding: [] },
      { cgpa: '2.00', covers: 'this semester only', class: null },
      { gpa: '3.00', cgpa: '2.44', outstanding: ['A1'], covers: '2 semesters, from 2030/31 Harmattan semester' },
    ]);
  });

  test('restate an earlier semester where only the latest attempt counts', () => {
    expect(figuresIn([first, second, third], { repeats: 'latest' })).toMatchObject([
      { gpa: '5.00', outstanding: ['A1'] },
      {},
      { cgpa: '3.78' },
    ]);
  });

  test.each([[['Fall 2030', 'Spring 2031']], [['9', '10']], [['Sem IV', 'Sem V']], [['203010', '203020']]])(
    'know that %s are in order',
    (names) => {
      const [earlier, later] = [first, second].map((cohort, at) => ({
        ...cohort,
        session: undefined,
        semester: names[at],
      }));
      expect(figuresIn([later, earlier]).map(({ cgpa }) => cgpa)).toEqual(['2.44', '2.00']);
    },
  );

  test('are not made of semesters in no known order, or of two students with one roll number', () => {
    expect(figuresIn([first, { ...second, semester: 'Long' }])).toMatchObject(
      Array(2).fill({ cgpa: null, standing: 'incomplete' }),
    );
    const numbered = [2, 3].map((level) => semesterOf({ 7: 'A1:3:60' }, { level }));
    expect(figuresIn(numbered)).toMatchObject(Array(2).fill({ cgpa: null, standing: 'pass' }));
  });

  test('bring units and points forward, once where a roster repeats them', () => {
    expect(figuresIn([withPrevious(first, '40', '100'), withPrevious(second, '40', '100')])[1]).toMatchObject({
      cumulativeUnits: 49,
      cumulativePoints: 122,
    });
    expect(figuresIn([withPrevious(first, '40', '100'), withPrevious(second, '45', '111')])[1]).toMatchObject({
      cumulativeUnits: 49,
      cumulativePoints: 123,
    });
  });

  test('are incomplete after a gap, which the semester itself is not', () => {
    expect(figuresIn([withPrevious(second, '40', '')])[0]).toMatchObject({
      gpa: '3.00',
      cgpa: null,
      reasons: ['previous units or points are missing'],
    });
    const gap = { ...first, students: [{ id: 'K/104', registrations: [{ course: 'A1' }] }] };
    expect(figuresIn([gap, second])[1]).toMatchObject({
      gpa: '3.00',
      cgpa: null,
      reasons: ['2030/31 Harmattan semester is incomplete'],
    });
  });
});

test.each([
  ['a grade', ['A1:3:69:A', '', ''], [{ what: 'A1', given: 'A', computed: 'B' }]],
  ['a GPA', ['A1:2:70, A2:1:50', '4.34', ''], [{ what: 'GPA', given: '4.34', computed: '4.33' }]],
  ['a remark', ['A1:3:30', '', 'Pass'], [{ what: 'Remark', given: 'Pass', computed: 'Carry over: A1' }]],
  ['none of these, in other words', ['A1:2:70:Pass, A2:1:50:3', '4.3333', 'Good standing'], []],
])('the export may differ in %s', (_, marks, expected) => {
  expect(figuresFor(marks, {}, { detailHeadings: ['GPA', 'Remark'] }).differences).toEqual(expected);
});

test("a course's statistics count each student's last attempt, and no blank", () => {
  const cohort = semesterOf({ a: 'A1:3:71', b: 'A1:3:20 / 44', c: 'A1:3:35', d: 'A1:3:ABS', e: 'A1:3' });
  expect(gradeCohorts([cohort], { grading: { scale: 'nuc-5' } })[0].courses).toEqual([
    { course: 'A1', entries: 5, passed: 2, failed: 2, mean: '50.0', passRate: 50, grades: [1, 0, 0, 0, 1, 1] },
  ]);
});

test.each([
  [
    [
      ['A', 70, 4],
      ['F', 40, 0],
    ],
    /has a gap: no grade is for scores under 40/,
  ],
  [
    [
      ['A', 70, 4],
      ['F', 0, 0, 59],
    ],
    /has a gap between F, to 59, and A, from 70/,
  ],
  [
    [
      ['A', 70, 4],
      ['B', 70, 3],
      ['F', 0, 0],
    ],
    /has an overlap: A and B/,
  ],
  [
    [
      ['A', 70, 4],
      ['F', 0, 0, 70],
    ],
    /has an overlap: A and F/,
  ],
  [
    [
      ['A', 70, 4],
      ['a', 0, 0],
    ],
    /has the repeated grade a/,
  ],
  [
    [
      ['A', 70, 3],
      ['B', 0, 4],
    ],
    /gives B more points than A/,
  ],
])('a bad scale is refused by name: %j', (bands, message) => {
  const scale = bands.map(([grade, from, points, to]) => ({ grade, from, points, to }));
  expect(() => parseSettings({ grading: { scale } })).toThrow(new RegExp(`"grading.scale" ${message.source}`));
});

describe('an A in the place of a score', () => {
  const among = (other, grading) =>
    figuresIn([semesterOf({ 'K/104': 'A1:2:A', 'K/117': `A1:2:${other}` })], grading)[0];
  test('may mean absent, among numbers', () => {
    expect(among('64')).toMatchObject({ gpa: null, remark: 'Incomplete: an "A" that may mean absent in A1' });
  });
  test('is what the settings say', () => expect(among('64', { codes: { A: 'fail' } }).gpa).toBe('0.00'));
  test('is a grade, among letters', () => expect(among('C').gpa).toBe('5.00'));
});
