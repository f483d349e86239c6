import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Comparison, RankingMethod } from '../../../server/src/protocol';
import { RANKING_METHODS, rankingMethodTitle } from '../../../server/src/result/comparison';
import { placesIn } from '../../../server/src/problem/problem';
import { showNumber, difference } from '../../../server/src/result/wording';
import { foundBy } from '../../src/panel/messages';
import { sendToHost } from '../host';
import { Name, nameColumn, placeColumn } from '../parts/cells';
import { StopLink } from '../parts/controls';
import { Busy, Unanswered } from '../parts/notice';
import { type TableColumn, ROW, VirtualTable } from '../parts/table';
import type { ViewProps } from '../viewProps';

/** For a drawing too narrow for the ranking methods' titles. */
const SHORT_TITLES: Record<RankingMethod, string> = {
  optimal: 'Best',
  borda: 'Bor',
  copeland: 'Cop',
  schulze: 'Sch',
  'ranked-pairs': 'RP',
  'bradley-terry': 'BT',
};

/** A line that crosses more rows than this is faint, or a few would hide all the others. */
const NEAR = 10;

/** The orders that other ranking methods give for the same evidence. */
export function OpinionsView(props: ViewProps): VNode {
  const { compare } = props.longQuestions;
  useEffect(() => {
    if (!compare) sendToHost({ type: 'startQuestion', name: 'compare' });
  }, [compare]);
  const comparison = foundBy(compare);
  if (comparison) return <Compared {...props} {...comparison} />;
  if (compare?.answer) return <Unanswered answer={compare.answer} />;
  return (
    <Busy>
      Ranking by the other methods… <StopLink only="compare">Stop</StopLink>
    </Busy>
  );
}

function Compared({ result, rules, skipped, places, selected, selectVertex }: ViewProps & Comparison): VNode {
  const { names, order, status } = result;
  const byMethod = useMemo(() => rules.map((opinion) => placesIn(opinion.order)), [rules]);
  const titles = rules.map(({ rule }) => rankingMethodTitle(rule, status));
  const across = (index: number): string => `${(100 * (index + 0.5)) / rules.length}%`;
  const placesOf = (vertex: number): number[] => byMethod.map((its) => its[vertex]);
  const inWords = (vertex: number): string =>
    placesOf(vertex)
      .map((place, index) => `${titles[index]} ${showNumber(place + 1)}`)
      .join(', ');
  const lines: TableColumn = {
    title: 'Place by each ranking method',
    kind: 'drawing',
    width: 'minmax(0, 3fr)',
    header: () => (
      <span class="rule-titles">
        {rules.map(({ rule }, index) => (
          <span key={rule} class="tick" style={{ left: across(index) }} title={titles[index]}>
            <span class="full">{titles[index]}</span>
            <span class="short">{SHORT_TITLES[rule]}</span>
          </span>
        ))}
      </span>
    ),
    cell: (row) => <PlaceLine row={row} places={placesOf(order[row])} label={inWords(order[row])} across={across} />,
  };
  return (
    <>
      <dl class="costs" aria-label="The cost of each ranking method's order">
        {rules.map(({ rule, cost }, index) => (
          <div key={rule} title={RANKING_METHODS[rule].idea}>
            <dt>{titles[index]}</dt>
            <dd>
              <strong>{showNumber(cost)}</strong> {index > 0 && <Extra extra={difference(cost, result.cost)} />}
            </dd>
          </div>
        ))}
      </dl>
      <VirtualTable
        label="How the places move from one ranking method to the next"
        count={order.length}
        selected={selected.length > 0 ? places[selected[0]] : -1}
        onSelect={(row, how) => selectVertex(order[row], how)}
        columns={[
          { ...placeColumn(order.length, (row) => row), needs: 400 },
          { ...nameColumn('Name', (row) => names[order[row]], 'order-name'), width: 'minmax(6em, 1fr)' },
          lines,
        ]}
      />
      <div class="block footnote">
        <p>
          {selected.length > 0 ? (
            <>
              <Name name={names[selected[0]]} />: {inWords(selected[0])}.
            </>
          ) : (
            'Each line follows one name through its place by each ranking method.'
          )}
        </p>
        {skipped.map(({ rule, reason }) => (
          <p key={rule}>{reason}</p>
        ))}
        <details>
          <summary>What each ranking method does</summary>
          <ul>
            {rules.slice(1).map(({ rule }) => (
              <li key={rule}>
                <strong>{RANKING_METHODS[rule].title}.</strong> {RANKING_METHODS[rule].idea}
              </li>
            ))}
          </ul>
        </details>
      </div>
    </>
  );
}

function Extra({ extra }: { extra: number }): VNode {
  return <span class="quiet">{extra === 0 ? 'same' : `${extra > 0 ? '+' : '−'}${showNumber(Math.abs(extra))}`}</span>;
}

interface PlaceLineProps {
  readonly row: number;
  /** The vertex's place by each ranking method. */
  readonly places: readonly number[];
  /** The same in words. */
  readonly label: string;
  across(index: number): string;
}

/** It starts in its own row and runs across the others, so only the names in view have one. */
function PlaceLine({ row, places, label, across }: PlaceLineProps): VNode {
  const down = (index: number): number => (places[index] - row + 0.5) * ROW;
  return (
    <svg class="thread" role="img" aria-label={label}>
      {places.slice(1).map((place, index) => (
        <line
          key={index}
          class={place === places[index] ? '' : Math.abs(place - places[index]) > NEAR ? 'far' : 'moving'}
          x1={across(index)}
          y1={down(index)}
          x2={across(index + 1)}
          y2={down(index + 1)}
        />
      ))}
      {places.map((place, index) => (
        <g key={index}>
          <circle cx={across(index)} cy={down(index)} />
          <text x={across(index)} y={down(index)}>
            {place + 1}
          </text>
        </g>
      ))}
    </svg>
  );
}
