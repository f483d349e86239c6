import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { showNumber } from '../../../server/src/result/wording';
import type { PanelToHost } from '../../src/panel/messages';
import { sendToHost } from '../host';
import { searchKey } from '../orders';
import type { ViewProps } from '../viewProps';
import { IconButton } from './icon';

interface StepperProps {
  /** What is stepped through, capitalised. */
  readonly noun: string;
  readonly index: number;
  readonly count: number;
  onStep(index: number): void;
}

export function Stepper({ noun, index, count, onStep }: StepperProps): VNode {
  const lower = noun.toLowerCase();
  return (
    <div class="group">
      <IconButton icon="left" label={`Previous ${lower}`} enabled={index > 0} onClick={() => onStep(index - 1)} />
      <span role="status">
        {noun} {showNumber(index + 1)} of {showNumber(count)}
      </span>
      <IconButton icon="right" label={`Next ${lower}`} enabled={index < count - 1} onClick={() => onStep(index + 1)} />
    </div>
  );
}

export function StopLink({
  only,
  children,
}: {
  only: Extract<PanelToHost, { type: 'stop' }>['only'];
  children: string;
}): VNode {
  return (
    <button class="link" onClick={() => sendToHost({ type: 'stop', only })}>
      {children}
    </button>
  );
}

/** Switches between net margins and every arc, where the two differ. */
export function ArcsSwitch({ result, allArcs, choose }: ViewProps): VNode | null {
  if (!result.netArcs) return null;
  return (
    <label class="group" title="Also show outvoted minorities and ties, instead of each pair's net margin">
      <input type="checkbox" checked={allArcs} onChange={() => choose({ allArcs: !allArcs })} />
      All arcs
    </label>
  );
}

interface NameSearch {
  readonly query: string;
  setQuery(query: string): void;
  /** Keeps its identity until the query changes. */
  matches(vertex: number): boolean;
}

export function useNameSearch(
  names: readonly string[],
  [query, setQuery]: [string, (query: string) => void],
): NameSearch {
  const wanted = searchKey(query.trim());
  const keys = useMemo(() => (wanted === '' ? [] : names.map(searchKey)), [names, wanted === '']);
  const matches = useMemo(() => (vertex: number) => wanted === '' || keys[vertex].includes(wanted), [keys, wanted]);
  return { query, setQuery, matches };
}

export function SearchBox({ search, found, total }: { search: NameSearch; found: number; total: number }): VNode {
  return (
    <div class="group search">
      <input
        type="search"
        aria-label="Find a name"
        placeholder="Find a name"
        value={search.query}
        onInput={(event) => search.setQuery(event.currentTarget.value)}
      />
      <span class="quiet" role="status">
        {search.query.trim() !== '' && (found === 0 ? 'No match' : `${showNumber(found)} of ${showNumber(total)}`)}
      </span>
    </div>
  );
}
