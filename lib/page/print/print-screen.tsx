import type { VNode } from 'preact';
import { Screen } from '../ui/screen.tsx';

export function PrintScreen(): VNode {
  return (
    <Screen title="Print" lead="This step is not built yet.">
      {null}
    </Screen>
  );
}
