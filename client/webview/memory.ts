import { useState } from 'preact/hooks';
import type { Explanation, SourceItem } from '../../server/src/protocol';

/** What the views hold while another tab is open. It lasts for one result, because it uses its vertex numbers. */
export class ViewMemory {
  nameQuery = '';
  arcQuery = '';
  bestOrder = 0;
  repairStep = 0;
  /** The pair that was chosen for Why, and the selection at that time, which must not replace it. */
  why: { readonly pair: readonly [number, number]; readonly selection: SourceItem | null } | undefined;
  explanation: Explanation | undefined;
}

/** Like `useState`, for a value that outlives its view. */
export function useRemembered<Key extends keyof ViewMemory>(
  memory: ViewMemory,
  key: Key,
): [ViewMemory[Key], (value: ViewMemory[Key]) => void] {
  const [value, setValue] = useState(memory[key]);
  return [value, (next) => setValue((memory[key] = next))];
}
