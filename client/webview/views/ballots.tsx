import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { showNumber, condorcet, counted, roughly } from '../../../server/src/result/wording';
import { useAnswer } from '../host';
import { Bar, longest, nameColumn, numberColumn } from '../parts/cells';
import { Busy, Unanswered } from '../parts/notice';
import { VirtualTable } from '../parts/table';
import type { ViewProps } from '../viewProps';

export function BallotsView({ result, selection, select }: ViewProps): VNode {
  const params = useMemo(() => ({ order: result.order }), [result]);
  const { answer, value: report } = useAnswer('fas/ballots', params);
  if (!report) return answer ? <Unanswered answer={answer} /> : <Busy>Comparing the ballots…</Busy>;

  const { items, count } = report.ballots;
  const mostPairs = longest(items.map((ballot) => ballot.pairs));
  const named = items.some(({ name }) => name !== undefined);
  return (
    <>
      <div>
        <p class="lead">{condorcet(report, result)}</p>
        <p class="quiet">
          {counted(report.voters, 'voter')}. On average, this order reverses {roughly(report.meanDistance)} of the pairs
          that a voter ranks.
          {items.length < count &&
            ` Only the ${showNumber(items.length)} of ${showNumber(count)} ballots that differ most are listed.`}
        </p>
      </div>
      <VirtualTable
        label="Ballots, farthest from the order first"
        count={items.length}
        selected={selection?.kind === 'ballot' ? items.findIndex(({ index }) => index === selection.index) : -1}
        onSelect={(row, how) => select({ kind: 'ballot', index: items[row].index }, how)}
        columns={[
          named && nameColumn('Label', (row) => items[row].name ?? '', 'ballot-label'),
          { ...nameColumn('Ballot', (row) => items[row].label), ...(named && { width: 'minmax(0, 2fr)', needs: 400 }) },
          report.voters > count &&
            numberColumn('Voters', showNumber(report.voters), (row) => showNumber(items[row].count)),
          {
            ...numberColumn('Reversed', `${mostPairs} of ${mostPairs}`, (row) => (
              <>
                {showNumber(items[row].distance)} <span class="soft">of {showNumber(items[row].pairs)}</span>
              </>
            )),
            hint: 'The pairs that the ballot ranks one way and this order the other',
          },
          {
            title: 'Distance',
            width: '16%',
            needs: 480,
            cell: (row) => <Bar share={items[row].distance / items[row].pairs} />,
          },
        ]}
      />
    </>
  );
}
