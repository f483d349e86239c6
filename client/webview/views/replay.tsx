import type { VNode } from 'preact';
import type { OrderedPair, RepairStep } from '../../../server/src/protocol';
import { showNumber, bound, shorten } from '../../../server/src/result/wording';
import { useRemembered } from '../memory';
import { Name } from '../parts/cells';
import { Stepper } from '../parts/controls';
import { useViewport } from '../parts/viewport';
import { arcItem, type ViewProps } from '../viewProps';

const MOST_DRAWN = 10;
const MOST_LISTED = 12;
const HEIGHT = 220;

/** The repair, one step at a time. */
export function Replay(props: ViewProps & { log: readonly RepairStep[]; steps: number }): VNode {
  const { log, steps, result } = props;
  const [index, setIndex] = useRemembered(props.memory, 'repairStep');
  const step = log[index];
  const ofJobs = step.set === 'opposite';
  const [a, c, b] = step.triple.map((vertex) => <Name key={vertex} name={result.names[vertex]} />);
  return (
    <div class="block">
      <div class="toolbar">
        <h2>The repair, step by step</h2>
        <Stepper noun="Step" index={index} count={log.length} onStep={setIndex} />
      </div>
      {log.length < steps && (
        <p class="quiet">
          Only the first {showNumber(log.length)} of {showNumber(steps)} steps were kept.
        </p>
      )}
      <StepPicture step={step} names={result.names} />
      <dl>
        <dt>{ofJobs ? 'One 3-cycle' : 'Basic triple'}</dt>
        <dd>
          {a}, {c}, {b}.{' '}
          <span class="quiet">
            The step mends every {ofJobs ? '3-cycle' : 'basic triple'} with <Name name={result.names[step.vertex]} />
            {!ofJobs && `, and reverses its set ${step.set}`}.
          </span>
        </dd>
        <dt>{ofJobs ? 'All 3-cycles' : 'Contradicting pairs'}</dt>
        <dd>
          {showNumber(step.contradictionsBefore)} before, {showNumber(step.contradictionsAfter)} after.
          {step.contradicting.length > 0 && <Pairs {...props} pairs={step.contradicting} sign="⇄" />}
        </dd>
        {!ofJobs && (
          <>
            <dt>Dropped</dt>
            <dd>
              <Pairs {...props} pairs={step.dropped} sign="→" />
            </dd>
          </>
        )}
        <dt>Reversed</dt>
        <dd>
          <Pairs {...props} pairs={step.reversed} sign="→" />
        </dd>
        <dt>Cost</dt>
        <dd>
          {bound(step.costBefore)} before, {bound(step.costAfter)} after.
        </dd>
      </dl>
      <p class="footnote">
        Here an arrow says that the cover puts one name ahead of the other, as it stood before the step.
      </p>
    </div>
  );
}

function Pairs({
  pairs,
  sign,
  result: { names },
  select,
}: ViewProps & { pairs: readonly OrderedPair[]; sign: string }): VNode {
  return (
    <ul class="pairs">
      {pairs.length === 0 && <li class="quiet">None</li>}
      {pairs.slice(0, MOST_LISTED).map(([ahead, behind], index) => (
        <li key={index}>
          {/* Putting one ahead pays for the arc from the other, so that is the line to show. */}
          <button class="link" onClick={() => select(arcItem(names, { from: behind, to: ahead }), 'show')}>
            <Name name={names[ahead]} /> {sign} <Name name={names[behind]} />
          </button>
        </li>
      ))}
      {pairs.length > MOST_LISTED && <li class="quiet">and more</li>}
    </ul>
  );
}

