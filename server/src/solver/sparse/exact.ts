import { solveCovering } from '../covering/loop';
import type { Rows } from '../covering/rows';
import type { SolveContext } from '../types';
import { CycleFinder, SHORT_CYCLE_TOLL } from './cycles';
import type { Effort } from './effort';
import { brokenArcs, coveringCosts, HARD } from './graph';
import { addParityCuts } from './parityCuts';
import type { Search } from './search';

const SCANS_PER_BATCH = 3;
/** Too small to hide a violated cycle, even one through every vertex. */
const TIE_BREAKING_TOLL = 1e-13;
const POLISHING_SWEEPS = 4;

export interface CycleCovering {
  /** Holds the graph and the order to beat, and gets the orders that are found. */
  readonly search: Search;
  readonly cycles: Rows;
  readonly whole: boolean;
  onBound(bound: number): void;
}

/** Solves (16) in whole numbers: breaks every cycle at least cost. What is left sorts into a best order. */
export function coverCycles(covering: CycleCovering, context: SolveContext, effort: Effort): void {
  const { search, cycles, whole, onBound } = covering;
  const { graph } = search;
  const finder = new CycleFinder(graph, effort);
  const lengthsOf = (x: Float64Array): Float64Array => x.map((share, arc) => (graph.weights[arc] === HARD ? 0 : share));
  const bestCover = (): Float64Array => {
    const cover = new Float64Array(graph.targets.length);
    for (const arc of brokenArcs(graph, search.order)) cover[arc] = 1;
    return cover;
  };
  const findRows = (x: Float64Array, rows: Rows): void => {
    const broken = brokenArcs(graph, search.order);
    const lengths = lengthsOf(x);
    const scan = (toll: number): number => finder.scan(broken, lengths, toll, (cycle) => rows.add(cycle));
    let scans = 0;
    while (scans < SCANS_PER_BATCH && scan(SHORT_CYCLE_TOLL) > 0) scans++;
    if (scans === 0) scan(TIE_BREAKING_TOLL);
  };
  const round = (x: Float64Array): Float64Array => {
    search.follow(lengthsOf(x), POLISHING_SWEEPS);
    return bestCover();
  };
  const findCuts = (x: Float64Array, rows: Rows): void => addParityCuts(x, rows, effort);
  const costs = coveringCosts(graph);
  const rows = cycles.filtered(() => true);
  solveCovering({ costs, whole, integer: true, rows, start: bestCover(), findRows, findCuts, round, onBound }, context);
}
