import { Fragment, type VNode } from 'preact';
import type { SolveResult } from '../../../../server/src/protocol';
import type { Cut } from '../../../../server/src/result/cuts';
import { showNumber, difference } from '../../../../server/src/result/wording';
import { sendToHost } from '../../host';
import { Name } from '../../parts/cells';
import { ELIDED, cycleOf } from './sketch';

/** The arc that the user last chose to keep. It outlives the view, because its cost comes with the next result. */
let kept: { from: string; to: string; before: SolveResult; after?: SolveResult } | undefined;

/** The selected cut's cycle, and a button to keep the arc instead. */
export function CutDetail({ result, cut }: { result: SolveResult; cut: Cut }): VNode {
  const { names } = result;
  const keep = (): void => {
    kept = { from: names[cut.from], to: names[cut.to], before: result };
    sendToHost({ type: 'addRule', first: kept.from, second: kept.to, solves: true });
  };
  return (
    <div class="cut-detail">
      <p class="lines" data-testid="cycle">
        <span class="quiet">Cutting it breaks the cycle </span>
        {[cut.from, ...cycleOf(cut)].map((vertex, index) => (
          <Fragment key={index}>
            {index > 0 && <span class={index === 1 ? 'cut-arrow' : 'quiet'}> → </span>}
            {vertex === ELIDED ? (
              '…'
            ) : (
              <button class="link" onClick={() => sendToHost({ type: 'open', name: names[vertex] })}>
                <bdi>{names[vertex]}</bdi>
              </button>
            )}
          </Fragment>
        ))}
      </p>
      <button title="Write a rule that this arc must stay, and solve again" onClick={keep}>
        Keep this arc
      </button>
    </div>
  );
}

/** What keeping an arc has cost, under the first result that has its rule. */
export function CostOfKeeping({ result }: { result: SolveResult }): VNode | null {
  if (!kept || result === kept.before) return null;
  const { from, to, before } = kept;
  const { names, rules, cost } = result;
  kept.after ??= result;
  const hasRule = rules.items.some(({ first, second }) => names[first] === from && names[second] === to);
  if (kept.after !== result || !hasRule) return null;
  const extra = difference(cost, before.cost);
  const change = extra === 0 ? 'nothing' : `${showNumber(Math.abs(extra))} ${extra > 0 ? 'more' : 'less'}`;
  const isProven = before.status === 'optimal' && result.status === 'optimal';
  return (
    <p role="status" data-testid="cost-of-keeping">
      Keeping <Name name={from} /> → <Name name={to} /> costs <strong>{change}</strong>
      {extra === 0 ? ': other cuts cost the same' : `: ${showNumber(cost)} instead of ${showNumber(before.cost)}`}
      {isProven ? '.' : '. These costs are not proven optimal.'}
    </p>
  );
}
