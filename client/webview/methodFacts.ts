import type { SolveResult } from '../../server/src/protocol';
import { showNumber, bound, counted, duration, roughly, WHY_TOLERANCE, within } from '../../server/src/result/wording';

export type Fact = readonly [term: string, finding: string, meaning?: string];

/** What each method always does. A result's `engine` says which algorithm did the work in that solve. */
export const HOW_IT_WORKS: Record<SolveResult['method'], string> = {
  auto: 'chooses a method for the file, but the solve ended before it had chosen one',
  cover: 'bounds the cost by covering every cycle of two or three pairs. An order that meets the bound is optimal',
  cycles: 'bounds the cost by covering cycles of any length, which is exact for any weights',
  schedule: 'treats the pairs of jobs as a vertex cover problem, which is exact for any rules',
  'primal-dual': 'builds a cover and its bound together, and repairs the cover if it is not yet an order',
  'lp-round': 'solves the covering problem in fractions, repairs that cover if need be, and rounds it to an order',
  packing:
    'approximates a fractional cover by multiplicative weights, repairs it if need be, and rounds it to an order',
  search: 'improves orders by moving one vertex at a time',
};

const ROW = 'Each row stands for a cycle, in which at least one pair must be paid for.';

/** What ran in this solve, and what it showed. */
export function runFacts(result: SolveResult): Fact[] {
  const { engine, seconds, lowerBound, tolerance, guarantee, status } = result;
  const facts: (Fact | false)[] = [
    engine !== undefined && [status === 'optimal' ? 'Proven by' : 'Found by', engine],
    ['Time', duration(seconds)],
    ['Lower bound', status === 'optimal' ? showNumber(lowerBound) : bound(lowerBound)],
    tolerance > 0 && ['Tolerance', `Optimal${within(tolerance)}.`, WHY_TOLERANCE],
    guarantee !== null && guarantee > 1 && ['Guarantee', `At most ${roughly(guarantee)} × the best cost`],
  ];
  return [...facts.filter((fact) => fact !== false), ...coverFacts(result)];
}

/** A proven order is itself a cheapest cover, so a result may have one although none was solved. That is not shown. */
function coverFacts(result: SolveResult): Fact[] {
  const { cover, coverSolved } = result;
  if (!cover || !coverSolved) return [];
  const value = `Value ${bound(cover.value)}`;
  const fact: Fact =
    cover.rows > 0
      ? ['Cover', `${value}, from ${counted(cover.rows, 'row')}.`, ROW]
      : ['Cover', `${value}.`, 'The solver needed no row, which is its constraint for one cycle.'];
  return [fact, ...repairFacts(result)];
}

function repairFacts({ repair, method, status, ending }: SolveResult): Fact[] {
  if (!repair) return [];
  const faults = method === 'schedule' ? '3-cycles' : 'pairs paid for both ways round';
  if (repair.steps > 0 || repair.fallback) {
    return [['Repair', `${counted(repair.steps, 'step')}.`, `A step mends ${faults}, at no extra cost.`]];
  }
  // A solve that is cut short may never have reached its repair.
  if (status !== 'optimal' && ending !== 'finished') return [['Repair', 'No step was taken before the solve ended.']];
  return [['Repair', 'None was needed.', `No ${faults} were left to mend.`]];
}
