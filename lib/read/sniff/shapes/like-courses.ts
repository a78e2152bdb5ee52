// Courses whose columns have the same labels are read in the same way, since a small one shows little by itself.
import { nameColumn, settingFor } from '../../layout/ask.ts';
import { isOneOf, USES_THAT, type Use } from '../../layout/layout.ts';
import { type Claims, claim, doubt, guessed, type Wording } from '../claims/claim.ts';
import { chooseMarks } from '../marks/choose-marks.ts';
import { columnsOf, type Member } from '../marks/mark-choice.ts';
import { Sample, SampleColumn } from '../measure/sample.ts';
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
  const taught = new Map([...families.values()].flatMap((family) => teachLabels(sample, family, addParts)));
  for (const group of groups) {
    chooseMarks(sample, { ...group, members: taught.get(group) ?? group.members, addParts });
    sample.weigh(askForFirstSitting(sample, group));
  }
  sample.weigh(findMorePoints(sample));
}

function* findMorePoints(sample: Sample): Claims {
  const ground = guessed('points-as-elsewhere', 'Like other courses, it has one number for each grade.');
  for (const column of sample.taken('grade and points').length > 0 ? sample.taken('score and grade') : [])
    if (column.holdsGradesWithPoints(1)) yield claim(column, 'grade and points', ground, column.decision?.course);
}

function hasUnfamiliarLabels({ members }: CourseGroup): boolean {
  return members.length > 1 && members.some(({ label }) => !label) && members.every(({ column }) => !column.decision);
}

function teachLabels(sample: Sample, family: CourseGroup[], addParts: boolean): [CourseGroup, Member[]][] {
  if (family.length < 2) return [];
  const tried = family.map((group) => ({ group, uses: tryOut(sample, group, addParts) }));
  const support = new Map<string, number>();
  for (const { group, uses } of tried) {
    const rows = Math.max(...group.members.map(({ column }) => column.figures.length));
    support.set(uses.join(), (support.get(uses.join()) ?? 0) + rows);
  }
  const [{ uses: usual }] = tried.toSorted(
    (a, b) => (support.get(b.uses.join()) ?? 0) - (support.get(a.uses.join()) ?? 0),
  );
  const teach = (member: Member, at: number): Member => {
    const holds = TAUGHT[usual[at]];
    return holds && !member.label ? { ...member, label: { holds, rank: UNUSUAL - 1 } } : member;
  };
  return tried.filter(({ uses }) => uses.join() !== usual.join()).map(({ group }) => [group, group.members.map(teach)]);
}

/** The uses that a course's columns get in a table of their own. */
function tryOut(sample: Sample, { code, members }: CourseGroup, addParts: boolean): Use[] {
  const copyOf = ({ index, heading }: SampleColumn): SampleColumn => new SampleColumn(index, heading, sample.body);
  const copies = members.map((member) => ({ ...member, column: copyOf(member.column) }));
  chooseMarks(new Sample(columnsOf(copies), sample.body, sample), { code, members: copies, addParts });
  return copies.map(({ column }) => column.use ?? 'ignored');
}

/** A resit must not print as having no first sitting, while the column before it may be just that. */
function askForFirstSitting(sample: Sample, { code, members }: CourseGroup): Claims {
  if (!members.every(({ column }) => isOneOf(column.use, USES_THAT.holdResits))) return [];
  const before = sample.open.find(({ index }) => index === members[0].column.index - 1);
  if (!before?.holdsMarks || before.header !== '') return [];
  const wording: Wording = {
    what: `The marks in ${nameColumn(before)} have no header, and stand before the resits of ${code}.`,
    remedy: "Head the column with its course's code.",
    choices: [
      [`They are the first sitting of ${code}`, settingFor([before], () => `score in ${code}`)],
      ['They are no marks', settingFor([before], () => 'ignored')],
    ],
  };
  return doubt('unheaded-first-sitting', [before], wording, code);
}
