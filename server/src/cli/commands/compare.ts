import { compare, type ComparisonJson } from '../../index';
import { RANKING_METHODS, rankingMethodTitle } from '../../result/comparison';
import { within } from '../../result/wording';
import { columns, plainName } from '../layout';
import { commandFor } from '../withSolver';

export const defineCompare = commandFor(compare, comparisonLines);

function comparisonLines({ status, tolerance, rules, skipped = [] }: ComparisonJson): string[] {
  const titles = rules.map(({ rule }) => rankingMethodTitle(rule, status));
  const places = rules.map(({ order }) => new Map(order.map((name, place) => [name, place + 1])));
  const rows = rules[0].order.map((name) => [...places.map((each) => each.get(name) ?? ''), plainName(name)]);
  const costs = rules.map(({ rule, cost }, index) => [cost, `${titles[index]}. ${RANKING_METHODS[rule].idea}`]);
  return [
    'Places by each ranking method',
    ...columns([[...titles, 'name'], ...rows]),
    '',
    'Costs',
    ...columns(costs),
    ...skipped.map(({ reason }) => reason),
    ...(status === 'optimal' && tolerance > 0 ? [`The first order is optimal${within(tolerance)}.`] : []),
    ...(status === 'optimal' ? [] : ['The best order found is not proven optimal.']),
  ];
}
