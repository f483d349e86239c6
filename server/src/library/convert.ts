import { type Target, TARGETS } from '../formats/catalog';
import { ExportRefused } from '../formats/types';
import { writeProblem } from '../formats/write';
import { inputOf, type ProblemSource } from './data';
import { inputError } from './errors';
import { checkValue, choiceOf, warnOfUnknownSettings } from './settings';
import { orderOfNames } from './vertexFinder';

/**
 * A problem in another format, piece by piece, since a model can be larger than memory. DOT marks the arcs that `order`
 * breaks. Throws an `InputError` when the format cannot hold the problem.
 */
export function convert(
  problem: ProblemSource,
  to: Target,
  settings: { readonly order?: readonly string[] } = {},
): Iterable<string> {
  const input = inputOf(problem);
  checkValue('the format', choiceOf('format', TARGETS), to);
  warnOfUnknownSettings('convert', ['order'], settings);
  try {
    const vertices = settings.order && orderOfNames(input, settings.order);
    return writeProblem(input.problem, to, vertices, input.comments);
  } catch (error) {
    throw error instanceof ExportRefused ? inputError(input.name, 'export', error.message) : error;
  }
}
