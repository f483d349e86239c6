/** The part of the Ranking view that says how firm the places are. */
import type { VNode } from 'preact';
import type { Resampling, Stretch } from '../../../server/src/protocol';
import { placeSpan, resamplingSummary } from '../../../server/src/result/places';
import { percent } from '../../../server/src/result/meaning';
import { showNumber } from '../../../server/src/result/wording';
import { foundBy } from '../../src/panel/messages';
import { sendToHost } from '../host';
import { axisColumn, MOST_ON_ONE_AXIS } from '../parts/axis';
import { numberColumn } from '../parts/cells';
import { Busy, Unanswered } from '../parts/notice';
import type { TableColumn } from '../parts/table';
import type { ViewProps } from '../viewProps';

/** One button starts and stops, so that the keyboard's focus stays on it. */
export function ResampleControl({ longQuestions: { resample } }: ViewProps): VNode {
  const running = resample?.running;
  return (
    <button
      title={running ? undefined : 'Resample the voters or results, and see how far each place moves'}
      onClick={() =>
        sendToHost(running ? { type: 'stop', only: 'resample' } : { type: 'startQuestion', name: 'resample' })
      }
    >
      {running ? 'Stop resampling' : 'How firm is it?'}
    </button>
  );
}

export function ResamplingNote({ result, longQuestions: { resample } }: ViewProps): VNode | null {
  if (!resample) return null;
  const { running, answer } = resample;
  const found = foundBy(resample);
  if (running && !found) return <Busy>Resampling…</Busy>;
  if (running && found) {
    return (
      <p class="group quiet">
        <progress aria-label="Resamples solved" value={found.done} max={found.wanted} />
        {showNumber(found.done)} of {showNumber(found.wanted)} resamples solved
      </p>
    );
  }
  const note = found ? resamplingSummary(found, result.sample) : answer?.kind === 'refused' && answer.message;
  if (!note) return <Unanswered answer={answer} />;
  return (
    <p class="footnote" role="status" data-testid="resampling">
      {note}
    </p>
  );
}

/** Each row's interval as a bar with a dot at its place, and in figures. `rows` are places in `order`. */
export function resamplingColumns(
  resampling: Resampling | undefined,
  rows: readonly number[],
  order: readonly number[],
): TableColumn[] {
  if (!resampling || resampling.done === 0) return [];
  const { low, high, firstShare } = resampling;
  const spanAt = (row: number): string => placeSpan(low[order[rows[row]]], high[order[rows[row]]]);
  // The axis counts places from 1, and each place is a cell of width 1 around its number.
  const range = ({ start, end }: Stretch): [number, number] => {
    if (order.length <= MOST_ON_ONE_AXIS || start === end) return [0.5, order.length + 0.5];
    const ends = rows.slice(start, end).flatMap((place) => [place, low[order[place]], high[order[place]]]);
    return [Math.min(...ends) + 0.5, Math.max(...ends) + 1.5];
  };
  const draw = (row: number, at: (value: number) => number): VNode => {
    const vertex = order[rows[row]];
    const [left, right] = [at(low[vertex] + 0.5), at(high[vertex] + 1.5)];
    return (
      <>
        <span class="interval" style={{ left: `${left}%`, width: `${right - left}%` }} />
        <span class="dot" style={{ left: `${at(rows[row] + 1)}%` }} />
      </>
    );
  };
  const first = (row: number): string => {
    const share = firstShare[order[rows[row]]];
    return share > 0 ? percent(share) : '';
  };
  return [
    axisColumn({ title: 'Interval', whole: true, range, describe: (row) => `Places ${spanAt(row)}`, draw }),
    {
      ...numberColumn('95%', `${showNumber(order.length)}–${showNumber(order.length)}`, spanAt),
      hint: 'The central 95% of its places in the resamples',
      needs: 480,
    },
    { ...numberColumn('First', '99.9%', first), hint: 'The share of the resamples in which it comes first' },
  ];
}
