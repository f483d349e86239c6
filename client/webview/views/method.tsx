import type { VNode } from 'preact';
import type { Method as MethodName, SolveResult, WeightsReport } from '../../../server/src/protocol';
import { amount, bound, counted, duration, roughly } from '../../src/panel/wording';
import { run, useAnswer } from '../host';
import { Notice, Unanswered } from '../parts/notice';
import type { ViewProps } from '../viewProps';
import { Replay } from './replay';

const WHAT_IT_DID: Record<MethodName, string> = {
  cover: 'covers every cycle of two or three pairs as cheaply as it can, then repairs that cover into an order',
  cycles: 'covers cycles of any length, which is exact for any weights',
  schedule: 'solves the jobs as a vertex cover, then repairs the 3-cycles that are left',
  'primal-dual': 'builds a cover and its bound together, then repairs the cover into an order',
  'lp-round': 'solves the covering problem in fractions, repairs that cover, and rounds it to an order',
  packing: 'approximates a fractional cover by multiplicative weights, repairs it, and rounds it to an order',
  search: 'improves orders by moving one vertex at a time',
};

const NO_PARAMS = {};

export function Method(props: ViewProps): VNode {
  const { result } = props;
  const { method, seconds, lowerBound, guarantee, repair } = result;
  return (
    <div class="prose" tabIndex={0} role="group" aria-label="How the result was reached">
      <div class="block">
        <h2>Method</h2>
        <p>
          <code>{method}</code> {WHAT_IT_DID[method]}.{' '}
          <button class="link" onClick={() => run('fas.solveWithMethod')}>
            Solve with another…
          </button>
        </p>
        <dl>
          <dt>Time</dt>
          <dd>{duration(seconds)}</dd>
          <dt>Lower bound</dt>
          <dd>{bound(lowerBound)}</dd>
          {guarantee !== null && guarantee > 1 && (
            <>
              <dt>Guarantee</dt>
              <dd>At most {roughly(guarantee)} × the best cost</dd>
            </>
          )}
          <CoverAndRepair result={result} />
        </dl>
        {repair?.fallback && (
          <Notice kind="warning">
            The fractional repair stalled, so its fallback finished the work. The result is still valid.
          </Notice>
        )}
      </div>
      {repair && repair.log.length > 0 && <Replay {...props} log={repair.log} steps={repair.steps} />}
      {result.arcs.count > 0 && <Weights />}
    </div>
  );
}

function CoverAndRepair({ result: { cover, repair, method } }: { result: SolveResult }): VNode {
  return (
    <>
      {cover && (
        <>
          <dt>Cover</dt>
          <dd>
            Value {bound(cover.value)}, from {counted(cover.rows, 'row')}.{' '}
            <span class="quiet">A row is a cycle, of which at least one pair must be paid for.</span>
          </dd>
        </>
      )}
      {repair && (
        <>
          <dt>Repair</dt>
          <dd>
            {repair.steps > 0 || repair.fallback ? `${counted(repair.steps, 'step')}.` : 'No step was needed.'}{' '}
            <span class="quiet">
              A step mends{' '}
              {method === 'schedule' ? '3-cycles in the cover' : 'pairs that the cover has both ways round'}, at no
              extra cost.
            </span>
          </dd>
        </>
      )}
    </>
  );
}

function Weights(): VNode {
  const { answer, value } = useAnswer('fas/weights', NO_PARAMS);
  return (
    <div class="block">
      <h2>The weights</h2>
      {value ? (
        <WeightFacts report={value} />
      ) : answer ? (
        <Unanswered answer={answer} />
      ) : (
        <p class="quiet">Examining…</p>
      )}
    </div>
  );
}

function WeightFacts({ report: { hemimetric, probability, leastK, reason } }: { report: WeightsReport }): VNode {
  const facts = [
    hemimetric
      ? ['Triangle inequality', 'Holds.', 'No arc is heavier than a detour through a third vertex.']
      : ['Triangle inequality', 'Does not hold.', 'Some arc is heavier than a detour through a third vertex.'],
    probability
      ? ['Probability constraints', 'Hold.', 'The two weights of every pair add up to 1.']
      : ['Probability constraints', 'Do not hold.', 'The two weights of a pair do not always add up to 1.'],
    leastK === null
      ? ['k-gonal inequalities', 'No least k to give.', reason]
      : [
          'k-gonal inequalities',
          `The least k is ${amount(leastK)}.`,
          `No arc is heavier than a path of ${amount(leastK)} vertices between its ends.`,
        ],
  ];
  return (
    <dl data-testid="weights">
      {facts.map(([term, finding, meaning]) => (
        <>
          <dt>{term}</dt>
          <dd>
            {finding} <span class="quiet">{meaning}</span>
          </dd>
        </>
      ))}
    </dl>
  );
}
