import type { LanguageClient } from 'vscode-languageclient/node';
import type { Answer, SolveResult } from '../../../server/src/protocol';
import type { Findings } from '../../../server/src/result/answers';
import { EXTRA_SEARCH_SECONDS, type ResultFormat } from '../../../server/src/result/exports/choices';
import { foundBy, type LongQuestions } from './messages';
import { ask } from './questions';

/** What an export shows besides the result: what the panel has found, and whatever else is quick to find. */
export async function findingsFor(
  client: LanguageClient,
  result: SolveResult,
  format: ResultFormat,
  longQuestions: LongQuestions,
): Promise<Findings> {
  const { order } = result;
  const briefly = { order, timeLimit: EXTRA_SEARCH_SECONDS };
  const isReport = format !== 'json';
  const isProven = result.status === 'optimal';
  const [ballots, places, comparison] = await Promise.all([
    result.has.ballots && ask(client, result, 'fas/ballots', { order }),
    isReport && isProven && !longQuestions.places && ask(client, result, 'fas/places', { ...briefly, run: 0 }),
    isReport && !longQuestions.compare && ask(client, result, 'fas/compare', briefly),
  ]);
  return {
    optima: foundBy(longQuestions.optima),
    places: foundBy(longQuestions.places) ?? valueOf(places),
    resampling: foundBy(longQuestions.resample),
    comparison: foundBy(longQuestions.compare) ?? valueOf(comparison),
    ballots: valueOf(ballots),
  };
}

function valueOf<Value>(answer: Answer<Value> | false): Value | undefined {
  return answer && answer.kind === 'answer' ? answer.value : undefined;
}
