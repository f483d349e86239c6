import { optima, type OptimaJson } from '../../index';
import { quoteName } from '../../language/names';
import { counted } from '../../language/report';
import { tieCaveat } from '../../result/wording';
import { columns, plainName, section } from '../layout';
import { commandFor } from '../withSolver';

export const defineOptima = commandFor(optima, optimaLines);

function optimaLines(answer: OptimaJson): string[] {
  const { orders, places, proven } = answer;
  const moving = places.filter(({ first, last }) => first < last);
  return [
    proven ? 'Optimal orders' : 'Best order found',
    ...columns(orders.map((order, index) => [index + 1, order.map(quoteName).join(' > ')])),
    ...section(
      `Places that vary among them${answer.complete ? '' : '; "fas places" covers all optimal orders'}`,
      moving.map(({ name, first, last }) => [first, 'to', last, plainName(name)]),
    ),
    '',
    verdictOf(answer) + tieCaveat(answer.tolerance),
  ];
}

function verdictOf({ cost, orders, complete, cutShort, proven }: OptimaJson): string {
  const found = `Cost ${cost}: ${counted(orders.length, 'optimal order')}`;
  const cause = {
    'time-limit': 'the time limit was reached',
    stopped: 'stopped by Ctrl-C',
    unproven: 'no proof was found',
  };
  if (complete) return orders.length === 1 ? `Cost ${cost}: the optimal order is unique.` : `${found}, and no others.`;
  if (cutShort === 'cap') return `${found}, and there are more; --max lists them.`;
  const why = cause[cutShort ?? 'unproven'];
  return proven ? `${found}, and there may be more: ${why}.` : `Cost ${cost} is not proven optimal: ${why}.`;
}
