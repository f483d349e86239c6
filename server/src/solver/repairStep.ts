/** `[a, b]` puts a ahead of b. */
export type OrderedPair = readonly [ahead: number, behind: number];

/** One step of a repair, enough to replay it. Each list of pairs is cut at 200. */
export interface RepairStep {
  /** The vertex v whose sets were used. */
  readonly vertex: number;
  /** A basic triple that the vertex is in; for jobs, a 3-cycle. */
  readonly triple: readonly [number, number, number];
  /** Which of S_v and E_v was reversed, or for jobs the arcs opposite the vertex in 3-cycles. */
  readonly set: 'S' | 'E' | 'opposite';
  /** The pairs that the cover had both ways round before the step. */
  readonly contradicting: readonly OrderedPair[];
  readonly contradictionsBefore: number;
  readonly contradictionsAfter: number;
  /** Taken out of the cover: M_v, and what making it minimal again removed. */
  readonly dropped: readonly OrderedPair[];
  /** As they stood before. */
  readonly reversed: readonly OrderedPair[];
  /** The value of the whole cover, fixed costs included. */
  readonly costBefore: number;
  readonly costAfter: number;
}
