import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from '../ui/button.tsx';
import { takeIn } from './arrivals.ts';
import type { Arrived } from './arrived.ts';
import { fromChooser, fromFolderPicker, hasFolderPicker } from './dropped.ts';

interface Props {
  children: ComponentChildren;
  takes: 'files' | 'file' | 'folder';
  look?: 'primary' | 'plain';
  label?: string;
  /** What to do with them, if not the usual. */
  onArrival?: (arrived: Arrived) => unknown;
}

/** A button that opens the browser's chooser. */
export function Chooser({ children, takes, look, label, onArrival }: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const isPicked = takes === 'folder' && hasFolderPicker.value;
  const open = (): unknown => (isPicked ? takeIn(fromFolderPicker(), onArrival) : input.current?.click());
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const chosen = [...(currentTarget.files ?? [])];
    // So that the same file can be chosen again.
    currentTarget.value = '';
    if (chosen.length > 0) void takeIn(fromChooser(chosen), onArrival);
  };
  return (
    <>
      <Button look={look} small={takes === 'file'} label={label} onClick={open}>
        {children}
      </Button>
      {!isPicked && (
        <input
          ref={input}
          type="file"
          hidden
          multiple={takes === 'files'}
          {...(takes === 'folder' && { webkitdirectory: true })}
          onChange={onChange}
        />
      )}
    </>
  );
}
