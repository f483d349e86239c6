import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { HeatMap as Cells, Stretch } from '../../../server/src/protocol';
import type { Reveal } from '../../src/panel/messages';
import { amount, briefly, roughly, shorten } from '../../src/panel/wording';
import { useAnswer } from '../host';
import { Name } from '../parts/cells';
import { Unanswered } from '../parts/notice';
import { clamp, indexAfterKey, indices, inView, offsetToShow, useViewport } from '../parts/viewport';
import { useZoom, ZoomButtons } from '../parts/zoom';
import { arcItem, type ViewProps } from '../viewProps';

const RESOLUTION = 128;
const SHADES = 8;
/** In pixels: the height of a label, and the width of one of its characters. */
const LABEL = 15;
const CHARACTER = 6.8;

interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The weight matrix in solved order. A row's arcs go to the columns, so all that is below the diagonal is broken. */
export function HeatMap({ result, places, selected, select, selectVertex }: ViewProps): VNode {
  const { names, order } = result;
  const size = order.length;
  const [ref, { left, top, width, height }] = useViewport();
  const longestName = useMemo(() => names.reduce((most, name) => Math.max(most, name.length), 0), [names]);
  const letters = Math.floor(clamp(Math.min(width, height) / 3.6 / CHARACTER, 7, 24));
  const margin = 12 + CHARACTER * Math.min(letters, longestName + 1);
  const room = { width: Math.max(1, width - margin), height: Math.max(1, height - margin) };
  const [cursor, setCursor] = useState<Cell>();
  const [hovered, setHovered] = useState<Cell>();
  const fitting = Math.max(1, Math.min(room.width, room.height) - 1) / size;
  const zoom = useZoom(ref, { fitting, largest: 52, initial: 'fit' }, room, cursor);
  const { pitch } = zoom;
  const rows = inView(top, room.height, pitch, size);
  const columns = inView(left, room.width, pitch, size);
  const params = useMemo(
    () => (width === 0 ? undefined : { order, rows, columns, resolution: RESOLUTION }),
    [width === 0, rows.start, rows.end, columns.start, columns.end],
  );
  const { answer, value: map } = useAnswer('fas/heatMap', params);
  // Single arcs keep one scale while scrolling. Means of blocks are far lighter, and get their own.
  const darkest = map && map.step > 1 ? map.max : result.arcs.items[0].weight;
  const shades = useMemo(() => map && <Shades map={map} pitch={pitch} darkest={darkest} />, [map, pitch]);

  useEffect(() => {
    if (selected.length > 0) setCursor({ row: places[selected[0]], column: places[selected[selected.length - 1]] });
  }, [selected]);
  useLayoutEffect(() => {
    if (!cursor) return;
    ref.current?.scrollTo(
      offsetToShow(cursor.column, pitch, left, room.width),
      offsetToShow(cursor.row, pitch, top, room.height),
    );
  }, [cursor]);

  const pick = ({ row, column }: Cell, how: Reveal): void => {
    setHovered(undefined);
    if (row === column) selectVertex(order[row], how);
    else select(arcItem(names, { from: order[row], to: order[column] }), how);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { row, column } = cursor ?? { row: 0, column: 0 };
    const across = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const down = indexAfterKey(event.key, row, size, rows.end - rows.start);
    if (across !== undefined) pick({ row, column: clamp(column + across, 0, size - 1) }, 'follow');
    else if (down !== undefined) pick({ row: down, column }, 'follow');
    else if (event.key === 'Enter') pick({ row, column }, 'focus');
    else if (!zoom.onKey(event)) return;
    event.preventDefault();
  };
  const cellAt = (event: MouseEvent & { currentTarget: Element }): Cell | undefined => {
    const box = event.currentTarget.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left - margin, event.clientY - box.top - margin];
    const cell = { row: Math.floor((y + top) / pitch), column: Math.floor((x + left) / pitch) };
    return x >= 0 && y >= 0 && cell.row < size && cell.column < size ? cell : undefined;
  };

  const every = Math.ceil(LABEL / pitch);
  const labelled = ({ start, end }: Stretch, offset: number): { place: number; at: number; text: string }[] =>
    indices({ start: Math.ceil(start / every), end: Math.ceil(end / every) })
      .map((index) => index * every)
      .map((place) => ({
        place,
        at: margin + (place + 0.5) * pitch - offset,
        text: shorten(names[order[place]], letters - 1),
      }))
      .filter(({ at }) => at >= margin);
  const side = size * pitch;
  const mark = Math.max(pitch, 6);
  return (
    <>
      <div class="toolbar">
        <Legend darkest={darkest} />
        <ZoomButtons zoom={zoom} />
      </div>
      <Unanswered answer={answer} />
      <div
        ref={ref}
        class="scroller"
        role="application"
        tabIndex={0}
        aria-label="Weight matrix in solved order. The arrow keys move from cell to cell."
        onKeyDown={onKeyDown}
        onWheel={zoom.onWheel}
      >
        <div class="sheet" style={{ width: `${margin + side}px`, height: `${margin + side}px` }}>
          <svg
            class="pinned matrix"
            width={Math.min(width, margin + side)}
            height={Math.min(height, margin + side)}
            aria-hidden="true"
            onPointerMove={(event) => setHovered(cellAt(event))}
            onPointerLeave={() => setHovered(undefined)}
            onClick={(event) => {
              const cell = cellAt(event);
              if (cell) pick(cell, 'show');
            }}
          >
            <svg x={margin} y={margin} width={room.width} height={room.height}>
              <g transform={`translate(${-left} ${-top})`}>
                {shades}
                <path class="diagonal" d={`M0 0L${side} ${side}M0.5 0.5H${side - 0.5}V${side - 0.5}H0.5z`} />
                {cursor && (
                  <rect
                    class="cursor"
                    x={(cursor.column + 0.5) * pitch - mark / 2}
                    y={(cursor.row + 0.5) * pitch - mark / 2}
                    width={mark}
                    height={mark}
                  />
                )}
              </g>
            </svg>
            {labelled(rows, top).map(({ place, at, text }) => (
              <text key={`row ${place}`} x={margin - 6} y={at} text-anchor="end">
                {text}
              </text>
            ))}
            {labelled(columns, left).map(({ place, at, text }) => (
              <text key={`column ${place}`} transform={`translate(${at} ${margin - 6}) rotate(-90)`}>
                {text}
              </text>
            ))}
          </svg>
        </div>
      </div>
      <p class="footnote steady" role="status">
        {map && <Reading map={map} cell={hovered ?? cursor} nameAt={(place) => names[order[place]]} />}
      </p>
    </>
  );
}

