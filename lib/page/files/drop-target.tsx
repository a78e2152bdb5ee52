import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { folder } from '../state/job.ts';
import { takeIn } from './arrivals.ts';
import { fromDrop } from './dropped.ts';
import './files.css';

/** The whole window takes a drop. Left to itself, the browser would open the file in place of her job. */
export function DropTarget(): VNode | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent, data: DataTransfer) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act(event, event.dataTransfer);
        },
        stop,
      );
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', (_, data) => {
      setOver(false);
      void takeIn(fromDrop(data));
    });
    return () => stop.abort();
  }, []);
  return isOver ? <div class="drop-veil">{folder.value ? 'Drop to add to this job' : 'Drop to start'}</div> : null;
}
