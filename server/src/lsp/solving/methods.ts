import { contextFor } from '../../library/context';
import { findViolation } from '../../library/editor';
import { METHODS, whyNot } from '../../solver/methods';
import type { Handler } from './solving';

export const listMethods: Handler<'fas/methods'> = async ({ documents, activities }, { uri }, token) => {
  const problem = documents.get(uri)?.fas.problem;
  if (!problem) return [...METHODS];
  const scan = await activities.run({ uri }, token, async ({ cancelled }) => {
    const violated = await findViolation(contextFor(problem, {}, cancelled));
    return { kind: 'scanned' as const, violated };
  });
  const violated = scan.kind === 'scanned' ? scan.violated : undefined;
  return METHODS.map((method) => ({ ...method, whyNot: whyNot(problem, method.name, violated) }));
};
