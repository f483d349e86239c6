import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Cut, DrawnTangle } from '../../../../server/src/result/cuts';
import { showNumber, counted, shorten } from '../../../../server/src/result/wording';
import { sendToHost } from '../../host';
import { useViewport } from '../../parts/viewport';
import { useZoom, ZoomButtons } from '../../parts/zoom';
import { BOX_HEIGHT, layOutInLayers } from './layout';
import { commonFolder, ELIDED, linkKey, type SketchLink, sketchNear, sketchOfWhole, stepsOf, cycleOf } from './sketch';

const LONGEST_LABEL = 30;
/** More cuts than this are drawn fainter. */
const MANY_CUTS = 12;
/** In a larger tangle a cut's two ends are seldom in view together, so it is drawn whole only on request. */
const MOST_AT_A_GLANCE = 20;
const FONT_SIZE = 12;
/** Smaller than this the names cannot be read, so the drawing starts no smaller. */
const READABLE = 0.85;

interface Props {
  readonly names: readonly string[];
  readonly tangle: DrawnTangle;
  readonly cut: Cut;
  onCut(cut: Cut): void;
}

/** A tangle in layers, with one cut and its cycle picked out. The list beside it says the same to a screen reader. */
export function TangleDrawing({ names, tangle, cut, onCut }: Props): VNode {
  const isLarge = tangle.vertices.length > MOST_AT_A_GLANCE;
  const [wantsWhole, setWantsWhole] = useState(!isLarge);
  const whole = wantsWhole ? tangle.whole : undefined;
  const { sketch, layers, folder, labelOf } = useMemo(() => {
    const drawn = whole ? sketchOfWhole(tangle, whole) : sketchNear(tangle, cut);
    const shared = commonFolder(drawn.vertices.flatMap((vertex) => names[vertex] ?? []));
    const label = (vertex: number): string =>
      vertex === ELIDED
        ? `${showNumber(cut.cycle.length + 1 - cycleOf(cut).length)} more`
        : endOf(names[vertex].slice(shared.length));
    const measure = textMeasure();
    const placed = layOutInLayers(drawn, (vertex) => measure(label(vertex)) + 16);
    return { sketch: drawn, layers: placed, folder: shared, labelOf: label };
  }, [tangle, whole ?? cut]);

  const [scroller, viewport] = useViewport();
  const fitting = Math.min(1, (viewport.width - 2) / layers.width, (viewport.height - 2) / layers.height);
  const initial = whole && isLarge ? 'fit' : READABLE;
  const zoom = useZoom(scroller, { fitting: Math.max(0.05, fitting), largest: 2, initial }, viewport);
  useLayoutEffect(() => {
    const [from, to] = [layers.boxOf(cut.from), layers.boxOf(cut.to)];
    // When both ends do not fit, it is the head that tells the cuts of one vertex apart.
    const middle = (a: number, b: number, room: number): number =>
      (Math.abs(a - b) * zoom.pitch < room * 0.8 ? (a + b) / 2 : b) * zoom.pitch - room / 2;
    scroller.current?.scrollTo(middle(from.x, to.x, viewport.width), middle(from.y, to.y, viewport.height));
  }, [cut, layers, viewport.width > 0]);

  const picked: SketchLink[] = [...stepsOf(cut), { from: cut.from, to: cut.to, kind: 'broken' }];
  const pickedKeys = new Set(picked.map(linkKey));
  const onCycle = new Set(cycleOf(cut));
  const arrow = (link: SketchLink, isPicked: boolean): VNode => {
    const { line, head } = layers.shapeOf(link);
    const own = link.kind === 'broken' ? tangle.cuts.find((each) => linkKey(each) === linkKey(link)) : undefined;
    return (
      <g key={linkKey(link)} class={`bow ${link.kind}${isPicked ? ' picked' : ''}`} onClick={own && (() => onCut(own))}>
        {own && <title>{`Cut ${names[link.from]} → ${names[link.to]}`}</title>}
        {own && <path class="target" d={line} />}
        <path class="line" d={line} />
        <path class="head" d={head} />
      </g>
    );
  };
  const box = (vertex: number): VNode => {
    const { x, y, width } = layers.boxOf(vertex);
    const name: string | undefined = names[vertex];
    return (
      <g
        key={vertex}
        class={`box${onCycle.has(vertex) ? ' picked' : ''}${vertex === ELIDED ? ' elided' : ''}`}
        onClick={() => name !== undefined && sendToHost({ type: 'open', name })}
      >
        <title>{name}</title>
        <rect x={x - width / 2} y={y - BOX_HEIGHT / 2} width={width} height={BOX_HEIGHT} rx="4" />
        <text x={x} y={y}>
          {labelOf(vertex)}
        </text>
      </g>
    );
  };

  const notes = [
    !tangle.whole && 'Too large to draw whole.',
    !whole && 'These are the cycles near the selected cut.',
    sketch.implied > 0 && `Not drawn: ${counted(sketch.implied, 'arc')} that longer paths imply.`,
    folder !== '' && `All are in the folder ${folder.slice(0, -1) || folder}.`,
  ];
  return (
    <div class="tangle-drawing">
      <div
        ref={scroller}
        class="scroller"
        role="img"
        tabIndex={0}
        aria-label="The tangle in layers. Its cuts point back, and all other arcs point forward."
        onKeyDown={(event) => zoom.onKey(event) && event.preventDefault()}
        onWheel={zoom.onWheel}
      >
        <svg
          class={tangle.cuts.length > MANY_CUTS && whole ? 'crowded' : ''}
          width={layers.width * zoom.pitch}
          height={layers.height * zoom.pitch}
          viewBox={`0 0 ${layers.width} ${layers.height}`}
        >
          {sketch.links.filter((link) => !pickedKeys.has(linkKey(link))).map((link) => arrow(link, false))}
          {sketch.vertices.filter((vertex) => !onCycle.has(vertex)).map(box)}
          {picked.map((link) => arrow(sketch.links.find((each) => linkKey(each) === linkKey(link)) ?? link, true))}
          {[...onCycle].map(box)}
        </svg>
      </div>
      <div class="toolbar">
        <p class="footnote">
          {[`Cuts are red and point ${layers.isSideways ? 'left' : 'up'}.`, ...notes].filter(Boolean).join(' ')}
        </p>
        {tangle.whole && isLarge && (
          <label class="group">
            <input type="checkbox" checked={wantsWhole} onChange={() => setWantsWhole(!wantsWhole)} />
            Whole tangle
          </label>
        )}
        <ZoomButtons zoom={zoom} />
      </div>
    </div>
  );
}

/** Shortens a name. A file path keeps its end, and any other name its start. */
function endOf(name: string): string {
  const characters = Array.from(name);
  if (characters.length <= LONGEST_LABEL || !name.includes('/')) return shorten(name, LONGEST_LABEL);
  return `…${characters.slice(1 - LONGEST_LABEL).join('')}`;
}

function textMeasure(): (text: string) => number {
  const context = document.createElement('canvas').getContext('2d');
  if (context) context.font = `${FONT_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  return (text) => context?.measureText(text).width ?? text.length * FONT_SIZE;
}
