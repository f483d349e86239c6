import type { SolveResult } from '../../server/src/protocol';
import { amount, bound, counted, duration, roughly, WHY_TOLERANCE, within } from '../../server/src/result/wording';

export type Fact = readonly [term: string, finding: string, meaning?: string];

/** True of every run. What did the work in one run is its `engine`. */
export const HOW_IT_WORKS: Record<SolveResult['method'], string> = {
  auto: 'chooses a method for the file, and the solve ended before it had',
  cover: 'bounds the cost by covering every cycle of two or three pairs. An order that meets the bound is optimal',
  cycles: 'bounds the cost by covering cycles of any length, which is exact for any weights',
  schedule: 'treats the pairs of jobs as a vertex cover problem, which is exact for any precedences',
  'primal-dual': 'builds a cover and its bound together, and repairs the cover if it is not yet an order',
  'lp-round': 'solves the covering problem in fractions, repairs that cover if need be, and rounds it to an order',
  packing:
    'approximates a fractional cover by multiplicative weights, repairs it if need be, and rounds it to an order',
  search: 'improves orders by moving one vertex at a time',
};

const ROW = 'A row is a cycle, of which at least one pair must be paid for.';

/** What ran in this solve, and what it showed. */
export function runFacts(result: SolveResult): Fact[] {
  const { engine, seconds, lowerBound, tolerance, guarantee, status } = result;
  const facts: (Fact | false)[] = [
    engine !== undefined && [status === 'optimal' ? 'Proven by' : 'Found by', engine],
    ['Time', duration(seconds)],
    ['Lower bound', status === 'optimal' ? amount(lowerBound) : bound(lowerBound)],
    tolerance > 0 && ['Tolerance', `Optimal${within(tolerance)}.`, WHY_TOLERANCE],
    guarantee !== null && guarantee > 1 && ['Guarantee', `At most ${roughly(guarantee)} × the best cost`],
  ];
  return [...facts.filter((fact) => fact !== false), ...coverFacts(result)];
}

/** A result can have a cover that nothing solved, because a proven order is itself a cheapest one. */
function coverFacts(result: SolveResult): Fact[] {
  const { cover, coverSolved } = result;
  if (!cover || !coverSolved) return [];
  const value = `Value ${bound(cover.value)}`;
  const fact: Fact =
    cover.rows > 0
      ? ['Cover', `${value}, from ${counted(cover.rows, 'row')}.`, ROW]
      : ['Cover', `${value}.`, 'No cycle had to be written down as a row.'];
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
