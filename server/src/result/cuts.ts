/** The arcs to remove so that no cycle is left: by vertex number, as JSON by name, and in words. */
import type { Arc, Rule } from '../problem/problem';
import type { NamedArc } from './json';
import type { CostAndBound } from './proof';
import type { Ending, StatedReading } from './types';
import { showNumber, bound, counted, within } from './wording';

export interface Cut extends Arc {
  /** A shortest cycle that putting the arc back would close, starting with `from` and `to`. */
  readonly cycle: readonly number[];
}

/** Vertices that can all reach one another along arcs and rules: a strongly connected component of two or more. */
export interface Tangle {
  /** In an order that breaks just the cuts. */
  readonly vertices: readonly number[];
  /** Heaviest first. */
  readonly cuts: readonly Cut[];
  readonly cost: number;
  /** Among its vertices, the cuts included. */
  readonly arcCount: number;
}

/** A tangle for the panel. Only one that is small enough to draw whole has its other arcs. */
export interface DrawnTangle extends Tangle {
  readonly cutCount: number;
  readonly whole?: { readonly kept: readonly Arc[]; readonly rules: readonly Rule[] };
}

export interface Tangles {
  /** Costliest first. This list, and each tangle's cuts, may be cut short. */
  readonly tangles: readonly DrawnTangle[];
  readonly count: number;
  readonly cutCount: number;
  /** The vertices that are on no cycle. */
  readonly untangled: number;
}

export interface CutJson extends NamedArc {
  /** A shortest cycle that putting the arc back would close, starting with `from` and `to`. */
  readonly cycle: readonly string[];
  /** With `group`: the file's own arcs behind this one. */
  readonly origins?: readonly NamedArc[];
}

export interface TangleJson {
  readonly vertices: readonly string[];
  /** Different cheapest sets of cuts; the first is the one in `cuts`. */
  readonly alternatives: readonly (readonly CutJson[])[];
  /** Proven: there is no other. */
  readonly complete: boolean;
}

/** The cost is the weight of the cuts. */
export interface CutsJson extends CostAndBound {
  readonly ending: Ending;
  /** All of them, tangle by tangle. */
  readonly cuts: readonly CutJson[];
  /** On request. */
  readonly tangles?: readonly TangleJson[];
  /** On request. Every arc that is not cut points to a later layer. */
  readonly layers?: readonly (readonly string[])[];
  /** With `maxCost`: whether the cost found is above it. */
  readonly exceeded?: boolean;
  readonly reading?: StatedReading;
}

/** How much has to go, and whether less is impossible. With `isUnweighted`, the cost counts the cuts. */
export function cutsVerdict(proof: CostAndBound, cuts: number, tangles: number, isUnweighted: boolean): string {
  if (cuts === 0) return 'There is no cycle, so nothing needs to be cut.';
  const weight = isUnweighted ? '' : `, at a weight of ${showNumber(proof.cost)}`;
  const found = `${counted(cuts, 'cut')} in ${counted(tangles, 'tangle')} ${cuts === 1 ? 'breaks' : 'break'} every cycle${weight}.`;
  if (proof.status === 'optimal') {
    return `${found} ${isUnweighted ? 'Fewer' : 'Less weight'} is impossible${within(proof.tolerance)}.`;
  }
  const least = proof.lowerBound > 0 ? `, but not less than ${bound(proof.lowerBound)}` : '';
  return `${found} ${isUnweighted ? 'Fewer' : 'Less weight'} may be enough${least}.`;
}
