/** The largest inputs that are accepted; docs/limits.md explains each. */
export const LIMITS = {
  fileBytes: 100_000_000,
  /** With ballots, a matrix or jobs, which give every pair a weight. */
  denseVertices: 5_000,
  /** With arcs and `before` alone. */
  sparseVertices: 200_000,
  /** Pairs that all `before` statements spell out together: a group line multiplies its two sides. */
  precedencePairs: 5_000_000,
  /** Any one number, so that products and sums of them stay finite. */
  number: 1e100,
} as const;
