import type { VNode } from 'preact';
import { Screen } from '../ui/screen.tsx';

export function ReadingScreen(): VNode {
  return (
    <Screen title="Reading" lead="This step is not built yet.">
      {null}
    </Screen>
  );
}
