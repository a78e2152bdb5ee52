// Before a run: what it will make.
import type { VNode } from 'preact';
import { plural } from '../../problem/notices.ts';
import { change, inUse, ruleInWords, ruleObstacle } from '../setup/in-use.ts';
import { nameOfScale } from '../setup/scale-form.tsx';
import { bars, cancel, earlier, earlierFault, isStale, printing, result, savedEdition } from '../state/printing.ts';
import { isReading, overview } from '../state/reading.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';
import { CheckboxField, RadioField } from '../ui/fields.tsx';
import { Screen } from '../ui/screen.tsx';
import { Concerns, concernsAhead } from './concerns.tsx';
import { asked, make, wantsAfresh } from './making.ts';
import { FinalButton, Obstacles } from './obstacles.tsx';
import { countClasses } from './sentences.ts';
import { useOutlook } from './use-outlook.ts';

export function Plan(): VNode {
  const now = printing.value;
  const outlook = useOutlook();
  const concerns = concernsAhead(overview.value?.incomplete ?? 0);
  const stands = outlook?.isUnchanged === true && !wantsAfresh.value;
  return (
    <Screen
      title="Print"
      lead={leadOf(outlook, concerns.length > 0)}
      next={
        <>
          <Button disabled={!isReading.value && !overview.value?.understood} onClick={() => make(true)}>
            Make a draft
          </Button>
          {stands ? <OpenSaved look="primary" /> : <FinalButton />}
        </>
      }
    >
      <div class="padded print-column">
        {now.status === 'failed' && (
          <p class="note bad" role="alert">
            <b>The sheets could not be made.</b> {now.message}
          </p>
        )}
        {result.value && (
          <div class={`note obstacle ${isStale.value ? 'warn' : ''}`}>
            {isStale.value
              ? 'You have changed something since the sheets were made, so they are out of date. Make them again.'
              : 'The sheets that you made are up to date.'}
            <Button
              small
              onClick={() => {
                cancel();
                asked.value = 'result';
              }}
            >
              {isStale.value ? 'See the old sheets' : 'Back to the sheets'}
            </Button>
          </div>
        )}
        <Obstacles />
        <Concerns concerns={concerns} />
        <Revising stands={stands} />
        <Contents />
      </div>
    </Screen>
  );
}

function OpenSaved({ look }: { look?: 'primary' }): VNode {
  return (
    <Button look={look} small={!look} onClick={() => (asked.value = 'saved')}>
      Look at edition {savedEdition.value?.number}, or print it
    </Button>
  );
}

function leadOf(outlook: ReturnType<typeof useOutlook>, hasConcerns: boolean): string {
  if (isReading.value) return 'Your files are still being read.';
  if (!overview.value?.understood) return 'There is nothing to print yet.';
  if (bars.value.length > 0) return 'You can make a draft now. Its pages say that they are not for signing.';
  if (outlook?.isUnchanged) return `Nothing has changed since edition ${earlier.value?.number}, so it stands.`;
  if (hasConcerns) return 'You can make the sheets, but look first at what is listed below.';
  if (!outlook) return 'The results are being checked.';
  if (outlook.fault) return `The results could not be checked beforehand. ${outlook.fault}`;
  return 'Everything is ready. You will see the pages before anything is printed.';
}

function Revising({ stands }: { stands: boolean }): VNode | null {
  const choose = (value: boolean): boolean => (wantsAfresh.value = value);
  if (earlierFault.value)
    return (
      <div class="note warn">
        <p>Your folder holds an earlier result that cannot be revised. {earlierFault.value}</p>
        <CheckboxField label="Lay out all pages afresh" value={wantsAfresh.value} onChange={choose} />
      </div>
    );
  const edition = earlier.value;
  if (!edition) return null;
  const name = `edition ${edition.number}${edition.settings.date ? `, dated ${edition.settings.date}` : ''}`;
  return (
    <section class="card">
      <div class="obstacle">
        <h2>
          {stands ? 'Your files hold' : 'This follows'} {name}
        </h2>
        {savedEdition.value && !stands && <OpenSaved />}
      </div>
      {ruleObstacle.value ? (
        <p>{ruleObstacle.value}</p>
      ) : (
        <RadioField
          label="What becomes of its pages"
          unseenLabel
          choices={[
            {
              value: false,
              label: 'Revise it, and reprint only the pages that change',
              hint: 'Students stay on their pages, and the other pages that were signed stand.',
            },
            {
              value: true,
              label: 'Lay out all pages afresh',
              hint: 'The new pages replace all the old ones, and must all be printed and signed.',
            },
          ]}
          value={wantsAfresh.value}
          onChange={choose}
        />
      )}
    </section>
  );
}

function Contents(): VNode {
  const settings = inUse.value;
  const { institution, headings = [], date, signatures, grading, objective, rowsPerPage, withdraw = [] } = settings;
  const { understood, checks = [] } = overview.value ?? {};
  const { students = 0, courses = 0, cohorts = 0 } = understood?.counts ?? {};
  const line = (name: string, text: string, label: string, onClick: () => void): VNode => (
    <tr>
      <th scope="row">{name}</th>
      <td>{text}</td>
      <td class="number">
        <Button look="plain" small label={`${label}: ${name}`} onClick={onClick}>
          {label}
        </Button>
      </td>
    </tr>
  );
  const setUp = (name: string, text: string): VNode => line(name, text, 'Change', () => (step.value = 'setup'));
  return (
    <section class="card">
      <h2>What will be made</h2>
      {understood && (
        <p>
          A4 sheets for <b>{plural(students, 'student')}</b> in {countClasses(cohorts)}, with{' '}
          {plural(courses, 'course')}.{grading && ' Each class gets a summary of its results in front.'}
        </p>
      )}
      <table class="list contents">
        <tbody>
          {setUp('Heading', [institution, ...headings].filter(Boolean).join(' · ') || 'None')}
          {setUp('Date', date ?? 'None')}
          {setUp('Signed by', signatures.join(', ') || 'Nobody')}
          {setUp('Grading scale', nameOfScale(grading))}
          {setUp(
            'Grouping',
            `Fewest ${objective}. A page holds ${rowsPerPage} students, with ${ruleInWords(settings)}.`,
          )}
          {withdraw.length > 0 &&
            line('Agreed to withdraw', withdraw.join(', '), 'Take back', () =>
              change('Take back the withdrawal', { withdraw: undefined }, { isTyping: false }),
            )}
          {checks.length > 0 &&
            line('Missing or odd', `${plural(checks.length, 'thing')} to chase.`, 'See', () => {
              step.value = 'chase';
            })}
        </tbody>
      </table>
    </section>
  );
}
