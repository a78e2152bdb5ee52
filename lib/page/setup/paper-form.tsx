import type { VNode } from 'preact';
import type { Settings, SettingsInput } from '../../pipeline/settings.ts';
import { earlier } from '../state/printing.ts';
import { type Choice, NumberField, RadioField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { misfitOf } from './faults.ts';
import { change, inUse, ruleInWords, ruleObstacle } from './in-use.ts';

const OBJECTIVES: Choice<Settings['objective']>[] = [
  { value: 'pages', label: 'Fewest pages', hint: 'The least to print and sign.' },
  { value: 'groups', label: 'Fewest groups', hint: 'The fewest different sets of course columns, even on more pages.' },
];
const RULES: Choice<Settings['columns']>[] = [
  { value: 'fixed', label: 'So many for this level’s courses, and so many for carry-overs' },
  { value: 'dynamic', label: 'So many in all' },
];

const faultInRule = ({ columns, maxNew, maxOld, maxColumns }: Settings): string | undefined =>
  misfitOf({ columns, maxNew, maxOld, maxColumns });
const faultInRows = ({ rowsPerPage }: Settings): string | undefined => misfitOf({ rowsPerPage });

export function PaperForm(): VNode {
  const settings = inUse.value;
  const { objective, columns, rowsPerPage, timeLimit } = settings;
  const hasPdfs = settings.formats.includes('pdf');
  const changeRule = (patch: SettingsInput): string | undefined =>
    change('Change the course columns', patch, { check: faultInRule })?.message;
  const limit = (key: 'maxNew' | 'maxOld' | 'maxColumns', label: string): VNode => (
    <NumberField
      key={key}
      label={label}
      placeholder={String(settings[key])}
      value={settings[key]}
      error={hasPdfs ? faultInRule(settings) : undefined}
      onChange={(value) => changeRule({ [key]: value })}
    />
  );
  return (
    <section>
      <h2>Grouping</h2>
      <RadioField
        label="Group the students for the"
        choices={OBJECTIVES}
        value={objective}
        onChange={(value) =>
          change(`Group for the fewest ${value}`, { objective: value }, { isTyping: false })?.message
        }
      />
      <Fold title="What fits on a page" gist={`${rowsPerPage} students, ${ruleInWords(settings)}`}>
        <NumberField
          label="Students on a page"
          hint={earlier.value && 'This holds for added pages. The others keep their rows.'}
          placeholder={String(rowsPerPage)}
          value={rowsPerPage}
          error={hasPdfs ? faultInRows(settings) : undefined}
          onChange={(value) => change('Change the rows', { rowsPerPage: value }, { check: faultInRows })?.message}
        />
        <RadioField
          label="Course columns"
          choices={RULES}
          value={columns}
          onChange={(value) => changeRule({ columns: value })}
        />
        <div class="side-by-side">
          {columns === 'fixed'
            ? [limit('maxNew', 'Columns for new courses'), limit('maxOld', 'Columns for carry-overs')]
            : limit('maxColumns', 'Columns in all')}
        </div>
        {ruleObstacle.value && <p class="note warn">{ruleObstacle.value}</p>}
      </Fold>
      <Fold title="How long to search" gist={timeLimit ? `Up to ${timeLimit} seconds a class` : 'As usual'}>
        <NumberField
          label="Seconds for each class"
          hint="Leave it empty for the usual search, which gives the same pages every time. A minute or more may save a group in a very large cohort."
          value={timeLimit}
          onChange={(value) => change('Change how long to search', { timeLimit: value })?.message}
        />
      </Fold>
    </section>
  );
}
