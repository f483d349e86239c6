/** What an order costs, and how good that is known to be. */
export interface CostAndBound {
  /** `optimal` only when the bound proves it. */
  readonly status: 'optimal' | 'feasible';
  /** Recomputed from the order. */
  readonly cost: number;
  /** No order costs less. */
  readonly lowerBound: number;
  /** 0 when the status is exact. Otherwise `optimal` means that no order is cheaper by more than this. */
  readonly tolerance: number;
}

export function proofIn({ status, cost, lowerBound, tolerance }: CostAndBound): CostAndBound {
  return { status, cost, lowerBound, tolerance };
}
