import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { printing } from '../state/printing.ts';
import { MadeView } from './made-view.tsx';
import { showsResult } from './making.ts';
import { Plan } from './plan.tsx';
import { Running } from './running.tsx';
import './print.css';

export function PrintScreen(): VNode {
  const now = printing.value;
  const shown = now.status === 'done' && showsResult.value ? now.result : undefined;
  // The button that she pressed has gone, and the keyboard must not be left nowhere.
  useEffect(() => document.querySelector('h1')?.focus(), [now.status, shown]);
  if (now.status === 'running') return <Running progress={now} />;
  return shown ? <MadeView key={shown.summary.job} result={shown} /> : <Plan />;
}
