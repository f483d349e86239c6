import { scoreOrder } from '../analysis/score';
import { describeChain } from '../language/checkRules';
import { showName } from '../language/names';
import {
  ballotsJson,
  type CoverJson,
  type ExplanationJson,
  optimaJson,
  type OptimaJson,
  resultJson,
  type ScoreJson,
} from '../result/json';
import { asking, delivered } from './asking';
import { core } from './core';
import { inputOf, type ProblemData } from './data';
import { inputError } from './errors';
import type { Input } from './read';
import { checkedChoice, checkedNumber, type Settings } from './settings';
import { orderOfNames, VertexFinder } from './vertexFinder';

/** The best order with `a` ahead of `b`, and how much more it costs. Rejects when the rules forbid it. */
export function explain(
  problem: Input | ProblemData,
  a: string,
  b: string,
  settings: Settings = {},
): Promise<ExplanationJson> {
  return asking(problem, settings, async (input, control) => {
    const { names } = input;
    const finder = new VertexFinder(input);
    const [ahead, behind] = [finder.get(a), finder.get(b)];
    if (ahead === behind) throw new RangeError('Expected two different vertices.');
    const { outcome, ...evidence } = await core.explain(input.problem, { ahead, behind }, control);
    if (outcome.kind === 'forbidden') {
      const show = (vertex: number): string => showName(names[vertex]);
      const message = `No order has ${show(ahead)} ahead of ${show(behind)}: the rules say ${describeChain(outcome.chain, show)}.`;
      throw inputError(input.name, 'precedence-cycle', message);
    }
    const { run, baseline, extraCost, moves } = outcome;
    return {
      ...resultJson(delivered(core.resultOf(input.problem, run), input, settings)),
      extraCost,
      baseline: { cost: baseline.cost, status: baseline.status },
      evidence,
      moves: moves.map(({ vertex, from, to }) => ({ name: names[vertex], from: from + 1, to: to + 1 })),
    };
  });
}

/** Lists the optimal orders, up to `max` of them: 20 by default. */
export function optima(
  problem: Input | ProblemData,
  settings: Settings & { readonly max?: number } = {},
): Promise<OptimaJson> {
  return asking(problem, settings, async (input, control) => {
    const max = checkedNumber('max', settings.max);
    return optimaJson(input.names, await core.optima(input.problem, { max }, control));
  });
}

/** What an order of all the vertices costs, and the rules that it breaks. `ballots` adds each ballot's distance. */
export async function score(
  problem: Input | ProblemData,
  order: readonly string[],
  { ballots = false }: { readonly ballots?: boolean } = {},
): Promise<ScoreJson> {
  const input = inputOf(problem);
  const { names } = input;
  const vertices = orderOfNames(input, order);
  const { cost, broken } = scoreOrder(input.problem, vertices);
  const report = ballots && input.problem.ballots.length > 0 && (await core.ballots(input.problem, vertices));
  return {
    cost,
    broken: broken.map(({ first, second }) => ({ first: names[first], second: names[second] })),
    ...(report && ballotsJson(names, report, true)),
  };
}

export const COVER_METHODS = ['exact', 'lp', 'packing', 'primal-dual', 'two-colour'] as const;

export interface CoverSettings extends Pick<Settings, 'timeLimit' | 'seed' | 'epsilon' | 'signal'> {
  /** `exact` by default. */
  readonly method?: (typeof COVER_METHODS)[number];
  /** The longest cycle to cover; 3 by default. */
  readonly maxCycle?: number;
  /** The precedences fix only their own pairs. */
  readonly plain?: boolean;
}

/** Solves the covering problem alone, without repair. */
export function cover(problem: Input | ProblemData, settings: CoverSettings = {}): Promise<CoverJson> {
  const { method = 'exact', maxCycle, plain = false, ...rest } = settings;
  return asking(problem, rest, async (input, { seed, epsilon, timeLimit, signal }) => {
    const options = {
      method: checkedChoice('method', COVER_METHODS, method),
      maxCycle: checkedNumber('maxCycle', maxCycle),
      plain,
      epsilon,
      seed,
    };
    const { cover: found, ending } = await core.cover(input.problem, options, { timeLimit, signal });
    const arcs = found.arcs.map(({ from, to, value }) => ({ from: input.names[from], to: input.names[to], value }));
    return { value: found.value, lowerBound: found.lowerBound, ending, arcs };
  });
}
