/** What a cost means: how much of the evidence an order keeps, what it overrules, and where it rests on little. */
import type { Arc } from '../problem/problem';
import type { Link, Listed, Overruled, Result } from './types';
import { showNumber, counted } from './wording';

/** A vertex has little evidence below this fraction of the mean. */
const THIN_FRACTION = 1 / 5;
const NAMES_IN_SENTENCE = 5;

/** How a name is written in a sentence. By default as it is: the sentences here are plain text. */
type Show = (name: string) => string;
const asItIs: Show = (name) => name;

/** The share of all weight that the order keeps; null with jobs or without weight. */
export function agreementOf({ has, totals, cost }: Pick<Result, 'has' | 'totals' | 'cost'>): number | null {
  const total = sumOf(totals.out);
  return has.jobs || total === 0 ? null : Math.max(0, (total - cost) / total);
}

/** A whole percentage, with decimals only where it would otherwise look like 0% or 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return 'under 0.1%';
  if (share < 1 && share > 0.999) return 'over 99.9%';
  return `${Number((100 * share).toFixed(share < 0.01 || share > 0.99 ? 1 : 0))}%`;
}

/** Whether the arcs are links, as of imports, and not results. Where the source does not say, few arcs are links. */
export function isGraph({ has, evidence, names, arcs }: Result): boolean {
  if (has.ballots) return false;
  return evidence ? evidence === 'graph' : arcs.count < (names.length * (names.length - 1)) / 2;
}

/** Where the source does not say, weight both ways is a sign of results. */
function weighsLinks(result: Result): boolean {
  return isGraph(result) && (result.evidence !== undefined || !result.netArcs);
}

/** Such as "Keeps 82% of all comparisons". */
export function agreementPhrase(result: Result): string | undefined {
  const agreement = agreementOf(result);
  if (agreement === null) return undefined;
  return `Keeps ${percent(agreement)} of ${weighsLinks(result) ? "the arcs' weight" : 'all comparisons'}`;
}

/** The agreement, with the number of overruled majorities where that is known. */
export function agreementSentence(result: Result): string | undefined {
  const [phrase, count] = [agreementPhrase(result), result.overruled?.count];
  if (!phrase || count === undefined) return phrase && `${phrase}.`;
  if (weighsLinks(result)) return `${phrase}, and breaks ${counted(result.brokenArcs.count, 'arc')}.`;
  return `${phrase}, and overrules ${count === 0 ? 'no majority' : counted(count, 'majority', 'majorities')}.`;
}

/** The result with each pair's net margin in place of its two arcs. It is the same object where that changes nothing. */
export function inNetMargins<Given extends Result>(result: Given): Given {
  const { netArcs, overruled } = result;
  if (!netArcs || !overruled) return result;
  const items = overruled.items.map(({ from, to, margin }): Arc => ({ from, to, weight: margin }));
  return { ...result, arcs: netArcs, brokenArcs: { items, count: overruled.count } };
}

export function overruledSummary({ items, count }: Listed<unknown>): string {
  if (count === 0) return 'This order overrules no majority.';
  const cut = items.length < count ? ` Only the largest ${showNumber(items.length)} are listed.` : '';
  return `This order overrules ${counted(count, 'majority', 'majorities')}.${cut}`;
}

/** Such as "5 to 3". */
export function weightsForAndAgainst({ margin, against }: Overruled): string {
  return `${showNumber(margin + against)} to ${showNumber(against)}`;
}

/** Such as "ann over bob by 2", or for a rule "ann before bob". */
function linkPhrase(names: readonly string[], { from, to, margin }: Link, show = asItIs): string {
  const [first, second] = [show(names[from]), show(names[to])];
  return margin === null ? `${first} before ${second}` : `${first} over ${second} by ${showNumber(margin)}`;
}

/** What forces the order to overrule a majority, if that is known. */
export function causeOf(names: readonly string[], { chain }: Overruled, show = asItIs): string | undefined {
  if (!chain) return undefined;
  const links = chain.map((link) => linkPhrase(names, link, show));
  if (chain.some(({ margin }) => margin !== null)) return `It closes a cycle with ${someOf(links)}.`;
  return `${chain.length === 1 ? 'A rule says' : 'The rules say'} ${someOf(links)}.`;
}

/** The weight of a vertex's arcs, in and out. */
export function evidenceOf({ totals }: Result, vertex: number): number {
  return totals.out[vertex] + totals.in[vertex];
}

/** The vertices with under a fifth of the mean evidence, sorted as in the order. With jobs there are none. */
export function thinVertices(result: Result): number[] {
  const { has, totals, order } = result;
  const mean = (2 * sumOf(totals.out)) / order.length;
  return has.jobs ? [] : order.filter((vertex) => evidenceOf(result, vertex) < THIN_FRACTION * mean);
}

/** Names the best placed of them, since a high place on little evidence misleads most. */
export function thinSentence(result: Result, show = asItIs): string | undefined {
  const thin = thinVertices(result);
  if (thin.length === 0) return undefined;
  const named = thin
    .slice(0, NAMES_IN_SENTENCE)
    .map((vertex) => `${show(result.names[vertex])} (place ${showNumber(result.order.indexOf(vertex) + 1)})`);
  return `${thin.length === 1 ? 'One has' : 'Some have'} little evidence, under a fifth of the average: ${someOf(named, thin.length)}.`;
}

/** The groups that nothing compares, largest first, each sorted as in the order. Empty when there is only one. */
export function separateGroups({ groups, order }: Result): number[][] {
  const members: number[][] = [];
  if (groups) for (const vertex of order) (members[groups[vertex]] ??= []).push(vertex);
  return members;
}

export function groupsSentence(result: Result, show = asItIs): string | undefined {
  const groups = separateGroups(result);
  if (groups.length === 0) return undefined;
  const named = groups.slice(0, NAMES_IN_SENTENCE).map(([leader, ...rest]) => {
    const name = show(result.names[leader]);
    return rest.length === 0 ? `${name} alone` : `${name} with ${counted(rest.length, 'other')}`;
  });
  return `Nothing compares these ${showNumber(groups.length)} groups, so any order between them costs the same: ${someOf(named, groups.length)}.`;
}

/** The first few of `count` things, joined by commas and "and". */
function someOf(things: readonly string[], count = things.length): string {
  const shown = things.slice(0, NAMES_IN_SENTENCE);
  if (count > shown.length) shown.push(`${showNumber(count - shown.length)} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
