import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { columnOf, lettersOf } from '../../problem/address.ts';
import { plural } from '../../problem/notices.ts';
import type { Choice, Question } from '../../problem/question.ts';
import { listWords } from '../../read/layout/ask.ts';
import { doubtIn, filledIn, isForAnyTable, toFillIn, withAnswers } from '../pointing/answers.ts';
import { withIgnored } from '../pointing/draft.ts';
import { settings } from '../state/job.ts';
import { table } from '../state/looking.ts';
import { decideOn, listed, point, select } from '../state/pointing.ts';
import { overview } from '../state/reading.ts';
import { tell } from '../state/steps.ts';
import { AskText } from '../ui/ask-text.tsx';
import { Button } from '../ui/button.tsx';
import { CheckboxField } from '../ui/fields.tsx';

interface Props {
  question: Question;
  /** How many the table has, this one included. */
  count: number;
  /** The button that she pressed is about to go. */
  onAnswered(): void;
}

export function QuestionBox({ question, count, onAnswered }: Props): VNode {
  const [isForAll, setForAll] = useState(true);
  const { layout, line } = listed.value ?? {};
  const others = (layout?.members ?? []).filter((member) => member !== line).flatMap(({ questions }) => questions);
  const sameAs = (choice: Choice): Choice[] =>
    isForAnyTable(choice)
      ? others.flatMap(
          (other) =>
            (doubtIn(other) === doubtIn(question) && other.choices.find(({ answer }) => answer === choice.answer)) ||
            [],
        )
      : [];
  const alike = Math.max(0, ...question.choices.map((choice) => sameAs(choice).length));
  const give = (choice: Choice): string | undefined => {
    const refusal = decideOn(choice.answer, withAnswers(settings.value, [choice, ...(isForAll ? sameAs(choice) : [])]));
    if (refusal) return refusal;
    onAnswered();
    tell(`Answered: ${choice.answer}.`);
    return undefined;
  };
  const [cell] = question.cells;
  const show = (): void => select({ of: 'cell', column: columnOf(cell), line: Number(cell.replace(/\D/g, '')) });
  return (
    <section class="note warn question" aria-label="Question">
      <p>
        <b>{count > 1 ? `Question 1 of ${count}` : 'Question'}.</b> {doubtIn(question)}{' '}
        {cell && (
          <button type="button" class="link" onClick={show}>
            Go to {cell}
          </button>
        )}
      </p>
      <div class="row answers">
        {question.choices.map((choice, at) => {
          const wanted = toFillIn(choice);
          return wanted ? (
            <AskText
              key={at}
              label={`${choice.answer}. ${wanted}?`}
              offers={choice.setting.student ? undefined : overview.value?.understood?.courses.map(({ code }) => code)}
              placeholder={choice.setting.student ? undefined : 'Its code or name'}
              action="Use it"
              onGiven={(text) => give(filledIn(choice, text))}
            />
          ) : (
            <Button key={at} once onClick={() => give(choice)}>
              {choice.answer}
            </Button>
          );
        })}
        {alike > 0 && (
          <CheckboxField
            label={`Also for ${plural(alike, 'other table')} with this question`}
            value={isForAll}
            onChange={setForAll}
          />
        )}
      </div>
      <p class="quiet">
        {question.choices.length > 0 ? 'If none fits, click' : 'Click'} a column's letter or a row's number, and say
        what it is. <Undecided />
      </p>
      <details class="quiet">
        <summary>Or mend it in Excel</summary>
        {question.remedy}
      </details>
    </section>
  );
}

/** Settles the questions about several columns at once. */
function Undecided(): VNode | null {
  const columns = table.value?.columns.filter(({ use }) => use === 'unsure').map(({ index }) => index) ?? [];
  if (columns.length < 2 || !table.value?.described) return null;
  const ignore = (): void => point('The undecided columns are not needed', (draft) => withIgnored(draft, columns));
  return (
    <button type="button" class="link" onClick={ignore}>
      None of the undecided columns ({listWords(columns.map(lettersOf))}) is needed
    </button>
  );
}
