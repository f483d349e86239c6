import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SolveResult } from '../../../server/src/protocol';
import {
  evidenceOf,
  groupsSentence,
  separateGroups,
  thinSentence,
  thinVertices,
} from '../../../server/src/result/meaning';
import { showNumber, counted } from '../../../server/src/result/wording';
import { foundBy } from '../../src/panel/messages';
import { useRemembered } from '../memory';
import { longest, Name, numberColumn, placeColumn, shiftColumn } from '../parts/cells';
import { SearchBox, Stepper, useNameSearch } from '../parts/controls';
import { Icon } from '../parts/icon';
import { type TableColumn, VirtualTable } from '../parts/table';
import type { ViewProps } from '../viewProps';
import { ExactPlaces, rangeColumn } from './exactPlaces';
import { resamplingColumns, ResampleControl, ResamplingNote } from './resampling';

/** In pixels. Other columns are left out to make this much room for the intervals of a resampling. */
const ROOM_FOR_INTERVALS = 400;

export function RankingView(props: ViewProps): VNode {
  const { result, longQuestions, places, memory, selected, selectVertex } = props;
  const { names, totals, groups } = result;
  const [which, setWhich] = useRemembered(memory, 'bestOrder');
  const search = useNameSearch(names, useRemembered(memory, 'nameQuery'));
  const orders = foundBy(longQuestions.optima)?.orders ?? [];
  const order = orders[which] ?? result.order;
  const rows = useMemo(
    () => [...order.keys()].filter((place) => search.matches(order[place])),
    [order, search.matches],
  );
  const widest = useMemo(
    () => ({ out: longest(totals.out), in: longest(totals.in), broken: longest(totals.broken) }),
    [totals],
  );
  const thin = useMemo(() => new Set(thinVertices(result)), [result]);
  if (names.length === 0) return <p class="quiet">The file has no vertices yet, so there is nothing to order.</p>;

  const vertexAt = (row: number): number => order[rows[row]];
  const intervals = resamplingColumns(foundBy(longQuestions.resample), rows, order);
  const total = (title: string, kind: keyof typeof totals, hint: string, needs: number): TableColumn | false =>
    result.arcs.count > 0 && {
      ...numberColumn(title, widest[kind], (row) => showNumber(totals[kind][vertexAt(row)])),
      hint,
      needs: needs + (intervals.length > 0 ? ROOM_FOR_INTERVALS : 0),
    };
  const nameCell = (row: number): VNode => (
    <span class="group">
      <Name name={names[vertexAt(row)]} testId="order-name" />
      {thin.has(vertexAt(row)) && <ThinMark weight={evidenceOf(result, vertexAt(row))} />}
      {groups && groups[vertexAt(row)] > 0 && (
        <span class="soft aside" title="Nothing compares it with the names of other groups">
          group {showNumber(groups[vertexAt(row)] + 1)}
        </span>
      )}
    </span>
  );
  return (
    <>
      <div class="toolbar">
        <SearchBox search={search} found={rows.length} total={names.length} />
        {orders.length > 1 && <Stepper noun="Best order" index={which} count={orders.length} onStep={setWhich} />}
        {result.arcs.count > 0 && <ResampleControl {...props} />}
      </div>
      <ResamplingNote {...props} />
      <VirtualTable
        label="Ranking"
        count={rows.length}
        selected={rows.findIndex((place) => order[place] === selected[0])}
        onSelect={(row, how) => selectVertex(vertexAt(row), how)}
        columns={[
          placeColumn(names.length, (row) => rows[row]),
          { title: 'Name', width: 'minmax(7em, 1.3fr)', cell: nameCell },
          which > 0 && shiftColumn(names.length, (row) => places[vertexAt(row)] - rows[row]),
          rangeColumn(foundBy(longQuestions.places), vertexAt, intervals.length > 0 ? 480 : 0),
          ...intervals,
          total('For', 'out', 'The total weight of the evidence that puts it ahead of others', 440),
          total('Against', 'in', 'The total weight of the evidence that puts others ahead of it', 440),
          which === 0 &&
            total('Broken', 'broken', 'The weight of the evidence about it that this order goes against', 560),
        ]}
      />
      <div class="block footnote">
        <ExactPlaces {...props} />
        <Caveats result={result} />
      </div>
    </>
  );
}

function ThinMark({ weight }: { weight: number }): VNode {
  const meaning = `Little evidence: its arcs weigh ${showNumber(weight)} in all`;
  return (
    <span role="img" aria-label={meaning} title={meaning}>
      <Icon name="thin" />
    </span>
  );
}

/** Warnings of names with little evidence and of groups that nothing compares. Each unfolds to its details. */
function Caveats({ result }: { result: SolveResult }): VNode {
  const { thin, groups } = useMemo(
    () => ({
      thin: { count: thinVertices(result).length, sentence: thinSentence(result) },
      groups: { count: separateGroups(result).length, sentence: groupsSentence(result) },
    }),
    [result],
  );
  return (
    <>
      {thin.sentence && (
        <details>
          <summary>
            <Icon name="thin" /> {counted(thin.count, 'name rests', 'names rest')} on little evidence
          </summary>
          <p>{thin.sentence}</p>
        </details>
      )}
      {groups.sentence && (
        <details>
          <summary>{showNumber(groups.count)} groups are never compared with each other</summary>
          <p>{groups.sentence}</p>
        </details>
      )}
    </>
  );
}
