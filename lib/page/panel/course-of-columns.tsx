// Says which course a column's marks are for, and which words of a text are that course's code.
import type { VNode } from 'preact';
import { lettersOf } from '../../problem/address.ts';
import { IN_CODE, IN_HEADING } from '../../read/layout/description.ts';
import { courseInColumn, isOneOf, USES_THAT } from '../../read/layout/layout.ts';
import { pickWords, wordsIn } from '../../read/values.ts';
import {
  courseOver,
  type Draft,
  groupOf,
  headingOver,
  isFromHeading,
  mayNameCourse,
  withCourse,
  withKeys,
} from '../pointing/draft.ts';
import { table } from '../state/looking.ts';
import { point } from '../state/pointing.ts';
import { AskText } from '../ui/ask-text.tsx';
import { Fold } from '../ui/fold.tsx';
import { Toggles } from '../ui/toggles.tsx';

const MOST_WORDS = 20;
const LONGEST_EXAMPLE = 24;

export function CourseOfColumns({ draft, chosen }: { draft: Draft; chosen: number[] }): VNode {
  const marks = chosen.filter((column) => mayNameCourse(draft.columns[column]?.use));
  const first = marks.find((column) => headingOver(draft, groupOf(draft, column))) ?? marks[0];
  const group = groupOf(draft, first);
  const now = draft.columns[first].course;
  const inRow = Object.keys(draft.columns)
    .map(Number)
    .filter((column) => isOneOf(draft.columns[column].use, USES_THAT.holdCodes));
  const own = table.value?.layout.given.course;
  const ways = new Map<string | undefined, string>();
  if (inRow.length < 2)
    ways.set(
      undefined,
      inRow.length === 1
        ? `The one in column ${lettersOf(inRow[0])}`
        : `The table's one course${own ? `: ${own}` : ''}`,
    );
  const nearest = [inRow.findLast((column) => column < first), inRow.find((column) => column > first)];
  for (const column of inRow.length > 1 ? nearest : [])
    if (column !== undefined) ways.set(courseInColumn(column), `The one in column ${lettersOf(column)}`);
  for (const [way, words] of [
    [IN_CODE, 'The code in the heading'],
    [IN_HEADING, 'The whole heading'],
  ]) {
    const course = courseOver(draft, group, way);
    const isSameAsOther = way === IN_HEADING && now !== way && course === courseOver(draft, group, IN_CODE);
    if (course && !isSameAsOther)
      ways.set(way, `${words}: ${course.slice(0, LONGEST_EXAMPLE)}${marks.length > group.length ? ', …' : ''}`);
  }
  if (!ways.has(now) && now) ways.set(now, now);
  const give = (course: string | undefined): void => point('Which course', (next) => withCourse(next, marks, course));
  const heading = headingOver(draft, group);
  return (
    <>
      <Toggles label="For which course?" choices={[...ways]} isPressed={(way) => way === now} onPress={give} />
      {heading === '' && <p class="quiet">If the codes are in another row, click that row's number and say so.</p>}
      <Fold title="Name the course another way">
        {isFromHeading(now) && <CodeWords draft={draft} text={heading} />}
        <AskText label="Course code" action="Use it" onGiven={(code) => give(code.toUpperCase())} />
      </Fold>
    </>
  );
}

/** She clicks the words of an example. A word beside those chosen joins them. */
export function CodeWords({ draft, text }: { draft: Draft; text: string }): VNode | null {
  const words = wordsIn(text).slice(0, MOST_WORDS);
  if (words.length < 2) return null;
  const { codeWords } = draft.rest;
  const [, first = '0', last = first] = /^(-?\d+)(?:-(\d+))?$/.exec(codeWords ?? '') ?? [];
  const [from, to] =
    Number(first) < 0 ? [words.length + 1 + Number(first), words.length] : [Number(first), Number(last)];
  const choose = (next: string | undefined): void =>
    point('The words of the code', (own) => withKeys(own, { codeWords: next }));
  const press = (word: number): void => {
    const isNext = codeWords !== undefined && (word === from - 1 || word === to + 1);
    if (isNext) choose(`${Math.min(from, word)}-${Math.max(to, word)}`);
    else choose(word === from && from === to ? undefined : String(word));
  };
  return (
    <>
      <Toggles
        label="If only some words are the code, click them"
        look="flow"
        choices={words.map((word, at) => [at + 1, word])}
        isPressed={(word) => from <= word && word <= to}
        onPress={press}
      />
      {codeWords && (
        <p class="quiet">
          The code here is {pickWords(text, codeWords)}.{' '}
          {to === words.length && from > 1 && to - from < 9 && Number(first) > 0 && (
            <button type="button" class="link" onClick={() => choose(String(from - to - 1))}>
              It is always at the end
            </button>
          )}
        </p>
      )}
    </>
  );
}