/** All the cells of one shade are one path, so that thousands of cells are a handful of elements. */
function Shades({ map, pitch, darkest }: { map: Cells; pitch: number; darkest: number }): VNode {
  const paths = new Map<string, string>();
  const numbers: VNode[] = [];
  const numbered =
    map.step === 1 && pitch >= 22 && map.cells.every((weight) => 6 + CHARACTER * briefly(weight).length <= pitch);
  const gap = pitch >= 10 ? 1 : 0;
  map.cells.forEach((weight, index) => {
    if (weight <= 0) return;
    const row = map.rows.start + Math.floor(index / map.width) * map.step;
    const column = map.columns.start + (index % map.width) * map.step;
    const across = Math.min(map.step, map.columns.end - column) * pitch - gap;
    const down = Math.min(map.step, map.rows.end - row) * pitch - gap;
    const shade = `${row > column ? 'broken' : 'kept'} ${Math.ceil((SHADES * weight) / darkest)}`;
    paths.set(shade, `${paths.get(shade) ?? ''}M${column * pitch} ${row * pitch}h${across}v${down}h${-across}z`);
    if (!numbered) return;
    numbers.push(
      <text class="value" x={(column + 0.5) * pitch} y={(row + 0.5) * pitch}>
        {briefly(weight)}
      </text>,
    );
  });
  return (
    <>
      {[...paths].map(([shade, path]) => {
        const [kind, level] = shade.split(' ');
        return <path key={shade} class={`shade ${kind}`} d={path} fill-opacity={opacityOf(Number(level))} />;
      })}
      {numbers}
    </>
  );
}

/** Never so strong that a number on it is hard to read. */
function opacityOf(level: number): number {
  return 0.06 + (0.54 * level) / SHADES;
}

function Legend({ darkest }: { darkest: number }): VNode {
  return (
    <ul class="legend">
      {[
        ['kept', 'Kept, above the diagonal'],
        ['broken', 'Broken, below'],
      ].map(([kind, text]) => (
        <li key={kind}>
          <svg width="24" height="10" aria-hidden="true">
            {[1, SHADES / 2, SHADES].map((level, index) => (
              <rect
                key={level}
                class={`shade ${kind}`}
                x={8 * index}
                width="8"
                height="10"
                fill-opacity={opacityOf(level)}
              />
            ))}
          </svg>
          {text}
        </li>
      ))}
      <li>Full colour: {darkest < 1 || darkest > 999 ? briefly(darkest) : roughly(darkest)}</li>
    </ul>
  );
}

function Reading({ map, cell, nameAt }: { map: Cells; cell: Cell | undefined; nameAt(place: number): string }): VNode {
  const within = (place: number, { start, end }: Stretch): boolean => place >= start && place < end;
  if (map.step > 1) {
    return (
      <>
        Each cell is the mean of {amount(map.step)} × {amount(map.step)} pairs. Zoom in for single arcs.
      </>
    );
  }
  if (!cell || cell.row === cell.column || !within(cell.row, map.rows) || !within(cell.column, map.columns)) {
    return <>A cell is the weight of the arc from its row to its column.</>;
  }
  const weight = map.cells[(cell.row - map.rows.start) * map.width + cell.column - map.columns.start];
  return (
    <>
      <Name name={nameAt(cell.row)} /> → <Name name={nameAt(cell.column)} />:{' '}
      {weight === 0 ? 'no arc' : `weight ${amount(weight)}, ${cell.row > cell.column ? 'broken' : 'kept'}`}
    </>
  );
}
