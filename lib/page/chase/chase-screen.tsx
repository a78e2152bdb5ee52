import type { VNode } from 'preact';
import { Screen } from '../ui/screen.tsx';

export function ChaseScreen(): VNode {
  return (
    <Screen title="Chase" lead="This step is not built yet.">
      {null}
    </Screen>
  );
}
