import type { VNode } from 'preact';
import { Screen } from '../ui/screen.tsx';

export function FilesScreen(): VNode {
  return (
    <Screen title="Files" lead="This step is not built yet.">
      {null}
    </Screen>
  );
}
