import type { VNode } from 'preact';
import { Screen } from '../ui/screen.tsx';

export function SetupScreen(): VNode {
  return (
    <Screen title="Set up" lead="This step is not built yet.">
      {null}
    </Screen>
  );
}
