import type { VNode } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { ChaseScreen } from './chase/chase-screen.tsx';
import { DropTarget } from './files/drop-target.tsx';
import { FilesScreen } from './files/files-screen.tsx';
import { PrintScreen } from './print/print-screen.tsx';
import { ReadingScreen } from './reading/reading-screen.tsx';
import { SetupScreen } from './setup/setup-screen.tsx';
import { folder } from './state/job.ts';
import { news, type Step, step } from './state/steps.ts';
import { TopBar } from './top-bar.tsx';
import './app.css';

const SCREENS: Record<Step, () => VNode> = {
  files: FilesScreen,
  reading: ReadingScreen,
  chase: ChaseScreen,
  setup: SetupScreen,
  print: PrintScreen,
};
const NEWS_SHOWN = 4000;

export function App(): VNode {
  const shown = folder.value ? step.value : 'files';
  const Current = SCREENS[shown];
  useLayoutEffect(() => {
    news.value = undefined;
    document.querySelector('h1')?.focus();
  }, [shown]);
  return (
    <>
      <TopBar />
      <main>
        <Current />
      </main>
      <News />
      <DropTarget />
    </>
  );
}

function News(): VNode {
  useEffect(() => {
    const timer = setTimeout(() => (news.value = undefined), NEWS_SHOWN);
    return () => clearTimeout(timer);
  }, [news.value]);
  return (
    <div class="news" role="status">
      {news.value && <span>{news.value.text}</span>}
    </div>
  );
}
