// Two files disagree about a course, and she says which to use.
import type { VNode } from 'preact';
import type { SettingsInput } from '../../pipeline/settings.ts';
import type { Rival } from '../../problem/checks.ts';
import { plural } from '../../problem/notices.ts';
import { withFileSkipped, withFreshStart } from '../pointing/decisions.ts';
import { nameGrid } from '../reading/overview.ts';
import { settings } from '../state/job.ts';
import { isReading } from '../state/reading.ts';
import { Button } from '../ui/button.tsx';

const IDS_NAMED = 5;

export type Settle = (label: string, next: SettingsInput) => void;

const nameOf = (rival: Rival): string => (rival.alone === 'file' ? rival.file : nameGrid(rival));

function leftOut(all: SettingsInput, rival: Rival): SettingsInput {
  return rival.alone === 'file' ? withFileSkipped(all, rival.file, true) : withFreshStart(all, [rival], { skip: true });
}

function describeLoss({ lacks }: Rival): string {
  const more = lacks.length > IDS_NAMED ? ` and ${lacks.length - IDS_NAMED} more` : '';
  return `lacks the marks of ${plural(lacks.length, 'student')}, which would be lost: ${lacks.slice(0, IDS_NAMED).join(', ')}${more}.`;
}

export function RivalFiles({ rivals, onSettle }: { rivals: Rival[]; onSettle: Settle }): VNode {
  function line(rival: Rival): VNode {
    const others = rivals.filter((other) => other !== rival);
    const [name, gone] = [nameOf(rival), others.map(nameOf).join(' and ')];
    const needed = others.find(({ alone }) => !alone);
    const use = (): void => onSettle(`${name} is used, and ${gone} left out`, others.reduce(leftOut, settings.value));
    return (
      <li key={name}>
        <span>
          <b>{name}</b> {needed && `cannot be used by itself, since ${nameOf(needed)} holds more than this course.`}
          {!needed && rival.lacks.length > 0 && <span class="chase-loss">{describeLoss(rival)}</span>}
          {!needed && rival.lacks.length === 0 && <span class="quiet">has every student.</span>}
        </span>
        {!needed && (
          // Until the files are read again, a second click could leave out both.
          <Button small label={`Use only this one: ${name}`} disabled={isReading.value} onClick={use}>
            Use only this one
          </Button>
        )}
      </li>
    );
  }
  return (
    <div class="note chase-rivals">
      These disagree. If one is a corrected sheet, use that one, and the rest will be left out.
      <ul>{rivals.map(line)}</ul>
    </div>
  );
}
