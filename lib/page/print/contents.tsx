// The list at the left of a result, and the search of it.
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { describeCohort } from '../../problem/cohort.ts';
import { plural, triage } from '../../problem/notices.ts';
import type { Place, Result } from '../state/printing.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { concernsOf } from './concerns.tsx';
import { countClasses } from './sentences.ts';

export interface ShownCohort {
  pane: 'cohort';
  id: string;
  tab?: 'pages' | 'results';
  /** A position in its PDF, and the student whose row is to be marked. */
  goTo?: { page: number; mark?: string };
}
export type Shown = { pane: 'summary' } | { pane: 'changes' } | ShownCohort;
export type Show = (shown: Shown) => void;

const STUDENTS_LISTED = 20;
const COHORTS_AT_A_TIME = 50;

/** `geo/21/004` is found by `GEO21004`, and Adébáyọ̀ by `adebayo`. */
const keyOf = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();

function atStudent({ cohort, position, id }: Place): ShownCohort {
  return { pane: 'cohort', id: cohort, goTo: { page: position, mark: id } };
}

export function Contents({ result, shown, show }: { result: Result; shown: Shown; show: Show }): VNode {
  const { summary, places } = result;
  const [query, setQuery] = useState('');
  const [most, setMost] = useState(COHORTS_AT_A_TIME);
  const words = query.split(/\s+/).map(keyOf).filter(Boolean);
  const isSearch = words.length > 0;
  const fits = (key: string): boolean => words.every((word) => key.includes(word));
  const names = useMemo(() => new Map(summary.cohorts.map((own) => [own.id, describeCohort(own)])), [summary]);
  const keys = useMemo(
    () => (isSearch ? places.map(({ id, name }) => `${keyOf(id)} ${keyOf(name)}`) : []),
    [places, isSearch],
  );
  const found = isSearch ? places.filter((_, at) => fits(keys[at])) : [];
  const isExact = ({ id }: Place): boolean => id.length <= 2 * query.length && keyOf(id) === keyOf(query);
  const students = [...new Set([...found.filter(isExact), ...found.slice(0, STUDENTS_LISTED)])].slice(
    0,
    STUDENTS_LISTED,
  );
  const cohorts = summary.cohorts.filter(({ id }) => fits(keyOf(names.get(id) ?? '')));
  const current = shown.pane === 'cohort' ? shown : undefined;
  const toRead = summary.errors.length + triage(summary.warnings).weighty.length + concernsOf(summary).length;
  const reprints = new Map(result.changes.map(({ id, reprint }) => [id, reprint.length]));

  function goToFirst(event: Event): void {
    event.preventDefault();
    if (students.length > 0) show(atStudent(students[0]));
    else if (isSearch && cohorts.length > 0) show({ pane: 'cohort', id: cohorts[0].id });
  }

  return (
    <nav class="result-list" aria-label="The result">
      <form onSubmit={goToFirst}>
        <TextField label="Find a student or a class" placeholder="Name or number" value={query} onChange={setQuery} />
      </form>
      <p class={isSearch ? 'quiet' : 'unseen'} role="status">
        {isSearch && describeFinds(found.length, cohorts.length)}
      </p>
      {!isSearch && summary.revision && (
        <Item isCurrent={shown.pane === 'changes'} onClick={() => show({ pane: 'changes' })}>
          What changed
        </Item>
      )}
      {!isSearch && (
        <Item isCurrent={shown.pane === 'summary'} onClick={() => show({ pane: 'summary' })}>
          Before you sign {toRead > 0 && <span class="badge warn">Read first</span>}
        </Item>
      )}
      {students.map((place) => (
        <Item
          key={`${place.cohort} ${place.id}`}
          isCurrent={current?.id === place.cohort && current.goTo?.mark === place.id}
          detail={`${names.get(place.cohort)} · page ${place.page}`}
          onClick={() => show(atStudent(place))}
        >
          {place.id} {place.name}
        </Item>
      ))}
      {cohorts.length > 0 && <h2>{countClasses(cohorts.length)}</h2>}
      {cohorts.slice(0, most).map((cohort) => (
        <Item
          key={cohort.id}
          isCurrent={current?.id === cohort.id}
          detail={`${plural(cohort.students, 'student')} · ${cohort.status === 'solved' ? plural(cohort.pages, 'page') : 'not made'}`}
          onClick={() => show({ pane: 'cohort', id: cohort.id, tab: current?.tab })}
        >
          {names.get(cohort.id)}{' '}
          {Boolean(reprints.get(cohort.id)) && <span class="badge warn">{reprints.get(cohort.id)} changed</span>}
        </Item>
      ))}
      {cohorts.length > most && (
        <Button look="plain" onClick={() => setMost(most + COHORTS_AT_A_TIME)}>
          Show more classes
        </Button>
      )}
    </nav>
  );
}

function describeFinds(students: number, cohorts: number): string {
  if (students > STUDENTS_LISTED) return `The first ${STUDENTS_LISTED} of ${plural(students, 'student')}`;
  if (students > 0) return plural(students, 'student');
  return cohorts > 0 ? 'No student' : 'No student or class has that name or number.';
}

interface ItemProps {
  children: ComponentChildren;
  detail?: string;
  isCurrent: boolean;
  onClick: () => void;
}

function Item({ children, detail, isCurrent, onClick }: ItemProps): VNode {
  return (
    <button type="button" class="result-item" aria-current={isCurrent || undefined} onClick={onClick}>
      {children} {detail && <small>{detail}</small>}
    </button>
  );
}
