import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Alternative, Evidence, Explanation } from '../../../server/src/protocol';
import { showNumber, bound, counted } from '../../../server/src/result/wording';
import { type AnswerState, sendToHost, useAnswer } from '../host';
import { Bar, Name, nameColumn, placeColumn, shiftColumn } from '../parts/cells';
import { StopLink } from '../parts/controls';
import { Busy, Unanswered } from '../parts/notice';
import { RuleList } from '../parts/ruleList';
import { VirtualTable } from '../parts/table';
import { VertexPicker } from '../parts/vertexPicker';
import type { ViewProps } from '../viewProps';

export function WhyView(props: ViewProps): VNode {
  const [[first, second], setPair] = usePair(props);
  const { answer, value, waiting } = useExplanation(props, first, second);
  return (
    <>
      <div class="question">
        <span>Why is</span>
        <VertexPicker {...props} label="Name ahead" vertex={first} onPick={(vertex) => setPair(vertex, second)} />
        <span>ahead of</span>
        <VertexPicker {...props} label="Name behind" vertex={second} onPick={(vertex) => setPair(first, vertex)} />
      </div>
      {first === second && <p class="quiet">Choose two different names.</p>}
      {waiting && (
        <Busy>
          Solving with the two swapped… <StopLink only="explain">Take the best so far</StopLink>
        </Busy>
      )}
      {!waiting && (value ? <Reasons {...props} explanation={value} /> : <Unanswered answer={answer} />)}
    </>
  );
}

/** The pair that was last picked, or selected as an arc or rule; until then, the selected vertex and its neighbour. */
function usePair(props: ViewProps): [readonly [number, number], (a: number, b: number) => void] {
  const { result, places, selected, selection, memory } = props;
  const { order } = result;
  const [pair, setPair] = useState(() => {
    const place = Math.min(selected.length > 0 ? places[selected[0]] : 0, order.length - 2);
    return memory.why?.pair ?? ([order[place], order[place + 1]] as const);
  });
  const pick = (a: number, b: number): void => {
    memory.why = { pair: places[a] <= places[b] ? [a, b] : [b, a], selection };
    setPair(memory.why.pair);
  };
  useLayoutEffect(() => {
    if (selected.length === 2 && selection !== memory.why?.selection) pick(selected[0], selected[1]);
  }, [selection]);
  return [pair, pick];
}

/** An explanation can take as long as a solve, so the last one is not asked for again. */
function useExplanation({ result, memory }: ViewProps, first: number, second: number): AnswerState<Explanation> {
  const { order, lowerBound } = result;
  const { known, params } = useMemo(() => {
    const last = memory.explanation;
    if (last?.behind === first && last.ahead === second) return { known: last };
    return first === second ? {} : { params: { order, lowerBound, ahead: second, behind: first } };
  }, [first, second]);
  const asked = useAnswer('fas/explain', params);
  useLayoutEffect(() => {
    if (asked.value) memory.explanation = asked.value;
  }, [asked.value]);
  return known ? { answer: { kind: 'answer', value: known }, value: known, waiting: false } : asked;
}

function Reasons(props: ViewProps & { explanation: Explanation }): VNode {
  const { names } = props.result;
  // The explanation is about the swapped order, so its `behind` is the one that is ahead in the result.
  const { behind: first, ahead: second, forBehind: forFirst, forAhead: forSecond, outcome } = props.explanation;
  const swapped = { first: names[second], second: names[first] };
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
        <p class="quiet">{headToHeadSentence(forFirst.total, forSecond.total)}</p>
      </div>
      <div class="block" role="status">
        <h2>With the two swapped</h2>
        {outcome.kind === 'forbidden' ? (
          <Chain {...props} chain={outcome.chain} />
        ) : (
          <>
            <Price outcome={outcome} proven={props.result.status === 'optimal'} />
            <button class="rule" onClick={() => sendToHost({ type: 'addRule', ...swapped })}>
              Add rule: <Name name={names[second]} /> before <Name name={names[first]} />
            </button>
          </>
        )}
      </div>
      {outcome.kind === 'order' && <Moves {...props} outcome={outcome} />}
    </>
  );
}

function headToHeadSentence(forFirst: number, forSecond: number): string {
  if (forFirst > forSecond) return 'The direct evidence agrees with the order.';
  if (forFirst < forSecond) return 'The direct evidence points the other way.';
  return forFirst === 0 ? 'Nothing compares the two directly.' : 'The direct evidence is even.';
}

function Side({ name, evidence, most }: { name: string; evidence: Evidence; most: number }): VNode {
  const sources = [
    evidence.ballots > 0 && counted(evidence.ballots, 'voter'),
    evidence.arcs > 0 && `arcs of weight ${showNumber(evidence.arcs)}`,
    evidence.jobs > 0 && `${showNumber(evidence.jobs)} saved in waiting`,
  ].filter(Boolean);
  return (
    <>
      <span class="side">
        <Name name={name} /> <span class="quiet">first</span>
      </span>
      <Bar share={evidence.total / most} />
      <span>
        {sources.length > 1 ? `${showNumber(evidence.total)}: ${sources.join(', ')}` : (sources[0] ?? 'nothing')}
      </span>
    </>
  );
}

function Price({ outcome, proven }: { outcome: Alternative; proven: boolean }): VNode {
  const { extraCost, cost, status, lowerBound } = outcome;
  const change = extraCost === 0 ? 'the same' : `${showNumber(Math.abs(extraCost))} ${extraCost > 0 ? 'more' : 'less'}`;
  return (
    <p>
      The best such order{status === 'optimal' ? '' : ' found'} costs <strong data-testid="extra-cost">{change}</strong>
      , {showNumber(cost)} in all.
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
    <VirtualTable
      label="What moves when the two are swapped"
      count={moves.length}
      selected={moves.findIndex(({ vertex }) => vertex === selected[0])}
      onSelect={(row, how) => selectVertex(moves[row].vertex, how)}
      columns={[
        placeColumn(names.length, (row) => moves[row].to),
        nameColumn(`The ${showNumber(moves.length)} names that move`, (row) => names[moves[row].vertex]),
        shiftColumn(names.length, (row) => moves[row].from - moves[row].to),
      ]}
    />
  );
}
