// What bars no edition, and yet matters before one is signed.

import type { VNode } from 'preact';
import { Scale } from '../../grade/scale.ts';
import type { Settings } from '../../pipeline/settings.ts';
import { plural } from '../../problem/notices.ts';
import type { TableSetting } from '../../problem/question.ts';
import type { Summary } from '../../publish/summary.ts';
import { KIND_NAMES, KINDS, type Kind } from '../chase/courses.ts';
import { isGrave } from '../chase/grave.ts';
import { isAmong } from '../pointing/entries.ts';
import { nameGrid } from '../reading/overview.ts';
import { inUse } from '../setup/in-use.ts';
import { goToUnits, lackingUnits } from '../setup/units.ts';
import { settings } from '../state/job.ts';
import { overview } from '../state/reading.ts';
import { step } from '../state/steps.ts';
import { Button } from '../ui/button.tsx';

export interface Concern {
  title: string;
  details: string[];
  way?: { label: string; go: () => void };
}

const NAMED = 6;

/** Those of the job as it is now. */
export function concernsAhead(incomplete: number): Concern[] {
  const checks = overview.value?.checks ?? [];
  return [
    ...ofUnits(),
    ...ofChecks((kind) => checks.filter((check) => check.kind === kind).length),
    ...ofIncomplete(incomplete, 'will be'),
    ...ofLeftOut(inUse.value.tables),
    ...ofProgramme(),
    ...ofRules(),
  ];
}

export function concernsOf({ checks = [], warnings, settings: used }: Summary): Concern[] {
  const incomplete = warnings.find(({ kind }) => kind === 'incomplete-result')?.count ?? 0;
  return [
    ...(incomplete > 0 ? ofUnits() : []),
    ...ofChecks((kind) => checks.reduce((sum, { counts }) => sum + (counts[kind] ?? 0), 0)),
    ...ofIncomplete(incomplete, incomplete === 1 ? 'is' : 'are'),
    ...ofLeftOut((used as Settings).tables),
  ];
}

function firstOf(names: string[]): string[] {
  return names.length > NAMED ? [...names.slice(0, NAMED), `and ${names.length - NAMED} more`] : names;
}

function ofUnits(): Concern[] {
  const codes = lackingUnits.value.map(({ code }) => code);
  if (!inUse.value.grading || codes.length === 0) return [];
  const title = `There are no units for ${plural(codes.length, 'course')}, so no GPA can be worked out for their students.`;
  return [{ title, details: [firstOf(codes).join(', ')], way: { label: 'Type the units', go: goToUnits } }];
}

function ofProgramme(): Concern[] {
  const notice = overview.value?.warnings.find(({ kind }) => kind === 'programme-inferred');
  const title = 'On some pages, a file’s or a folder’s name stands for the programme.';
  const way = { label: 'Type the programme', go: () => (step.value = 'setup') };
  return notice ? [{ title, details: firstOf(notice.examples), way }] : [];
}

/** Rules that are folded away in Set up, and that plainly bear on this job. */
function ofRules(): Concern[] {
  const { grading } = inUse.value;
  if (!grading) return [];
  const { bands, classes } = new Scale(grading);
  const most = Math.max(...bands.map(({ points }) => points));
  const beyond = classes.find(({ from }) => from > most);
  const hasResits = overview.value?.warnings.some(({ kind }) => kind === 'attempts');
  const titles = [
    beyond &&
      `The class ${beyond.name} needs ${beyond.from} points, and your scale stops at ${most}. See “Classes of degree”.`,
    hasResits &&
      settings.value.grading?.repeats === undefined &&
      'Some students have resat a course, and both attempts will count in the GPA. If that is not your rule, see “Repeated courses”.',
  ];
  const way = { label: 'See in Set up', go: () => (step.value = 'setup') };
  return titles.flatMap((title) => (title ? { title, details: [], way } : []));
}

function ofChecks(countOf: (kind: Kind) => number): Concern[] {
  const counts = KINDS.filter(isGrave)
    .map((kind) => ({ kind, count: countOf(kind) }))
    .filter(({ count }) => count > 0);
  if (counts.length === 0) return [];
  const details = counts.map(({ kind, count }) => {
    const effect = kind === 'left-out' ? '. Nearly all the class sat the course, and they may pass without it.' : '';
    return `${KIND_NAMES[kind]}: ${count.toLocaleString('en')}${effect}`;
  });
  const way = { label: 'See in Chase', go: () => (step.value = 'chase') };
  return [{ title: 'Some marks are missing or in doubt.', details, way }];
}

function ofIncomplete(count: number, verb: string): Concern[] {
  const title = `${plural(count, 'result')} ${verb} incomplete. The remark beside each says why.`;
  return count > 0 ? [{ title, details: [] }] : [];
}

function ofLeftOut(tables: TableSetting[] = []): Concern[] {
  const isUnused = isAmong(overview.value?.unused ?? []);
  const skipped = tables.filter((entry) => entry.skip && !isUnused(entry));
  if (skipped.length === 0) return [];
  const names = skipped.map(({ file = 'Any file', worksheet, at, rows, like }) => {
    const part = rows
      ? `rows ${rows}`
      : at
        ? `the table at ${at}`
        : like && `tables headed ${firstOf(like).join(', ')}`;
    return [nameGrid({ file, worksheet }), part].filter(Boolean).join(', ');
  });
  const way = { label: 'See in Files', go: () => (step.value = 'files') };
  return [{ title: 'You left these out, so no mark in them is printed.', details: firstOf(names), way }];
}

export function Concerns({ concerns }: { concerns: Concern[] }): VNode | null {
  if (concerns.length === 0) return null;
  return (
    <section class="note warn concerns" aria-label="Look at these first">
      {concerns.map(({ title, details, way }) => (
        <div key={title} class="obstacle">
          <div>
            <b>{title}</b>
            {details.length > 0 && (
              <ul>
                {details.map((detail) => (
                  <li key={detail}>{detail}</li>
                ))}
              </ul>
            )}
          </div>
          {way && (
            <Button small onClick={way.go}>
              {way.label}
            </Button>
          )}
        </div>
      ))}
    </section>
  );
}
