import type { VNode } from 'preact';
import type { WeightsReport } from '../../../server/src/protocol';
import { showNumber } from '../../../server/src/result/wording';
import { runCommand, useAnswer } from '../host';
import { type Fact, HOW_IT_WORKS, runFacts } from '../methodFacts';
import { Busy, NoticeBox, Unanswered } from '../parts/notice';
import type { ViewProps } from '../viewProps';
import { Replay } from './replay';

const NO_PARAMS = {};

export function MethodView(props: ViewProps): VNode {
  const { result } = props;
  const { method, repair, coverSolved, arcs, has, names } = result;
  const { answer, value: weights } = useAnswer('fas/weights', arcs.count > 0 ? NO_PARAMS : undefined);
  const canCover = weights?.hemimetric && !has.jobs && !(method === 'cover' && coverSolved);
  return (
    <div class="prose" tabIndex={0} role="group" aria-label="How the result was reached">
      <div class="block">
        <h2>Method</h2>
        <p>
          <code>{method}</code> {HOW_IT_WORKS[method]}.{' '}
          <button class="link" onClick={() => runCommand('fas.solveWithMethod')}>
            Solve with another method…
          </button>
        </p>
        <Facts facts={runFacts(result)} />
        {repair?.fallback && (
          <NoticeBox kind="warning">
            The fractional repair stalled, so its fallback finished the work. The result is still valid.
          </NoticeBox>
        )}
      </div>
      {repair && repair.log.length > 0 && <Replay {...props} log={repair.log} steps={repair.steps} />}
      {canCover && <CoverOffer {...props} />}
      {arcs.count > 0 && (
        <div class="block">
          <h2>The weights</h2>
          {!answer && <Busy>Checking the weights…</Busy>}
          <Unanswered answer={answer} />
          {weights && <WeightFacts report={weights} size={names.length} />}
        </div>
      )}
    </div>
  );
}

function Facts({ facts, testId }: { facts: readonly Fact[]; testId?: string }): VNode {
  return (
    <dl data-testid={testId}>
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

function CoverOffer({ result: { overruled } }: ViewProps): VNode {
  return (
    <div class="block">
      <h2>Covering and repair</h2>
      <p>
        These weights satisfy the triangle inequality, so Mastrolilli's method applies: the HiGHS solver finds a
        cheapest cover of the short cycles, and a repair turns it into an order that costs no more.
        {overruled?.count === 0 && ' Here no majority is overruled, so HiGHS may have nothing to do.'}
      </p>
      <div>
        <button onClick={() => runCommand('fas.solve', 'cover')}>Cover on HiGHS, then repair</button>
      </div>
    </div>
  );
}

function WeightFacts({ report, size }: { report: WeightsReport; size: number }): VNode {
  const { hemimetric, probability, leastK, reason } = report;
  const facts: Fact[] = [
    hemimetric
      ? ['Triangle inequality', 'Holds.', 'No arc is heavier than a detour through a third vertex.']
      : ['Triangle inequality', 'Does not hold.', 'Some arc is heavier than a detour through a third vertex.'],
    probability
      ? ['Probability constraints', 'Hold.', 'The two weights of every pair add up to 1.']
      : ['Probability constraints', 'Do not hold.', 'The two weights of a pair do not always add up to 1.'],
    leastK === null
      ? ['k-gonal inequalities', 'The least k is not known.', reason]
      : [
          'k-gonal inequalities',
          `The least k is ${showNumber(leastK)}.`,
          leastK > size
            ? 'They hold only because no path has that many vertices.'
            : `No arc is heavier than a path of ${showNumber(leastK)} vertices between its ends.`,
        ],
  ];
  return <Facts facts={facts} testId="weights" />;
}
