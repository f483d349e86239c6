import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Arc } from '../../../server/src/protocol';
import { showNumber, counted } from '../../../server/src/result/wording';
import { allBows, type Bow, bowsInView, brokenWord, byPriority, isSelected } from '../bows';
import { useAnswer } from '../host';
import { BowShapes } from '../parts/bowShapes';
import { Name } from '../parts/cells';
import { ArcsSwitch } from '../parts/controls';
import { clamp, indexAfterKey, inView, offsetToShow, spaced, useViewport } from '../parts/viewport';
import { useZoom, ZoomButtons } from '../parts/zoom';
import { useShownArcs, type ViewProps } from '../viewProps';

/** Below this many pixels a row has no room for its name, and only every few rows are labelled. */
const LABEL_HEIGHT = 20;
const CROWD = 30;

/** The order runs down the middle. Kept arcs and rules go down on its left, and broken arcs go up on its right. */
export function DiagramView(given: ViewProps): VNode {
  const props = useShownArcs(given);
  const { result, allArcs, places, selected, selectVertex, clearSelection } = props;
  const { names, order } = result;
  const id = useId();
  const [ref, viewport] = useViewport();
  const { top, width, height } = viewport;
  const cursor = selected.length > 0 ? places[selected[0]] : -1;
  const fitting = Math.max(1, height - 1) / order.length;
  const pitches = { fitting, largest: 48, initial: fitting >= LABEL_HEIGHT ? ('fit' as const) : 28 };
  const zoom = useZoom(ref, pitches, viewport, cursor < 0 ? undefined : { row: cursor + 0.5, column: 0 });
  const { pitch } = zoom;
  const visible = inView(top, height, pitch, order.length);
  const { bows, ofSelection, complete } = useBows(props);
  const { drawn, leftOut } = bowsInView(bows, places, visible);
  const highlighted = bowsInView(ofSelection, places, visible);
  const longestName = useMemo(() => names.reduce((most, name) => Math.max(most, name.length), 0), [names]);
  const longestSpan = useMemo(
    () => bows.reduce((most, { from, to }) => Math.max(most, Math.abs(places[from] - places[to])), 1),
    [bows],
  );
  const labelWidth = Math.min(34 + 7.4 * (longestName + showNumber(order.length).length), width * 0.46, 320);
  const frame = { viewport, pitch, left: (width - labelWidth) / 2, longestSpan };

  useLayoutEffect(() => {
    const element = ref.current;
    if (
      element &&
      cursor >= 0 &&
      height > 0 &&
      !selected.some((end) => places[end] > visible.start && places[end] < visible.end - 1)
    ) {
      element.scrollTop = offsetToShow(cursor, pitch, element.scrollTop, height);
    }
  }, [selected, height > 0]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = indexAfterKey(event.key, cursor, order.length, visible.end - visible.start);
    if (next !== undefined) selectVertex(order[next], 'follow');
    else if (event.key === 'Enter' && cursor >= 0) selectVertex(order[cursor], 'focus');
    else if (event.key === 'Escape') clearSelection();
    else if (!zoom.onKey(event)) return;
    event.preventDefault();
  };

  const every = Math.ceil(LABEL_HEIGHT / pitch);
  const labelled = spaced(visible, every, order.length)
    .filter((place) => cursor < 0 || Math.abs(place - cursor) >= every)
    .concat(cursor < 0 ? [] : [cursor])
    .sort((a, b) => a - b);
  const thickness = allArcs ? 'Thicker arcs are heavier' : 'Thicker arcs are larger majorities';
  const labelHeight = clamp(pitch - 5, LABEL_HEIGHT - 2, 26);
  return (
    <>
      <div class="toolbar">
        <Legend {...props} />
        <ArcsSwitch {...props} />
        <ZoomButtons zoom={zoom} />
      </div>
      <div
        ref={ref}
        class="scroller"
        role="listbox"
        tabIndex={0}
        aria-label="Arc diagram, in solved order"
        aria-activedescendant={cursor < 0 ? undefined : `${id}-${cursor}`}
        onKeyDown={onKeyDown}
        onWheel={zoom.onWheel}
      >
        <div class="sheet" style={{ height: `${order.length * pitch}px` }}>
          <svg class="pinned" width={width} height={Math.min(height, order.length * pitch)} aria-hidden="true">
            <rect class="backdrop" width={width} height={height} onClick={clearSelection} />
            <g class={ofSelection.length > 0 ? 'faded' : crowding(drawn)}>
              <BowShapes {...props} bows={drawn} frame={frame} />
            </g>
            <BowShapes {...props} bows={highlighted.drawn} frame={frame} />
          </svg>
          {labelled.map((place) => (
            <div
              key={place}
              id={`${id}-${place}`}
              class="vertex"
              role="option"
              aria-selected={selected.includes(order[place])}
              aria-posinset={place + 1}
              aria-setsize={order.length}
              style={{
                top: `${clamp((place + 0.5) * pitch - labelHeight / 2, 0, order.length * pitch - labelHeight)}px`,
                left: `${frame.left}px`,
                width: `${labelWidth}px`,
                height: `${labelHeight}px`,
              }}
              onClick={() => selectVertex(order[place], 'show')}
            >
              <span class="soft">{showNumber(place + 1)}</span>
              <Name name={names[order[place]]} testId="order-name" />
            </div>
          ))}
        </div>
      </div>
      <p class="footnote steady" role="status">
        {selected.length === 1 ? (
          <SelectionSummary {...props} bows={ofSelection} partial={!complete || highlighted.leftOut > 0} />
        ) : leftOut > 0 || result.arcs.items.length < result.arcs.count ? (
          `Showing only the heaviest of ${counted(result.arcs.count, allArcs ? 'arc' : 'net margin')}. Select a name to see its own arcs.`
        ) : (
          `Select a name to see only its ${result.arcs.count > 0 ? `arcs. ${thickness}` : 'rules'}.`
        )}
        {result.rules.items.length < result.rules.count &&
          ` Only some of ${counted(result.rules.count, 'rule')} are drawn.`}
      </p>
    </>
  );
}

