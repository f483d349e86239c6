import { type Target, TARGETS } from '../formats/catalog';
import { ExportRefused } from '../formats/types';
import { writeProblem } from '../formats/write';
import { inputOf, type ProblemData } from './data';
import { inputError } from './errors';
import type { Input } from './read';
import { checkedChoice } from './settings';
import { orderOfNames } from './vertexFinder';

/**
 * A problem in another format, piece by piece, since a model can be larger than memory. DOT marks the arcs that `order`
 * breaks. Throws an `InputError` when the format cannot hold the problem.
 */
export function convert(
  problem: Input | ProblemData,
  to: Target,
  { order }: { readonly order?: readonly string[] } = {},
): Iterable<string> {
  const input = inputOf(problem);
  try {
    const vertices = order && orderOfNames(input, order);
    return writeProblem(input.problem, checkedChoice('the format', TARGETS, to), vertices, input.comments);
  } catch (error) {
    throw error instanceof ExportRefused ? inputError(input.name, 'export', error.message) : error;
  }
}
