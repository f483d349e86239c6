/** What can find an order, in the field's words. */
export const FINDERS = [
  'topological sort',
  'Borda count',
  "Smith's rule",
  'greedy ordering',
  'insertion search',
  'simulated annealing',
  'Sidney decomposition',
  'local search over block moves',
  'repair of a cover',
  'pivot rounding',
] as const;

/** What can prove a bound. Those that work on the same problem are listed in the order in which they are tried. */
export const PROVERS = [
  'pairwise comparison',
  'dual ascent',
  'dual ascent with zero-half cuts',
  'dual ascent with branch and cut',
  'graph reductions',
  'dynamic programming over subsets',
  'cycle packing',
  'cycle packing with zero-half cuts',
  'cycle packing with branch and cut',
  'linear programming on HiGHS',
  'branch and cut on HiGHS',
  "Smith's rule",
  'Sidney decomposition',
  'minimum cuts',
  'branch and bound with minimum cuts',
  'multicommodity flow',
  'the primal-dual method',
  'multiplicative weights',
] as const;

export type Finder = (typeof FINDERS)[number];
export type Prover = (typeof PROVERS)[number];

/** What has really run. */
export interface Engines {
  readonly finder: Finder;
  /** Absent until something has given a bound. */
  readonly prover?: Prover;
}

/** Of two provers, the one that is tried later. */
export function furthest(first: Prover, second: Prover): Prover {
  return PROVERS.indexOf(second) > PROVERS.indexOf(first) ? second : first;
}

/** Words that follow "Engine:". A proof is named alone, since it no longer matters who found the order. */
export function engineText(engines: Engines | undefined, isProven: boolean): string {
  if (!engines) return 'an earlier solve';
  const { finder, prover } = engines;
  if (!prover || prover === finder) return finder;
  return isProven ? prover : `${finder}, bounded by ${prover}`;
}
