import { useMemo } from 'preact/hooks';
import type { Arc, SourceItem, SolveResult } from '../../server/src/protocol';
import { inNetMargins } from '../../server/src/result/meaning';
import type { LongQuestions, Reveal } from '../src/panel/messages';
import type { Choices } from '../src/panel/saved';
import type { ViewMemory } from './memory';

/** What the page knows, as the tabs get it. */
export interface TabsProps {
  readonly result: SolveResult;
  readonly longQuestions: LongQuestions;
  /** Whether every arc is shown. If false, the result's net margins are shown instead. */
  readonly allArcs: boolean;
  readonly selection: SourceItem | null;
  /** Selects in the panel and in the text. */
  select(item: SourceItem, how: Reveal): void;
  clearSelection(): void;
  readonly choices: Choices;
  choose(change: Partial<Choices>): void;
}

/** What every view is drawn from. */
export interface ViewProps extends TabsProps {
  /** By vertex, its place in the result's order. */
  readonly places: Int32Array;
  readonly vertexNamed: ReadonlyMap<string, number>;
  readonly memory: ViewMemory;
  /** The selected vertex, or both ends of the selected arc or rule; empty when the result does not know them. */
  readonly selected: readonly number[];
  selectVertex(vertex: number, how: Reveal): void;
}

/** The same props, with net margins in place of the result's arcs unless all are to be shown. */
export function useShownArcs(props: ViewProps): ViewProps {
  const { result, allArcs } = props;
  return { ...props, result: useMemo(() => (allArcs ? result : inNetMargins(result)), [result, allArcs]) };
}

export function verticesOfItem(item: SourceItem | null, vertexNamed: ReadonlyMap<string, number>): number[] {
  if (!item || item.kind === 'ballot') return [];
  const names =
    item.kind === 'vertex' ? [item.name] : item.kind === 'arc' ? [item.from, item.to] : [item.first, item.second];
  const vertices = names.flatMap((name) => vertexNamed.get(name) ?? []);
  return vertices.length === names.length ? vertices : [];
}

export function arcItem(names: readonly string[], { from, to }: Pick<Arc, 'from' | 'to'>): SourceItem {
  return { kind: 'arc', from: names[from], to: names[to] };
}
