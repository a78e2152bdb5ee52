import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Check } from '../../problem/checks.ts';
import { groupBy } from '../../read/cohorts/entry.ts';
import { KIND_NAMES, KINDS, type Kind, toneOf } from './courses.ts';

export type Topic = 'all' | Kind | 'warnings' | 'merges';

export interface TopicLine {
  topic: Topic;
  name: string;
  count?: number;
  tone?: string;
}

/** What there is to look at, with the gravest kind of check first. */
export function useTopics(checks: Check[], warnings: number, merges: number): TopicLine[] {
  const ofKind = useMemo(() => groupBy(checks, ({ kind }) => kind), [checks]);
  const counted: TopicLine[] = [
    ...KINDS.map((kind) => ({
      topic: kind,
      name: KIND_NAMES[kind],
      count: ofKind.get(kind)?.length,
      tone: toneOf(kind),
    })),
    { topic: 'warnings', name: 'Warnings', count: warnings },
    { topic: 'merges', name: 'Your decisions', count: merges },
  ];
  return [{ topic: 'all', name: 'Everything' }, ...counted.filter(({ count }) => count)];
}

export function Topics(props: { lines: TopicLine[]; chosen: Topic; onChoose: (topic: Topic) => void }): VNode {
  return (
    <nav class="chase-topics" aria-label="What to show">
      {props.lines.map(({ topic, name, count, tone = '' }) => (
        <button
          key={topic}
          type="button"
          aria-current={topic === props.chosen || undefined}
          onClick={() => props.onChoose(topic)}
        >
          {name} {count && <span class={`badge ${tone}`}>{count.toLocaleString('en')}</span>}
        </button>
      ))}
    </nav>
  );
}
