// A short list that she edits in place. It may be wrong on the way, and is taken whenever it is right as a whole.
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../ui/button.tsx';
import { NumberField, TextField } from '../ui/fields.tsx';
import { useDraft } from '../ui/fields-draft.ts';
import type { Fault } from './faults.ts';

interface Column<Row> {
  key: keyof Row & string;
  label: string;
  isNumber?: boolean;
  width?: number;
}

interface Props<Row> {
  label: string;
  /** What one row is, as in `Add a heading`. */
  noun: string;
  hint?: ComponentChildren;
  columns: Column<Row>[];
  value: Row[];
  /** It gets the rows that are not blank. */
  onChange: (rows: Row[]) => Fault | undefined;
  /** Their order matters, so each can be moved up. */
  isOrdered?: boolean;
}

const isFilled = (row: object): boolean => Object.values(row).some((cell) => cell !== undefined);

export function RowsField<Row extends object>(props: Props<Row>): VNode {
  const { label, noun, hint, columns, value, onChange, isOrdered } = props;
  const { draft, setDraft, atStart } = useDraft<Row[], { rows: Partial<Row>[]; fault?: Fault; shape: number }>(value);
  const { rows, fault, shape = 0 } = draft ?? { rows: value as Partial<Row>[] };
  const [id, element] = [useId(), useRef<HTMLFieldSetElement>(null)];
  const rowToFocus = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    if (rowToFocus.current === undefined) return;
    const row = element.current?.querySelectorAll('tbody tr')[rowToFocus.current];
    (row ?? element.current)?.querySelector<HTMLElement>('input, fieldset > button')?.focus();
    rowToFocus.current = undefined;
  });

  function edit(next: Partial<Row>[], nextShape = shape): void {
    const filled = next.filter(isFilled);
    const refusal = onChange(filled as Row[]);
    if (refusal) onChange(atStart.current);
    const row = refusal?.row === undefined ? undefined : next.indexOf(filled[refusal.row]);
    setDraft({ rows: next, fault: refusal && { ...refusal, row }, shape: nextShape });
  }

  /** The fields are made anew, so that none keeps the text of the row that was in its place. */
  function rearrange(next: Partial<Row>[], focus: number): void {
    rowToFocus.current = Math.min(focus, next.length - 1);
    edit(next, shape + 1);
  }

  function cell(row: Partial<Row>, at: number, { key, label: heading, isNumber, width }: Column<Row>): VNode {
    const isAtFault = fault?.row === at && (fault.column ?? key) === key;
    const common = {
      label: columns.length > 1 ? `${heading}, row ${at + 1}` : `${heading} ${at + 1}`,
      unseenLabel: true,
      width,
      error: isAtFault ? (row[key] === undefined ? 'Fill this in.' : fault.message) : undefined,
      onChange: (typed: unknown) => edit(rows.with(at, { ...row, [key]: typed === '' ? undefined : typed })),
    };
    if (isNumber) return <NumberField {...common} value={row[key] as number | undefined} />;
    return <TextField {...common} value={(row[key] as string | undefined) ?? ''} />;
  }

  return (
    <fieldset
      ref={element}
      class="field rows-field"
      aria-describedby={`${id}-notes`}
      onFocusIn={() => (atStart.current = value)}
    >
      <legend class="field-label">{label}</legend>
      {rows.length > 0 && (
        <table role={columns.length > 1 ? undefined : 'presentation'}>
          {columns.length > 1 && (
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column.key}>{column.label}</th>
                ))}
                <td />
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map((row, at) => (
              <tr key={`${shape} ${at}`}>
                {columns.map((column) => (
                  <td key={column.key}>{cell(row, at, column)}</td>
                ))}
                <td class="row-actions">
                  {isOrdered && at > 0 && (
                    <Button
                      look="plain"
                      small
                      label={`Move ${noun} ${at + 1} up`}
                      title="Move up"
                      onClick={() => rearrange(rows.toSpliced(at - 1, 2, row, rows[at - 1]), at - 1)}
                    >
                      ↑
                    </Button>
                  )}
                  <Button
                    look="plain"
                    small
                    label={`Remove ${noun} ${at + 1}`}
                    onClick={() => rearrange(rows.toSpliced(at, 1), at)}
                  >
                    Remove
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div id={`${id}-notes`}>
        {fault && fault.row === undefined && (
          <div class="field-error" role="alert" tabIndex={-1}>
            {fault.message} Until that is mended, this change is not used.
          </div>
        )}
        {hint && <div class="field-hint">{hint}</div>}
      </div>
      <Button look="plain" small onClick={() => rearrange([...rows, {}], rows.length)}>
        Add a {noun}
      </Button>
    </fieldset>
  );
}

interface LinesProps extends Pick<Props<object>, 'label' | 'noun' | 'hint'> {
  value: string[];
  onChange: (lines: string[]) => Fault | undefined;
}

export function LinesField({ value, onChange, ...rest }: LinesProps): VNode {
  return (
    <RowsField
      {...rest}
      isOrdered
      columns={[{ key: 'text', label: rest.noun[0].toUpperCase() + rest.noun.slice(1) }]}
      value={value.map((text) => ({ text }))}
      onChange={(rows) => onChange(rows.map(({ text }) => text))}
    />
  );
}
