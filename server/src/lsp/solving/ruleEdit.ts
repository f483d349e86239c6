import { describeChain } from '../../language/checkRules';
import { quoteName, showName } from '../../language/names';
import { shortestChain } from '../../language/rulePaths';
import { NOT_OPEN, refused } from './activities';
import type { Handler } from './solving';

/** Adds the rule as the last line, where it cannot split a matrix or part a comment from its statement. */
export const ruleEdit: Handler<'fas/ruleEdit'> = ({ documents }, { uri, first, second }) => {
  const document = documents.get(uri);
  if (!document) return NOT_OPEN;
  const { names, before } = document.fas.problem;
  const missing = [first, second].find((name) => !names.includes(name));
  if (missing !== undefined) return refused(`The file has no vertex ${showName(missing)}.`);
  if (first === second) return refused('A vertex cannot come before itself.');

  const chainText = (chain: number[]): string => describeChain(chain, (vertex) => showName(names[vertex]));
  const [ahead, behind] = [names.indexOf(first), names.indexOf(second)];
  const against = shortestChain(before, behind, ahead);
  if (against) return refused(`That would contradict the file, which says ${chainText(against)}.`);
  const already = shortestChain(before, ahead, behind);
  if (already) return refused(`The file already says ${chainText(already)}.`);

  const text = document.text.getText();
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const end = document.text.positionAt(text.length);
  const newText = `${end.character > 0 ? lineEnd : ''}${quoteName(first)} before ${quoteName(second)}${lineEnd}`;
  return { kind: 'edit', version: document.text.version, range: { start: end, end }, newText };
};