/** The pairs of the cover that a step is about: those of its triple and its contradictions, and those it changes. */
function pairsByChange(step: RepairStep): { kind: string; text: string; pairs: readonly OrderedPair[] }[] {
  const [a, c, b] = step.triple;
  const bothWays = step.contradicting.flatMap(([i, j]): OrderedPair[] => [
    [i, j],
    [j, i],
  ]);
  const standing: OrderedPair[] = [[a, c], [c, b], [b, a], ...bothWays];
  const unchanged = new Map(standing.map((pair) => [String(pair), pair]));
  for (const pair of [...step.dropped, ...step.reversed]) unchanged.delete(String(pair));
  return [
    { kind: 'kept', text: 'Stays', pairs: [...unchanged.values()] },
    { kind: 'dropped', text: 'Dropped', pairs: step.dropped },
    { kind: 'reversed', text: 'Reversed', pairs: step.reversed },
  ].filter(({ pairs }) => pairs.length > 0);
}

/** The vertices that the step touches, on a circle, with its triple shaded. */
function StepPicture({ step, names }: { step: RepairStep; names: readonly string[] }): VNode {
  const [ref, { width }] = useViewport();
  const involved = [...new Set([step.triple, step.reversed, step.dropped].flat(2))];
  const vertices = involved.slice(0, MOST_DRAWN).sort((a, b) => a - b);
  const radius = Math.min(HEIGHT / 2 - 24, width / 4);
  const pointOf = (vertex: number, distance = radius): [number, number] => {
    const angle = (2 * Math.PI * vertices.indexOf(vertex)) / vertices.length;
    return [width / 2 + distance * Math.sin(angle), HEIGHT / 2 - distance * Math.cos(angle)];
  };
  const arrows = (kind: string, pairs: readonly OrderedPair[]): VNode[] =>
    pairs
      .filter((pair) => pair.every((vertex) => vertices.includes(vertex)))
      .map(([from, to]) => <Arrow key={`${kind} ${from} ${to}`} kind={kind} from={pointOf(from)} to={pointOf(to)} />);
  const kinds = pairsByChange(step);
  return (
    <div ref={ref} class="step">
      <svg width={width} height={HEIGHT} role="img" aria-label="The pairs of this step, which are listed below">
        <polygon class="triple" points={step.triple.map((vertex) => pointOf(vertex)).join(' ')} />
        {kinds.map(({ kind, pairs }) => arrows(kind, pairs))}
        {vertices.map((vertex) => {
          const [[x, y], [labelX, labelY]] = [pointOf(vertex), pointOf(vertex, radius + 13)];
          const anchor = Math.abs(x - width / 2) < 1 ? 'middle' : x > width / 2 ? 'start' : 'end';
          return (
            <g key={vertex} class={vertex === step.vertex ? 'pivot' : ''}>
              <circle cx={x} cy={y} r={vertex === step.vertex ? 6 : 4} />
              <text x={labelX} y={labelY} text-anchor={anchor}>
                {shorten(names[vertex], Math.floor((width / 2 - radius - 13) / 7))}
              </text>
            </g>
          );
        })}
      </svg>
      <ul class="legend">
        {kinds.map(({ kind, text }) => (
          <li key={kind}>
            <svg class={`bow ${kind}`} width="20" height="10" aria-hidden="true">
              <path class="line" d="M0 5h20" />
            </svg>
            {text}
          </li>
        ))}
        <li>Shaded: the triple</li>
        {involved.length > vertices.length && (
          <li>
            Only {MOST_DRAWN} of {showNumber(involved.length)} vertices are drawn
          </li>
        )}
      </ul>
    </div>
  );
}

/** It keeps to its own side of the line, so that a pair can have an arrow each way. */
function Arrow({ kind, from, to }: { kind: string; from: [number, number]; to: [number, number] }): VNode {
  const [across, down] = [to[0] - from[0], to[1] - from[1]];
  const tip = Math.hypot(across, down) - 10;
  return (
    <g
      class={`bow ${kind}`}
      transform={`translate(${from.join(' ')}) rotate(${(Math.atan2(down, across) * 180) / Math.PI})`}
    >
      <path class="line" d={`M10 4H${tip - 7}`} />
      <path class="head" d={`M${tip} 4l-8 -3.5v7z`} />
    </g>
  );
}
