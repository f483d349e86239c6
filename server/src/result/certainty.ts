/** The words for how firm an order is: exact places, resampling and second opinions. */
import type { Places, RankingRule, Resampling } from './answers';
import type { Sample } from './types';
import { amount, counted, WHY_CUT_SHORT } from './wording';

/** Places from 0 as a reader counts them, such as "3" or "3–5". */
export function placeSpan(first: number, last: number): string {
  return first === last ? amount(first + 1) : `${amount(first + 1)}–${amount(last + 1)}`;
}

/** A range that is not proven says so. */
export function exactSpan({ first, last, exact }: Places, vertex: number): string {
  return placeSpan(first[vertex], last[vertex]) + (exact[vertex] ? '' : ' or wider');
}

export function placesSummary({ first, last, exact, cutShort }: Places): string {
  const moving = first.filter((place, vertex) => place < last[vertex]).length;
  const open = exact.filter((isExact) => !isExact).length;
  const of = `of ${counted(first.length, 'place')}`;
  const differ = `${amount(moving)} ${of} ${moving === 1 ? 'differs' : 'differ'} between the best orders.`;
  if (open === 0) return moving === 0 ? 'Every place is the same in all best orders.' : differ;
  const wider = `${counted(open, 'range')} may be wider${cutShort ? `: ${WHY_CUT_SHORT[cutShort]}` : ''}.`;
  return `${moving === 0 ? '' : `${moving < first.length ? 'At least ' : ''}${differ} `}${wider}`;
}

/** Such as "12 voters" or "346 results". */
function samplePhrase(sample: Sample | undefined): string {
  if (!sample || 'whyNot' in sample) return 'evidence';
  const { voters, results } = sample;
  const parts = [voters > 0 && counted(voters, 'voter'), results > 0 && counted(results, 'result')];
  return parts.filter(Boolean).join(' and ');
}

export function resamplingSummary({ wanted, done, unproven, cutShort }: Resampling, sample?: Sample): string {
  const why = cutShort ? `: ${WHY_CUT_SHORT[cutShort]}` : '';
  if (done === 0) return `No draw was solved${why}.`;
  return [
    `Each interval holds the central 95% of the places in ${counted(done, 'draw')} from the ${samplePhrase(sample)}.`,
    done < wanted && cutShort ? ` Of the ${amount(wanted)} wanted, the rest were not solved${why}.` : '',
    unproven > 0 ? ` In ${amount(unproven)} the order is the best found, not proven.` : '',
  ].join('');
}

/** Each rule's name, and what it does. */
export const RANKING_RULES: Record<RankingRule, { readonly title: string; readonly idea: string }> = {
  optimal: { title: 'Optimal', idea: 'Goes against the least weight.' },
  borda: { title: 'Borda', idea: 'Sorts by weight won less weight lost.' },
  copeland: { title: 'Copeland', idea: 'Sorts by majorities won less majorities lost.' },
  schulze: { title: 'Schulze', idea: 'Decides each pair by the stronger chain of majorities.' },
  'ranked-pairs': { title: 'Ranked pairs', idea: 'Keeps majorities, largest first, unless they close a cycle.' },
  'bradley-terry': { title: 'Bradley-Terry', idea: 'Sorts by the strengths that make the results most likely.' },
};

/** An order that is not proven must not be called optimal. */
export function ruleTitle(rule: RankingRule, status: 'optimal' | 'feasible'): string {
  return rule === 'optimal' && status !== 'optimal' ? 'Best found' : RANKING_RULES[rule].title;
}
