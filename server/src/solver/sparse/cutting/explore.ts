import { StallDetector } from '../../common/stallDetector';
import { Random } from '../../random';
import { BROKEN, KEPT, NO_ARC } from './decisions';
import { type BranchingGain, PseudoCosts } from './pseudoCosts';
import type { OrderToBeat, CycleRelaxation, RelaxationSnapshot } from './relaxation';

const SWEEPS = 20;
const ROUNDS_PER_CUTTING = 3;
/** A node is branched on when so many rounds have closed less than this fraction of its gap. */
const STALL = { rounds: 3, fraction: 0.17 };
/** A nearly closed node gets no cutting planes in its first rounds, and after many gets even barely violated cycles. */
const CLOSING_ROUNDS = { withoutCuts: 5, withToll: 20, most: 60 };
/** Of so many candidates for branching, up to `PROBES` that have no pseudo-costs yet are tried both ways. */
const CANDIDATES = 8;
const PROBES = 2;

/** A node of the tree, with all that exploring it depends on. Plain data. */
export interface NodeTask {
  readonly snapshot: RelaxationSnapshot;
  readonly arc: number;
  readonly decision: number;
  readonly incumbent: OrderToBeat;
  readonly pseudoCosts: Float64Array;
  readonly seed: number;
}

/** The result of exploring a node. Plain data. */
export interface NodeResult {
  /** True for the node's orders that beat the incumbent. */
  readonly bound: number;
  /** Absent if the bound closes the node. */
  readonly snapshot?: RelaxationSnapshot;
  /** The arc to branch on, if any is fractional. */
  readonly arc: number;
  readonly lessons: readonly BranchingGain[];
  readonly steps: number;
}

/** Raises the bound of a node and chooses its branches. The result depends on the task alone, on whichever thread. */
export function explore(relaxation: CycleRelaxation, task: NodeTask): NodeResult {
  const { ascent, effort } = relaxation;
  const start = effort.steps;
  const pseudoCosts = new PseudoCosts(task.pseudoCosts.slice());
  const lessons: BranchingGain[] = [];
  const learn = ({ level, values }: RelaxationSnapshot, arc: number, decision: number, reached: number): void => {
    const lesson = { arc, decision, gain: Math.max(0, reached - level) / Math.abs(decision - values[arc]) };
    pseudoCosts.learn(lesson);
    lessons.push(lesson);
  };
  relaxation.incumbent = task.incumbent;
  relaxation.random = new Random(task.seed);
  relaxation.load(task.snapshot, task.arc, task.decision);
  tighten(relaxation);
  const bound = relaxation.fixByReducedCost();
  if (relaxation.closes(bound)) return { bound, arc: NO_ARC, lessons, steps: effort.steps - start };
  const snapshot = relaxation.save();
  if (task.arc !== NO_ARC) learn(task.snapshot, task.arc, task.decision, snapshot.level);

  const candidates = pseudoCosts.candidates(snapshot, ascent.costs).slice(0, CANDIDATES);
  for (const arc of candidates.filter((each) => !pseudoCosts.isKnown(each)).slice(0, PROBES)) {
    for (const decision of [KEPT, BROKEN]) learn(snapshot, arc, decision, probe(relaxation, snapshot, arc, decision));
  }
  const [arc = NO_ARC] = candidates.sort((a, b) => pseudoCosts.score(snapshot, b) - pseudoCosts.score(snapshot, a));
  return { bound, snapshot, arc, lessons, steps: effort.steps - start };
}

function tighten(relaxation: CycleRelaxation): void {
  const { ascent, effort } = relaxation;
  const detector = new StallDetector(STALL.rounds, STALL.fraction);
  for (let round = 0; round < CLOSING_ROUNDS.most && !relaxation.closes(ascent.estimate) && !effort.stopped; round++) {
    const needsCuts = relaxation.gap >= 0 || round >= CLOSING_ROUNDS.withoutCuts;
    const toll = round < CLOSING_ROUNDS.withToll ? undefined : 1;
    relaxation.round(SWEEPS, needsCuts && round % ROUNDS_PER_CUTTING === 1, toll);
    if (relaxation.gap >= 0 && detector.stalls(relaxation.gap)) return;
  }
}

/** Estimates the value of the LP after one more decision. */
function probe(relaxation: CycleRelaxation, snapshot: RelaxationSnapshot, arc: number, decision: number): number {
  relaxation.load(snapshot, arc, decision);
  relaxation.round(SWEEPS, false);
  return relaxation.ascent.pool.isContradicted ? relaxation.incumbent.cost : relaxation.ascent.level;
}
