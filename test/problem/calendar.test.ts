import { expect, test } from 'vitest';
import { Calendar } from '../../lib/problem/calendar.ts';

/** `2030/31|First|2` is a session, a semester and a level. */
const termsIn = (text) =>
  text.split(', ').map((one) => {
    const [session, semester, level = '1'] = one.includes('|') ? one.split('|') : ['', one];
    return { session, semester, level: Number(level) };
  });

function comparisons(text, order) {
  const terms = termsIn(text);
  const calendar = new Calendar(terms, order);
  const signs = (a, b) => `${Math.sign(calendar.compare(a, b))} ${Math.sign(calendar.compare(b, a))}`;
  return [...new Set(terms.flatMap((term, at) => terms.slice(at + 1).map((later) => signs(term, later))))];
}

test.each([
  '2030/31|Harmattan, 2030/31|Rain, 2030/31|Long Vacation, 2031/2032|1st Semester',
  '2030/31|7, 2030/31|8, 2030/31|Summer',
  '2030/31|Summer 2030, 2030/31|1, 2030/31|2, 2030/31|Summer 2031',
  '2030/31|Autumn, 2030/31|Winter, 2030/31|Spring, 2030/31|Summer A, 2030/31|Summer B',
  '2030/31|Michaelmas, 2030/31|Hilary, 2030/31|Trinity',
  '2030|Spring, 2030|Summer, 2030|Fall, 2031|Spring',
  'Fall 2030, Winter 2031, Spring 2031, Summer Session 1 2031, Summer Session 2 2031, Fall 2031',
  'FA30, SP31, SU31, FA31',
  'Nov 2030, May 2031, December 2031',
  '2030-1, 2030-2, 2031-1',
  '203010, 203020, 203110',
  'Y1S2, Y2S1, Y2S2',
  'Sem IV, Sem V, 9, 10',
  '|3|2, |4|2, |Summer|2, |5|3',
  '|Second|1, |First|2',
  '2029/30|Second, |Fall 2030',
])('%s are in order', (text) => expect(comparisons(text)).toEqual(['-1 1']));

test.each([
  ['2030/31|First, 2030/31|Intersession', ['1', 'intersession']],
  ['2030|Summer, 2030|Semester 1', ['Summer', 'First']],
  ['Summer 2030, Winter 2030', ['Summer 2030', 'Winter 2030']],
  ['2030/31|1, 2030/31|Spring', ['2030-2031 First', '2030/31 Spring']],
  ['Old|1, New|1', ['Old', 'New']],
])('%s are in no order until the settings list them', (text, order) => {
  expect([comparisons(text), comparisons(text, order)]).toEqual([['0 0'], ['-1 1']]);
});

test('a summer among the semesters of several years, or a blank among names, has no place', () => {
  expect(comparisons('1, 2, 3, 4, Summer')).toContain('0 0');
  expect(comparisons('2030/31|, 2030/31|First')).toEqual(['0 0']);
});

test('a list of semesters does not reach across sessions or levels', () => {
  expect(comparisons('2030/31|Long, 2031/32|First', ['First', 'Long'])).toEqual(['-1 1']);
  expect(comparisons('|Long|1, |First|2', ['First', 'Long'])).toEqual(['-1 1']);
});
