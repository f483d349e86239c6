import { runTask } from '../../library/editor';
import { METHODS, whyNot } from '../../solver/methods';
import type { Handler } from './solving';

/** A menu must open soon. A violation that takes longer to find is reported when the method is run. */
const SCAN_SECONDS = 1;

export const listMethods: Handler<'fas/methods'> = async ({ documents, activities }, { uri }, token) => {
  const problem = documents.get(uri)?.fas.problem;
  if (!problem) return [...METHODS];
  const found = await activities.run({ uri }, token, ({ cancelled }) =>
    runTask('violatedTriangle', { problem }, { timeLimit: SCAN_SECONDS, signal: cancelled }),
  );
  const violated = typeof found === 'object' && 'via' in found ? found : undefined;
  return METHODS.map((method) => ({ ...method, whyNot: whyNot(problem, method.name, violated) }));
};
