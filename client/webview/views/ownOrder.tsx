import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Score } from '../../../server/src/protocol';
import { showNumber, counted, difference } from '../../../server/src/result/wording';
import { useAnswer } from '../host';
import { fitted, moved } from '../orders';
import { Name, placeColumn, shiftColumn } from '../parts/cells';
import { Icon, IconButton } from '../parts/icon';
import { Unanswered } from '../parts/notice';
import { RuleList } from '../parts/ruleList';
import { VirtualTable } from '../parts/table';
import type { ViewProps } from '../viewProps';

export function OwnOrderView(props: ViewProps): VNode {
  const { result, places, vertexNamed, selected, selectVertex, choices, choose } = props;
  const { names } = result;
  const [order, setOrder] = useState<readonly number[]>(() =>
    fitted(choices.ownOrder ?? [], result.order, vertexNamed),
  );
  const { answer, value: score } = useAnswer(
    'fas/score',
    useMemo(() => ({ order }), [order]),
  );
  const offenders = useMemo(
    () => new Set(score?.broken.items.flatMap(({ first, second }) => [first, second])),
    [score],
  );
  const row = order.indexOf(selected[0]);
  const changed = order.some((vertex, place) => vertex !== result.order[place]);

  const move = (from: number, to: number): void => {
    const next = moved(order, from, to);
    setOrder(next);
    choose({ ownOrder: next.map((vertex) => names[vertex]) });
  };
  const reset = (): void => {
    setOrder(result.order);
    choose({ ownOrder: null });
  };
  const nameCell = (place: number): VNode => (
    <span class="group">
      <Icon name="grip" />
      <Name name={names[order[place]]} />
      {offenders.has(order[place]) && (
        <span role="img" aria-label="in a broken rule" title="In a broken rule">
          <Icon name="error" />
        </span>
      )}
    </span>
  );
  return (
    <>
      <div class="toolbar single">
        <div class="own-score" role="status" data-testid="own-cost">
          {score && <OwnCost score={score} solvedCost={result.cost} />}
        </div>
        <div class="group">
          <IconButton icon="up" label="Move up" enabled={row > 0} onClick={() => move(row, row - 1)} />
          <IconButton
            icon="down"
            label="Move down"
            enabled={row >= 0 && row < order.length - 1}
            onClick={() => move(row, row + 1)}
          />
          <button class="plain" aria-disabled={!changed} onClick={reset}>
            Reset
          </button>
        </div>
      </div>
      <Unanswered answer={answer} />
      <VirtualTable
        label="Your order. Alt with an arrow key moves the selected name."
        count={order.length}
        selected={row}
        onSelect={(place, how) => selectVertex(order[place], how)}
        onMove={move}
        columns={[
          placeColumn(order.length, (place) => place),
          { title: 'Name', width: 'minmax(0, 1fr)', cell: nameCell },
          shiftColumn(order.length, (place) => places[order[place]] - place),
        ]}
      />
      {score && score.broken.count > 0 && (
        <div class="block">
          <h2>Broken rules</h2>
          <RuleList {...props} rules={score.broken} />
        </div>
      )}
      <p class="footnote">
        Drag a name, or select it and press <kbd>Alt</kbd> with <kbd>↑</kbd> or <kbd>↓</kbd>.
      </p>
    </>
  );
}

/** Always two lines, so that the rows under a drag do not shift. */
function OwnCost({ score: { cost, broken }, solvedCost }: { score: Score; solvedCost: number }): VNode {
  const extra = difference(cost, solvedCost);
  const comparison = extra === 0 ? 'Same as' : `${showNumber(Math.abs(extra))} ${extra > 0 ? 'more' : 'less'} than`;
  return (
    <>
      <p class="lead">
        Your order costs <strong>{showNumber(cost)}</strong>
      </p>
      {broken.count > 0 ? (
        <p title={`${comparison} the result`}>
          <Icon name="error" /> Breaks {counted(broken.count, 'rule')}.{' '}
          <span class="quiet">{comparison} the result.</span>
        </p>
      ) : (
        <p class="quiet">{comparison} the result.</p>
      )}
    </>
  );
}
