import type { VNode } from 'preact';
import type { SourceItem } from '../../../server/src/protocol';
import { bowPath, headPath, reachOf, strokeOf } from '../../../server/src/result/geometry';
import { showNumber } from '../../../server/src/result/wording';
import { type Bow, brokenWord } from '../bows';
import { arcItem, type ViewProps } from '../viewProps';
import { clamp, type Viewport } from './viewport';

interface Frame {
  readonly viewport: Viewport;
  readonly pitch: number;
  /** Where the names begin; the same room is left after them. */
  readonly left: number;
  readonly longestSpan: number;
}

/** Arcs and rules as bows beside the names, each a link to its line. */
export function BowShapes({
  bows,
  frame,
  result: { names, arcs },
  allArcs,
  places,
  select,
}: ViewProps & { bows: Bow[]; frame: Frame }): VNode {
  const { viewport, pitch, left, longestSpan } = frame;
  const room = Math.min(left - 6, longestSpan * pitch * 0.6 + 20);
  // An end that is far out of view is drawn nearer, which looks the same and spares the browser a huge path.
  const heightOf = (vertex: number): number =>
    clamp((places[vertex] + 0.5) * pitch - viewport.top, -viewport.height - 4 * room, 2 * viewport.height + 4 * room);
  const measure = allArcs ? 'weight' : 'margin';
  const draw = (bow: Bow): VNode => {
    const { from, to, weight, kind } = bow;
    const [x, side] = kind === 'broken' ? [viewport.width - left, 1] : [left, kind === 'rule' ? -0.88 : -1];
    const reach = side * reachOf(Math.abs(places[from] - places[to]), longestSpan, room);
    const path = bowPath(x, heightOf(from), heightOf(to), reach);
    const [item, tip]: [SourceItem, string] =
      kind === 'rule'
        ? [{ kind, first: names[from], second: names[to] }, `${names[from]} before ${names[to]}`]
        : [
            arcItem(names, bow),
            `${names[from]} → ${names[to]}, ${measure} ${showNumber(weight)}, ${kind === 'kept' ? kind : brokenWord(allArcs)}`,
          ];
    const stroke =
      kind === 'rule' ? 2 : strokeOf(weight, arcs.items[0].weight, arcs.items[arcs.items.length - 1].weight);
    return (
      <g key={`${kind} ${from} ${to}`} class={`bow ${kind}`} onClick={() => select(item, 'show')}>
        <title>{tip}</title>
        <path class="target" d={path} />
        <path class="line" d={path} stroke-width={stroke} />
        {pitch >= 4 && <path class="head" d={headPath(x, heightOf(to), reach, clamp(pitch / 3, 4, 9))} />}
      </g>
    );
  };
  return <>{bows.map(draw)}</>;
}
