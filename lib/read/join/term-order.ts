// Asks where a student's semesters cannot be put in order. Their cumulative figures depend on it.
import type { Calendar } from '../../problem/calendar.ts';
import { type Cohort, describeCohort } from '../../problem/cohort.ts';
import type { History } from '../../problem/histories.ts';
import type { Choice } from '../../problem/question.ts';
import type { Entry } from '../cohorts/entry.ts';
import type { Asking } from '../cohorts/withhold.ts';
import { ask, type Doubt } from '../layout/ask.ts';

type Field = 'session' | 'semester';
const MOST_ASKED = 5;

export function askForOrder(
  histories: History[],
  members: Map<Cohort, Entry[]>,
  calendar: Calendar,
  asking: Asking,
): void {
  const asked = new Set<string>();
  for (const { unordered, semesters } of histories) {
    if (!unordered || calendar.isSameTerm(...unordered) || asked.size >= MOST_ASKED) continue;
    const cohorts = semesters.map(({ cohort }) => cohort);
    const field = unordered[0].session === unordered[1].session ? 'semester' : 'session';
    const [named, other] = unordered.toSorted((a, b) => Number(!a[field]) - Number(!b[field]));
    const key = other[field]
      ? unordered
          .map((cohort) => cohort[field])
          .sort()
          .join('\n')
      : other.id;
    if (asked.has(key)) continue;
    asked.add(key);
    const [{ table, index }] = members.get(other) as Entry[];
    const cells = [table.sourceOf(index).cell];
    const question = other[field]
      ? {
          ...ask(table.grid, { cells, ...whichFirst(named, other), choices: [] }),
          choices: orders([named, other], cohorts, field, calendar),
        }
      : ask(table.grid, { cells, ...whichTerm(named, cohorts) }, table.layout);
    asking.get(table)?.questions.push(question);
  }
}

function whichFirst(one: Cohort, other: Cohort): Pick<Doubt, 'what' | 'remedy'> {
  return {
    what: `Students sat both in ${describeCohort(one)} and in ${describeCohort(other)}, and nothing says which came first.`,
    remedy: 'Give each its session and a number, such as 2030/2031 and 2.',
  };
}

function whichTerm(named: Cohort, cohorts: Cohort[]): Omit<Doubt, 'cells'> {
  const terms = cohorts.filter(({ session, semester }) => (session || !named.session) && (semester || !named.semester));
  return {
    what: `These marks have no semester or no session, and their students sat in ${describeCohort(named)} too.`,
    remedy: 'Add a "Session" and a "Semester" column, or put the file in its semester\'s folder.',
    choices: [
      ...terms.map(({ session, semester }): Doubt['choices'][number] => [
        `They are of ${[session, semester].filter(Boolean).join(' ')}`,
        { ...(session && { session }), ...(semester && { semester }) },
      ]),
      ['They are resits', { resit: true }],
    ],
  };
}

/** Every place that the second of a pair can have among the names of its kind, which are in order as far as is known. */
function orders([one, other]: Cohort[], cohorts: Cohort[], field: Field, calendar: Calendar): Choice[] {
  const peers = cohorts.filter((cohort) => field === 'session' || cohort.session === one.session);
  const isOrdered = (cohort: Cohort): number => peers.filter((peer) => calendar.compare(cohort, peer) !== 0).length;
  const odd = (isOrdered(one) < isOrdered(other) ? one : other)[field] ?? '';
  const rest = peers.filter((cohort) => cohort[field] !== odd).sort((a, b) => calendar.compare(a, b));
  const names = [...new Set(rest.flatMap((cohort) => cohort[field] ?? []))];
  return Array.from({ length: names.length + 1 }, (_, back) => {
    const semesters = names.toSpliced(names.length - back, 0, odd);
    return { answer: `The order is ${semesters.join(', ')}`, setting: {}, semesters };
  });
}
