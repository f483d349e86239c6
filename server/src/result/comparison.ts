/** What other ranking methods make of the same evidence: as JSON by name, and in words. */
import type { Comparison, RankingMethod } from './answers';
import type { Result } from './types';

/** Unless the status is `optimal`, the first order is only the best one found. */
export interface ComparisonJson extends Pick<Result, 'status' | 'tolerance'> {
  /** One for each ranking method. */
  readonly rules: readonly { rule: RankingMethod; order: readonly string[]; cost: number }[];
  /** The methods that have no order here, if any. */
  readonly skipped?: Comparison['skipped'];
}

export function comparisonJson({ names, status, tolerance }: Result, { rules, skipped }: Comparison): ComparisonJson {
  return {
    status,
    tolerance,
    rules: rules.map(({ rule, order, cost }) => ({ rule, order: order.map((vertex) => names[vertex]), cost })),
    ...(skipped.length > 0 && { skipped }),
  };
}

/** Each method's name, and what it does. */
export const RANKING_METHODS: Record<RankingMethod, { readonly title: string; readonly idea: string }> = {
  optimal: { title: 'Optimal', idea: 'Goes against the least weight.' },
  borda: { title: 'Borda', idea: 'Sorts by weight won less weight lost.' },
  copeland: { title: 'Copeland', idea: 'Sorts by majorities won less majorities lost.' },
  schulze: { title: 'Schulze', idea: 'Decides each pair by the stronger chain of majorities.' },
  'ranked-pairs': { title: 'Ranked pairs', idea: 'Keeps majorities, largest first, unless they close a cycle.' },
  'bradley-terry': { title: 'Bradley-Terry', idea: 'Sorts by the strengths that make the results most likely.' },
};

/** An order that is not proven must not be called optimal. */
export function rankingMethodTitle(method: RankingMethod, status: 'optimal' | 'feasible'): string {
  return method === 'optimal' && status !== 'optimal' ? 'Best found' : RANKING_METHODS[method].title;
}
