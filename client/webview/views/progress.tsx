import type { VNode } from 'preact';
import type { HistoryPoint, SolveResult } from '../../../server/src/protocol';
import { ticks } from '../../../server/src/result/geometry';
import { showNumber, bound, duration } from '../../../server/src/result/wording';
import { chartRange } from '../chartRange';
import { clamp, useViewport } from '../parts/viewport';

const TOP = 10;
const BOTTOM = 26;
const RIGHT = 18;

export function ProgressView({ result }: { result: SolveResult }): VNode {
  const found = result.history.find(({ cost }) => cost <= result.cost);
  return (
    <>
      <p>
        {found && `An order of this cost was found in ${duration(found.seconds)}. `}
        The solve took {duration(result.seconds)}.{' '}
        <span class="quiet">An order is proven optimal when the two lines meet.</span>
      </p>
      <ProgressChart history={result.history} />
    </>
  );
}

/** The best cost and the lower bound over time, as steps. */
export function ProgressChart({ history }: { history: readonly HistoryPoint[] }): VNode {
  const [ref, { width, height }] = useViewport();
  const last = history[history.length - 1];
  // A bound of 0 says nothing.
  const bounded = history.filter(({ lowerBound }) => lowerBound > 0);
  const [low, high] = chartRange(history);
  const levels = ticks(low, high, clamp(height / 40, 3, 7));
  const left = 12 + 7 * Math.max(1, ...levels.map((level) => showNumber(level).length));
  const x = (seconds: number): number => left + ((width - left - RIGHT) * seconds) / (last.seconds || 1);
  const y = (value: number): number =>
    clamp(TOP + ((height - TOP - BOTTOM) * (high - value)) / (high - low), -TOP, height);
  const steps = (points: readonly HistoryPoint[], key: 'cost' | 'lowerBound'): string =>
    points
      .map((point, index) => `${index === 0 ? 'M' : 'H'}${x(point.seconds)}${index === 0 ? ' ' : 'V'}${y(point[key])}`)
      .join('');
  const story = `Over ${duration(last.seconds)} the cost went from ${showNumber(history[0].cost)} to ${showNumber(last.cost)}, and the bound reached ${bound(last.lowerBound)}.`;
  return (
    <>
      <ul class="legend">
        {[
          ['cost', `Best cost ${showNumber(last.cost)}`],
          ['bound', last.lowerBound > 0 ? `Lower bound ${bound(last.lowerBound)}` : 'No lower bound above 0'],
        ].map(([kind, text]) => (
          <li key={kind}>
            <svg width="20" height="10" aria-hidden="true">
              <path class={`series ${kind}`} d="M0 5h20" />
            </svg>
            {text}
          </li>
        ))}
      </ul>
      <div ref={ref} class="chart">
        <svg width={width} height={height} role="img" aria-label={story}>
          {levels.map((level) => (
            <g key={level}>
              <path class="grid" d={`M${left} ${y(level)}H${width - RIGHT}`} />
              <text x={left - 6} y={y(level)} text-anchor="end">
                {showNumber(level)}
              </text>
            </g>
          ))}
          {ticks(0, last.seconds, clamp(width / 90, 2, 8)).map((seconds) => (
            <text key={seconds} x={x(seconds)} y={height - BOTTOM / 2} text-anchor="middle">
              {showNumber(seconds)} s
            </text>
          ))}
          {/* It cuts off what lies beyond the scale. */}
          <svg width={width} height={Math.max(0, height - BOTTOM + 1)}>
            <path class="series bound" d={steps(bounded, 'lowerBound')} />
            <path class="series cost" d={steps(history, 'cost')} />
          </svg>
          {bounded.length > 0 && <circle class="now bound" cx={x(last.seconds)} cy={y(last.lowerBound)} r="3" />}
          <circle class="now cost" cx={x(last.seconds)} cy={y(last.cost)} r="3" />
        </svg>
      </div>
    </>
  );
}
