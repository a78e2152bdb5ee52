import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Check } from '../../problem/checks.ts';
import { areRelated } from '../../problem/identity.ts';
import { overview } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { type Choice, RadioField, TextField } from '../ui/fields.tsx';
import { areSame, type Merge } from './merges.ts';

type Answer = 'suggested' | 'reversed' | 'typed';

interface Wording {
  title: string;
  facts: string;
  question: string;
  choices: Choice<Answer>[];
  typed: string;
  action: string;
}

interface Props {
  check: Check;
  onMerge: (merge: Merge) => void;
  onClose: () => void;
}

/** What a check lets her say is the same as another, if anything. */
export function fieldToMerge({ kind }: Check): Merge['field'] | undefined {
  if (kind === 'unknown-id' || kind === 'near-ids') return 'student';
  return kind === 'no-sheet' ? 'course' : undefined;
}

/** In print, O12 and 012 are hard to tell apart. */
function describeLookalike(id: string, other = ''): string {
  const places = [...id].flatMap((char, at) => (char === other[at] ? [] : at));
  if (id.length !== other.length || places.length !== 1) return '';
  const pair = [id[places[0]], other[places[0]]];
  if (!/^(0o|o0|1[il]|[il]1)$/i.test(pair.join(''))) return '';
  const [own, theirs] = pair.map((char) => `the ${/\d/.test(char) ? 'digit' : 'letter'} ${char}`);
  return `It has ${own} where ${other} has ${theirs}. `;
}

function aboutStudent({ kind, student = '', name, sameAs, place }: Check): Wording {
  const listing = (id: string): string => {
    if (kind !== 'unknown-id') return '';
    return id === student ? 'This id is on no class list. ' : 'This id is on your class list or registrations. ';
  };
  const offered = (value: Answer, right: string, wrong: string, own?: string): Choice<Answer> => ({
    value,
    label: own ? `${right}, ${own}` : right,
    hint: `${listing(right)}The marks of ${wrong} go to ${right}.`,
  });
  return {
    title: `Who is ${student}?`,
    facts: `${student}${name ? `, ${name},` : ''} ${place ? `is in ${place}` : 'is printed as a student apart'}. ${describeLookalike(student, sameAs?.value)}If that id is a slip, say which is right.`,
    question: 'The right id',
    choices: sameAs
      ? [
          offered('suggested', sameAs.value, student, sameAs.name),
          offered('reversed', student, sameAs.value, name),
          { value: 'typed', label: 'Another id' },
        ]
      : [],
    typed: `The id that ${student} should be`,
    action: 'They are one student',
  };
}

function aboutCourse({ course, sameAs }: Check): Wording {
  const offered = (value: Answer, right: string, wrong: string): Choice<Answer> => ({
    value,
    label: `${wrong} should be ${right}`,
    hint: `The course is printed as ${right}.`,
  });
  return {
    title: `Did the marks of ${course} come under another code?`,
    facts: sameAs
      ? `${course} has no marks. Most of its students have a mark in ${sameAs.value}, and are not registered for that.`
      : `${course} has no marks. If its sheet has simply not come, add it in Files when it does.`,
    question: 'The right code',
    choices: sameAs
      ? [
          offered('suggested', course, sameAs.value),
          offered('reversed', sameAs.value, course),
          { value: 'typed', label: 'They came under another code' },
        ]
      : [],
    typed: 'The code that its marks came under',
    action: 'They are one course',
  };
}

/** The nearest id may be a classmate's, so it is chosen for her only where the names agree. */
function firstAnswer({ student, name, sameAs }: Check): Answer | undefined {
  if (!sameAs) return 'typed';
  const namesAgree = name && sameAs.name && areRelated(name, sameAs.name);
  return student === undefined || namesAgree ? 'suggested' : undefined;
}

export function MergeDialog({ check, onMerge, onClose }: Props): VNode {
  const field = fieldToMerge(check) ?? 'student';
  const isStudent = field === 'student';
  const words = isStudent ? aboutStudent(check) : aboutCourse(check);
  const [answer, setAnswer] = useState(firstAnswer(check));
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const own = isStudent ? (check.student ?? '') : check.course;
  const marked = overview.value?.understood?.courses.filter((course) => course.marked > 0);

  function submit(event: Event): void {
    event.preventDefault();
    const other = answer === 'typed' ? typed : (check.sameAs?.value ?? '');
    // An unknown id is likely the wrong one, and a registered code the right one.
    const [from, to] = isStudent === (answer !== 'reversed') ? [own, other] : [other, own];
    if (answer === undefined) setError('Choose one.');
    else if (other === '') setError('Fill this in.');
    else if (areSame(field, own, other)) setError(`This must differ from ${own}.`);
    else onMerge({ field, from, to });
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      <form class="chase-form" onSubmit={submit}>
        <p>{words.facts}</p>
        {words.choices.length > 0 && (
          <RadioField
            label={words.question}
            value={answer}
            choices={words.choices}
            error={answer ? undefined : error}
            onChange={(chosen) => {
              setAnswer(chosen);
              setError(undefined);
            }}
          />
        )}
        {answer === 'typed' && (
          <TextField
            label={words.typed}
            value={typed}
            error={error}
            offers={isStudent ? undefined : marked?.map(({ code }) => code)}
            onChange={(text) => {
              setTyped(text);
              setError(undefined);
            }}
          />
        )}
        {check.kind === 'unknown-id' && (
          <p class="quiet">
            If the id is right and is nobody else's, add the student to your class list, and drop that here again.
          </p>
        )}
        <p class="quiet">This holds in all your files, and changes none of them. You can take it back.</p>
        <div class="row">
          <span class="spacer" />
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" submits>
            {words.action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
