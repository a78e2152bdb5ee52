import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { printing, savedEdition } from '../state/printing.ts';
import { MadeView } from './made-view.tsx';
import { asked, showsResult } from './making.ts';
import { Plan } from './plan.tsx';
import { Running } from './running.tsx';
import { SavedView } from './saved-view.tsx';
import './print.css';

export function PrintScreen(): VNode {
  const now = printing.value;
  const shown = now.status === 'done' && showsResult.value ? now.result : undefined;
  const saved = asked.value === 'saved' ? savedEdition.value : undefined;
  // The button that she pressed has gone, and the keyboard must not be left nowhere.
  useEffect(() => document.querySelector('h1')?.focus(), [now.status, shown, saved]);
  if (now.status === 'running') return <Running progress={now} />;
  if (saved) return <SavedView key={saved.job} edition={saved} />;
  return shown ? <MadeView key={shown.summary.job} result={shown} /> : <Plan />;
}
