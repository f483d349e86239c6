import type { Reference } from './reference';

/** What a solver says, in the reference's vertices and costs. */
export interface Claim {
  readonly order: readonly number[];
  readonly cost: number;
  readonly lowerBound: number;
  readonly isOptimal: boolean;
  readonly guarantee: number | null;
}

/** The cost of some order, from a table of values or from another solver. */
export interface Known {
  readonly cost: number;
  readonly isOptimal: boolean;
}

/** Undefined unless it is an order of all the vertices that obeys every rule. */
export function priceOrder(reference: Reference, order: readonly number[]): number | undefined {
  const { names, rules, jobs } = reference;
  const places = new Int32Array(names.length).fill(-1);
  order.forEach((vertex, place) => (places[vertex] = place));
  if (order.length !== names.length || places.includes(-1)) return undefined;
  if (rules.some(([first, second]) => places[first] > places[second])) return undefined;
  let cost = 0;
  let clock = 0;
  reference.forEachArc((from, to, weight) => (cost += places[to] < places[from] ? weight : 0));
  if (jobs) for (const job of order) cost += (clock += jobs.time[job]) * jobs.weight[job];
  return cost;
}

/** The sum of the arcs that pass a test. */
export function totalWeight(reference: Reference, test: (weight: number) => boolean = () => true): number {
  let total = 0;
  reference.forEachArc((_from, _to, weight) => (total += test(weight) ? weight : 0));
  return total;
}

const exceeds = (a: number, b: number): boolean => !(a <= b + Math.abs(b) * 1e-12);

/** Everything that is wrong with a claim; empty when nothing is. */
export function faultsOf(reference: Reference, claim: Claim, known: readonly Known[]): string[] {
  const { lowerBound, guarantee } = claim;
  const cost = priceOrder(reference, claim.order);
  if (cost === undefined) return ['the order misses a vertex or breaks a rule'];
  const faults: string[] = [];
  if (exceeds(cost, claim.cost) || exceeds(claim.cost, cost)) faults.push(`the order costs ${cost}, not ${claim.cost}`);
  if (exceeds(lowerBound, cost)) faults.push(`the bound ${lowerBound} is above the cost`);
  if (claim.isOptimal && exceeds(cost, lowerBound)) faults.push(`called optimal with a bound of ${lowerBound}`);
  if (guarantee !== null && exceeds(cost, guarantee * lowerBound)) faults.push(`the ratio ${guarantee} is not met`);
  for (const other of known) {
    if (exceeds(lowerBound, other.cost)) faults.push(`the bound ${lowerBound} is above a known cost, ${other.cost}`);
    if (other.isOptimal && exceeds(other.cost, cost)) faults.push(`the cost is below the optimum, ${other.cost}`);
  }
  return faults;
}
