import type { ResultJson } from '../index';
import { orderJson } from '../result/json';
import { agreementSentence, causeOf, groupsSentence, weightsForAndAgainst, thinSentence } from '../result/meaning';
import type { Result } from '../result/types';
import { bound, gap, methodSummary, within } from '../result/wording';
import { arcText, columns, ENDINGS, MOST_SHOWN, plainName, section, shortNumber } from './layout';

/** The order first, and the verdict last, where it is still on the screen after a long order. */
export function solutionLines(result: Result): string[] {
  const { status, guarantee } = result;
  return [
    ...orderLines(orderJson(result)),
    ...overruledLines(result),
    '',
    ...[agreementSentence(result), thinSentence(result, plainName), groupsSentence(result, plainName)].flatMap(
      (line) => line ?? [],
    ),
    methodSummary(result) +
      (guarantee !== null && status !== 'optimal' ? ` Guaranteed ratio ${shortNumber(guarantee)}.` : ''),
    costLine(result),
  ];
}

export function costLine(result: Result): string {
  return `Cost ${result.cost}: ${proofOf(result)}.${ENDINGS[result.ending]}`;
}

export function orderLines({ order, schedule }: Pick<ResultJson, 'order' | 'schedule'>): string[] {
  if (order.length === 0) return ['The order is empty: there are no vertices.'];
  const times = new Map(schedule?.map((entry) => [entry.name, entry]));
  const rows = order.map((name, place) => {
    const { start = '', completion = '' } = times.get(name) ?? {};
    return [place + 1, ...(schedule ? [start, completion] : []), plainName(name)];
  });
  return ['Order', ...columns(schedule ? [['', 'start', 'end', 'job'], ...rows] : rows)];
}

/** Where no pair has weight both ways, these are the broken arcs. Each has its cause on a line below it. */
function overruledLines({ names, overruled, netArcs }: Result): string[] {
  const shown = overruled?.items.slice(0, MOST_SHOWN) ?? [];
  const rows = shown.map((each) => {
    const arc = arcText({ from: names[each.from], to: names[each.to] });
    return [each.margin, netArcs ? `${arc}  (${weightsForAndAgainst(each)})` : arc];
  });
  const causes = shown.map((each) => causeOf(names, each, plainName));
  const heading = netArcs ? 'Overruled majorities, by margin' : 'Broken arcs, by weight';
  return section(heading, rows, overruled?.count, causes);
}

function proofOf({ status, cost, lowerBound, tolerance }: Result): string {
  if (status === 'optimal') return `proven optimal${within(tolerance)}`;
  const percent = gap(cost, lowerBound);
  if (!percent) return 'not proven, and no bound above 0 was found';
  return `not proven, within ${percent} of the bound ${bound(lowerBound)}`;
}
