/** The part of the Ranking view that gives each vertex's first and last place over all optimal orders. */
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Places } from '../../../server/src/protocol';
import { exactSpan, placeSpan, placesSummary } from '../../../server/src/result/places';
import { showNumber } from '../../../server/src/result/wording';
import { foundBy } from '../../src/panel/messages';
import { sendToHost } from '../host';
import { numberColumn } from '../parts/cells';
import { StopLink } from '../parts/controls';
import { Busy, Unanswered } from '../parts/notice';
import type { TableColumn } from '../parts/table';
import type { ViewProps } from '../viewProps';

/** Each vertex can take two solves, so with more vertices than this the search starts only on a click. */
const MOST_UNASKED = 200;

function findPlaces(): void {
  sendToHost({ type: 'startQuestion', name: 'places' });
}

/** Starts the search once the order is known not to be the only best one, and shows its progress. */
export function ExactPlaces({ result, longQuestions: { optima, places } }: ViewProps): VNode | null {
  const rivals = foundBy(optima);
  const isTied = rivals !== undefined && (rivals.orders.length > 1 || rivals.cutShort === 'cap');
  const startsUnasked = isTied && !places && result.names.length <= MOST_UNASKED;
  useEffect(() => {
    if (startsUnasked) findPlaces();
  }, [startsUnasked]);
  if (!isTied) return null;

  const found = foundBy(places);
  if (startsUnasked || places?.running) {
    const settled = found
      ? `: ${showNumber(found.exact.filter(Boolean).length)} of ${showNumber(found.exact.length)}`
      : '';
    return (
      <Busy>
        Finding each name's range of places{settled}… <StopLink only="places">Stop</StopLink>
      </Busy>
    );
  }
  const isOpen = !found || found.cutShort === 'stopped' || found.cutShort === 'time-limit';
  return (
    <>
      <Unanswered answer={places?.answer} />
      <p data-testid="places">
        {found && `${placesSummary(found)} `}
        {isOpen && (
          <button class="link" onClick={findPlaces}>
            {places ? 'Try again' : 'Find the first and last place of each name over all best orders'}
          </button>
        )}
      </p>
    </>
  );
}

export function rangeColumn(
  places: Places | undefined,
  vertexAt: (row: number) => number,
  needs: number,
): TableColumn | undefined {
  if (!places) return undefined;
  const { first, last, exact } = places;
  const cell = (row: number): VNode => {
    const vertex = vertexAt(row);
    const moves = first[vertex] < last[vertex];
    return moves && exact[vertex] ? (
      <strong>{placeSpan(first[vertex], last[vertex])}</strong>
    ) : (
      <span class="soft">{exactSpan(places, vertex)}</span>
    );
  };
  const widest = `${showNumber(first.length)}–${showNumber(first.length)}${exact.every(Boolean) ? '' : ' wider'}`;
  return {
    ...numberColumn('Range', widest, cell),
    hint: 'The first and the last place that it takes in any best order',
    needs,
  };
}