/** The classes that make each crowded kind of bow fainter. A few broken arcs stand out from many kept ones. */
function crowding(bows: readonly Bow[]): string {
  const broken = bows.filter(({ kind }) => kind === 'broken').length;
  return `${bows.length - broken > CROWD ? 'many-kept' : ''} ${broken > CROWD ? 'many-broken' : ''}`;
}

/** A large result lists only the heaviest arcs of all, so those of the selected vertex come from the server. */
function useBows({ result, allArcs, places, selected }: ViewProps): {
  bows: Bow[];
  ofSelection: Bow[];
  complete: boolean;
} {
  const bows = useMemo(() => allBows(result, places), [result]);
  const allListed = result.arcs.items.length === result.arcs.count;
  const vertex = allListed ? undefined : selected.at(0);
  const { value, waiting } = useAnswer(
    'fas/arcsOf',
    useMemo(() => (vertex === undefined ? undefined : { vertex, net: !allArcs }), [vertex, allArcs]),
  );
  const own = waiting ? undefined : value;
  const ofSelection = useMemo(() => {
    const asBow = (arc: Arc): Bow => ({ ...arc, kind: places[arc.from] < places[arc.to] ? 'kept' : 'broken' });
    const candidates = own ? own.items.map(asBow).concat(bows.filter(({ kind }) => kind === 'rule')) : bows;
    return byPriority(
      candidates.filter((bow) => isSelected(bow, selected)),
      places,
    );
  }, [bows, own, selected]);
  return { bows, ofSelection, complete: allListed || (own !== undefined && own.items.length === own.count) };
}

function Legend({ result: { arcs, brokenArcs, rules }, allArcs }: ViewProps): VNode {
  const entries = [
    { kind: 'kept', count: arcs.count - brokenArcs.count, text: 'kept, left' },
    { kind: 'broken', count: brokenArcs.count, text: `${brokenWord(allArcs)}, right` },
    { kind: 'rule', count: rules.count, text: rules.count === 1 ? 'rule' : 'rules' },
  ].filter(({ count }) => count > 0);
  return (
    <ul class="legend">
      {entries.map(({ kind, count, text }) => (
        <li key={kind}>
          <svg class={`bow ${kind}`} width="20" height="10" aria-hidden="true">
            <path class="line" d="M0 5h20" stroke-width="2" />
          </svg>
          {showNumber(count)} {text}
        </li>
      ))}
    </ul>
  );
}

function SelectionSummary({
  result,
  allArcs,
  selected: [vertex],
  bows,
  partial,
}: ViewProps & { bows: Bow[]; partial: boolean }): VNode {
  const count = (wanted: Bow['kind']): number => bows.filter(({ kind }) => kind === wanted).length;
  const arcs = partial
    ? 'only its heaviest arcs are shown'
    : `${showNumber(count('kept'))} kept, ${showNumber(count('broken'))} ${brokenWord(allArcs)}`;
  return (
    <>
      <Name name={result.names[vertex]} />: {arcs}
      {count('rule') > 0 && `, ${counted(count('rule'), 'rule')}`}.
      {allArcs && ` Broken weight ${showNumber(result.totals.broken[vertex])}.`}
    </>
  );
}
