import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Alternative, Evidence, Explanation } from '../../../server/src/protocol';
import { amount, bound, counted } from '../../src/panel/wording';
import { send, useAnswer } from '../host';
import { Bar, Name, nameColumn, placeColumn, shiftColumn } from '../parts/cells';
import { Icon } from '../parts/icon';
import { Unanswered } from '../parts/notice';
import { RuleList } from '../parts/ruleList';
import { Table } from '../parts/table';
import { VertexPicker } from '../parts/vertexPicker';
import type { ViewProps } from '../viewProps';

export function Why(props: ViewProps): VNode {
  const { result, places, selected, selection } = props;
  const { order, lowerBound } = result;
  const inOrder = (a: number, b: number): [number, number] => (places[a] <= places[b] ? [a, b] : [b, a]);
  const [[first, second], setPair] = useState(() => {
    const place = Math.min(selected.length > 0 ? places[selected[0]] : 0, order.length - 2);
    return inOrder(order[place], order[place + 1]);
  });
  useEffect(() => {
    if (selected.length === 2) setPair(inOrder(selected[0], selected[1]));
  }, [selection]);
  const params = useMemo(
    () => (first === second ? undefined : { order, lowerBound, ahead: second, behind: first }),
    [first, second],
  );
  const { answer, value, waiting } = useAnswer('fas/explain', params);
  return (
    <>
      <div class="question">
        <span>Why is</span>
        <VertexPicker
          {...props}
          label="The one ahead"
          vertex={first}
          onPick={(vertex) => setPair(inOrder(vertex, second))}
        />
        <span>ahead of</span>
        <VertexPicker
          {...props}
          label="The one behind"
          vertex={second}
          onPick={(vertex) => setPair(inOrder(first, vertex))}
        />
      </div>
      {!params && <p class="quiet">Choose two different names.</p>}
      {waiting && (
        <p class="quiet" role="status">
          <Icon name="busy" /> Solving with the two swapped…{' '}
          <button class="link" onClick={() => send({ type: 'stopQuestions' })}>
            Take the best so far
          </button>
        </p>
      )}
      {!waiting && (value ? <Reasons {...props} explanation={value} /> : <Unanswered answer={answer} />)}
    </>
  );
}

function Reasons(props: ViewProps & { explanation: Explanation }): VNode {
  const { names } = props.result;
  // The explanation is about the swapped order, so its `behind` is the one that is ahead in the result.
  const { behind: first, ahead: second, forBehind: forFirst, forAhead: forSecond, outcome } = props.explanation;
  const most = Math.max(forFirst.total, forSecond.total);
  return (
    <>
      <div class="block">
        <h2>Head to head</h2>
        {most > 0 && (
          <div class="evidence">
            <Side name={names[first]} evidence={forFirst} most={most} />
            <Side name={names[second]} evidence={forSecond} most={most} />
          </div>
        )}
        <p class="quiet">{directReading(forFirst.total, forSecond.total)}</p>
      </div>
      <div class="block" role="status">
        <h2>With the two swapped</h2>
        {outcome.kind === 'forbidden' ? (
          <Chain {...props} chain={outcome.chain} />
        ) : (
          <>
            <Price outcome={outcome} proven={props.result.status === 'optimal'} />
            <button class="rule" onClick={() => send({ type: 'addRule', first: names[second], second: names[first] })}>
              Add rule: <Name name={names[second]} /> before <Name name={names[first]} />
            </button>
          </>
        )}
      </div>
      {outcome.kind === 'order' && <Moves {...props} outcome={outcome} />}
    </>
  );
}

function directReading(forFirst: number, forSecond: number): string {
  if (forFirst > forSecond) return 'The direct evidence agrees with the order.';
  if (forFirst < forSecond) return 'The direct evidence points the other way.';
  return forFirst === 0 ? 'Nothing compares the two directly.' : 'The direct evidence is even.';
}

function Side({ name, evidence, most }: { name: string; evidence: Evidence; most: number }): VNode {
  const sources = [
    evidence.ballots > 0 && counted(evidence.ballots, 'voter'),
    evidence.arcs > 0 && `arcs of weight ${amount(evidence.arcs)}`,
    evidence.jobs > 0 && `${amount(evidence.jobs)} saved in waiting`,
  ].filter(Boolean);
  return (
    <>
      <span class="side">
        <Name name={name} /> <span class="quiet">first</span>
      </span>
      <Bar share={evidence.total / most} />
      <span>{sources.length > 1 ? `${amount(evidence.total)}: ${sources.join(', ')}` : (sources[0] ?? 'nothing')}</span>
    </>
  );
}

function Price({ outcome, proven }: { outcome: Alternative; proven: boolean }): VNode {
  const { extraCost, cost, status, lowerBound } = outcome;
  const change = extraCost === 0 ? 'the same' : `${amount(Math.abs(extraCost))} ${extraCost > 0 ? 'more' : 'less'}`;
  return (
    <p>
      The best such order{status === 'optimal' ? '' : ' found'} costs <strong data-testid="extra-cost">{change}</strong>
      , {amount(cost)} in all.
      {extraCost === 0 && proven && ' Either way round is optimal.'}
      {status !== 'optimal' &&
        ` That is not proven${lowerBound > 0 ? `, but none costs less than ${bound(lowerBound)}` : ''}.`}
    </p>
  );
}

function Chain(props: ViewProps & { chain: readonly number[] }): VNode {
  const items = props.chain.slice(1).map((second, index) => ({ first: props.chain[index], second }));
  return (
    <>
      <p>No order can swap them, because of {items.length === 1 ? 'this rule' : 'these rules'}:</p>
      <RuleList {...props} rules={{ items, count: items.length }} />
    </>
  );
}

function Moves({
  outcome: { moves },
  result: { names },
  selected,
  selectVertex,
}: ViewProps & { outcome: Alternative }): VNode {
  return (
    <Table
      label="What moves when the two are swapped"
      count={moves.length}
      selected={moves.findIndex(({ vertex }) => vertex === selected[0])}
      onSelect={(row, how) => selectVertex(moves[row].vertex, how)}
      columns={[
        placeColumn(names.length, (row) => moves[row].to),
        nameColumn(`The ${amount(moves.length)} that move`, (row) => names[moves[row].vertex]),
        shiftColumn(names.length, (row) => moves[row].from - moves[row].to),
      ]}
    />
  );
}
