// Courses whose columns have the same labels are read in the same way, since a small one shows little by itself.
import { nameColumn, settingFor } from '../../layout/ask.ts';
import type { Use } from '../../layout/layout.ts';
import { chooseMarks } from '../marks/choose-marks.ts';
import type { Sample } from '../measure/sample.ts';
import { type MarkLabel, UNUSUAL } from '../words/mark-words.ts';
import type { CourseGroup } from './course-groups.ts';

/** What a label is taken to say, once most courses have put it to some use. Numbers in doubt count as parts. */
const TAUGHT: Partial<Record<Use, MarkLabel['holds']>> = {
  score: 'score',
  grade: 'grade',
  part: 'part',
  unsure: 'part',
};

export function chooseInEach(sample: Sample, groups: CourseGroup[], addParts: boolean): void {
  const families = new Map<string, CourseGroup[]>();
  for (const group of groups.filter(hasUnfamiliarLabels)) {
    const labels = group.members.map(({ column, text }) => text || column.heading.texts.at(-1)).join('\n');
    families.set(labels, [...(families.get(labels) ?? []), group]);
  }
  for (const family of families.values()) if (family.length > 1) teachLabels(sample, family, addParts);
  for (const group of groups) {
    chooseMarks(sample, { ...group, addParts });
    askForFirstSitting(sample, group);
  }
  for (const column of sample.taken('grade and points').length > 0 ? sample.taken('score and grade') : [])
    if (column.decision?.by !== 'settings' && column.holdsGradesWithPoints(1))
      column.decide('grade and points', 'values', column.decision?.course);
}

function hasUnfamiliarLabels({ members }: CourseGroup): boolean {
  return members.length > 1 && members.some(({ label }) => !label) && members.every(({ column }) => !column.decision);
}

function teachLabels(sample: Sample, family: CourseGroup[], addParts: boolean): void {
  const tried = family.map((group) => ({ group, uses: tryOut(sample, group, addParts) }));
  const support = new Map<string, number>();
  for (const { group, uses } of tried) {
    const rows = Math.max(...group.members.map(({ column }) => column.figures.length));
    support.set(uses.join(), (support.get(uses.join()) ?? 0) + rows);
  }
  const [{ uses: usual }] = tried.toSorted(
    (a, b) => (support.get(b.uses.join()) ?? 0) - (support.get(a.uses.join()) ?? 0),
  );
  for (const { group } of tried.filter(({ uses }) => uses.join() !== usual.join())) {
    for (const [at, member] of group.members.entries()) {
      const holds = TAUGHT[usual[at]];
      if (holds) member.label ??= { holds, rank: UNUSUAL - 1 };
    }
  }
}

/** The uses that a course's columns would get, with nothing decided or asked. */
function tryOut(sample: Sample, { code, members }: CourseGroup, addParts: boolean): Use[] {
  const asked = sample.doubts.length;
  chooseMarks(sample, { code, members: members.map((member) => ({ ...member })), addParts });
  const uses = members.map(({ column }) => column.decision?.use ?? 'ignored');
  for (const { column } of members) column.decision = undefined;
  sample.doubts.length = asked;
  return uses;
}

/** A resit must not print as having no first sitting, while the column before it may be just that. */
function askForFirstSitting(sample: Sample, { code, members }: CourseGroup): void {
  if (!members.every(({ column }) => column.decision?.use.startsWith('resit'))) return;
  const before = sample.open.find(({ index }) => index === members[0].column.index - 1);
  if (!before?.holdsMarks || before.header !== '') return;
  sample.doubt(
    [before],
    {
      what: `The marks in ${nameColumn(before)} have no header, and stand before the resits of ${code}.`,
      remedy: "Head the column with its course's code.",
      choices: [
        [`They are the first sitting of ${code}`, settingFor([before], () => `score in ${code}`)],
        ['They are no marks', settingFor([before], () => 'ignored')],
      ],
    },
    code,
  );
}
