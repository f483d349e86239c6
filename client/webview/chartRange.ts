import type { HistoryPoint } from '../../server/src/protocol';

/** The share of the time whose first rough orders and bounds may lie off the chart. */
const OPENING = 0.2;

/** The values that the chart spans. If it spanned the first rough ones too, the rest would be two flat lines. */
export function chartRange(history: readonly HistoryPoint[]): [low: number, high: number] {
  const last = history[history.length - 1];
  const settled = history.findLastIndex(
    ({ seconds, cost, lowerBound }) => seconds <= OPENING * last.seconds && cost > (lowerBound || last.cost),
  );
  const shown = history.slice(Math.max(0, settled));
  const most = shown[0].cost;
  const least = shown.find(({ lowerBound }) => lowerBound > 0)?.lowerBound ?? last.cost;
  const padding = (most - least || most || 1) * 0.15;
  return [Math.max(0, least - padding), most + padding];
}
