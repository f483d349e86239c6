import { diagnoseInSteps } from '../../language/check';
import type { FasDocument } from '../../language/read';
import type { HasErrors } from '../../protocol';
import { rangeOf } from '../ranges';
import { runInSlices } from '../slices';

/** The errors that keep a document from being used. `unknown` when the signal ends the triangle scan. */
export async function errorsIn(fas: FasDocument, signal: AbortSignal): Promise<HasErrors | 'unknown' | undefined> {
  const needsScan = fas.problem.triangle === 'require' && fas.diagnostics.every(({ severity }) => severity !== 'error');
  const diagnostics = needsScan ? await runInSlices(diagnoseInSteps(fas), () => signal.aborted) : fas.diagnostics;
  if (!diagnostics) return 'unknown';
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return undefined;
  return { kind: 'errors', count: errors.length, message: errors[0].message, range: rangeOf(errors[0].span) };
}
