import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { cellName, lettersOf } from '../../problem/address.ts';
import { FACTS } from '../../problem/question.ts';
import { textAt } from '../../read/describe/texts.ts';
import { isOneOf, type Use } from '../../read/layout/layout.ts';
import { FIELDS, type Field } from '../../read/options.ts';
import type { Cursor } from '../grid/cursor.ts';
import { withValue } from '../pointing/decisions.ts';
import { type Draft, withPlaceOf } from '../pointing/draft.ts';
import { FACT_NAMES } from '../pointing/words.ts';
import { settings } from '../state/job.ts';
import type { Looked } from '../state/looking.ts';
import { decideOn, point, select } from '../state/pointing.ts';
import { AskText } from '../ui/ask-text.tsx';
import { Button } from '../ui/button.tsx';
import { CheckboxField } from '../ui/fields.tsx';
import { Fold } from '../ui/fold.tsx';
import { Toggles } from '../ui/toggles.tsx';
import { CodeWords } from './course-of-columns.tsx';
import { useRow } from './use-row.ts';
import { Values } from './values.tsx';

/** The values of these columns are read as another field's. */
const READ_AS: Partial<Record<Use, Field>> = {
  resit: 'score',
  'final score': 'score',
  'resit grade': 'grade',
  'final grade': 'grade',
};

export function CellPanel({ draft, looked, at }: { draft: Draft; looked: Looked; at: Cursor }): VNode {
  const { line, column } = at;
  const text = textAt(useRow(looked, line), column);
  const [name, use] = [cellName(column, line), draft.columns[column]?.use];
  const field = isOneOf(use, FIELDS) ? use : use && READ_AS[use];
  const isAbove = line < (draft.heads[0]?.row.line ?? draft.firstLine);
  const isUnder = line >= (draft.heads.length > 0 ? draft.heads[draft.heads.length - 1].row.line + 1 : draft.firstLine);
  const { from = {} } = draft.rest;
  return (
    <>
      <p class="cell-text">{text || <span class="quiet">It is blank.</span>}</p>
      {isAbove && text && (
        <Toggles
          label="For the whole table, this cell gives the"
          look="pairs"
          choices={FACTS.map((fact) => [fact, FACT_NAMES[fact]])}
          isPressed={(fact) => from[fact] === name}
          onPress={(fact) =>
            point(`Cell ${name}: ${FACT_NAMES[fact]}`, (own) =>
              withPlaceOf(own, fact, from[fact] === name ? undefined : name),
            )
          }
        />
      )}
      {from.course === name && <CodeWords draft={draft} text={text.replace(/^[^:\d]*: ?/, '')} />}
      {isUnder && field && text && <StandsFor looked={looked} field={field} text={text} />}
      <Values grid={looked.grid} />
      <div class="row">
        <Button small onClick={() => select({ of: 'columns', from: column, to: column })}>
          Say what column {lettersOf(column)} is
        </Button>
        <Button small onClick={() => select({ of: 'rows', from: line, to: line })}>
          Say what row {line} is
        </Button>
      </div>
      <p class="quiet">To correct a mark, change it in Excel, and drop the file on this page again.</p>
    </>
  );
}

function StandsFor({ looked, field, text }: { looked: Looked; field: Field; text: string }): VNode {
  const [isEverywhere, setEverywhere] = useState(false);
  const give = (to: string): unknown =>
    decideOn(
      `What ${text} stands for`,
      withValue(settings.value, isEverywhere ? undefined : looked.grid, { field, from: text, to }),
    );
  const form = (
    <div>
      <AskText label={`Read every ${field} “${text.slice(0, 30)}” as`} action="Read so" onGiven={give} />
      <p>
        <Button small onClick={() => give('')}>
          It means that there is no {field}
        </Button>
      </p>
      <CheckboxField label="In all files, not only here" value={isEverywhere} onChange={setEverywhere} />
    </div>
  );
  // It must not be taken for a way to correct one student's mark.
  if (field !== 'score' || !/^\d\d?([.,]\d+)?$/.test(text)) return form;
  return (
    <Fold title={`If ${text} is a code, and no mark`}>
      <p class="note warn">This changes every student's {text}, and not this cell alone.</p>
      {form}
    </Fold>
  );
}
