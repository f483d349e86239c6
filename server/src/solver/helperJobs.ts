import { runScanJob, type ScanJob } from './approximate/scanJob';
import { runSearchJob, type SearchJob } from './search/searchJob';
import { type PackingJob, runPackingJob } from './sparse/huge/packingJob';
import { runSparseSearchJob, type SparseSearchJob } from './sparse/searchJob';
import type { ThreadContext } from './threadContext';

/** Work for the threads beside the one that leads a solve. Plain data and shared memory. */
export type HelperJob = SearchJob | SparseSearchJob | ScanJob | PackingJob;

export function runHelperJob(job: HelperJob, helperIndex: number, context: ThreadContext): void {
  if (job.kind === 'search') runSearchJob(job, helperIndex, context);
  else if (job.kind === 'sparse-search') runSparseSearchJob(job, helperIndex, context);
  else if (job.kind === 'packing') runPackingJob(job, helperIndex, context);
  else runScanJob(job, helperIndex, context);
}
