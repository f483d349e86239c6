import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { HeatMap as Cells, Stretch } from '../../../server/src/protocol';
import { ticks } from '../../../server/src/result/geometry';
import type { Reveal } from '../../src/panel/messages';
import { showNumber, shorten } from '../../../server/src/result/wording';
import { useAnswer } from '../host';
import { Name } from '../parts/cells';
import { Unanswered } from '../parts/notice';
import { ShadeLegend, Shades } from '../parts/shades';
import { clamp, indexAfterKey, indices, inView, offsetToShow, useViewport } from '../parts/viewport';
import { useZoom, ZoomButtons } from '../parts/zoom';
import { arcItem, type ViewProps } from '../viewProps';

const RESOLUTION = 128;
/** In pixels: the height of a label, and the width of one of its characters. */
const LABEL = 15;
const CHARACTER = 6.8;

interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The weight matrix in solved order. A row's arcs go to the columns, so all that is below the diagonal is broken. */
export function MatrixView({ result, places, selected, select, selectVertex }: ViewProps): VNode {
  const { names, order } = result;
  const size = order.length;
  const [ref, { left, top, width, height }] = useViewport();
  const longestName = useMemo(() => names.reduce((most, name) => Math.max(most, name.length), 0), [names]);
  const letters = Math.floor(clamp(Math.min(width, height) / 3.6 / CHARACTER, 7, 24));
  // Rows that are too thin for a name each are labelled by place, which leaves more room for the cells.
  const marginOf = (named: boolean): number =>
    12 + CHARACTER * (named ? Math.min(letters, longestName + 1) : showNumber(size).length);
  const roomOf = (named: boolean): { width: number; height: number } => ({
    width: Math.max(2, width - marginOf(named)),
    height: Math.max(2, height - marginOf(named)),
  });
  const fitOf = (named: boolean): number => (Math.min(roomOf(named).width, roomOf(named).height) - 1) / size;
  const namesFit = fitOf(true) >= LABEL;
  const [cursor, setCursor] = useState<Cell>();
  const [hovered, setHovered] = useState<Cell>();
  const fitting = namesFit ? fitOf(true) : Math.min(fitOf(false), LABEL - 1);
  const zoom = useZoom(ref, { fitting, largest: 52, initial: 'fit' }, roomOf(namesFit), cursor);
  const { pitch } = zoom;
  const named = pitch >= LABEL;
  const [margin, room] = [marginOf(named), roomOf(named)];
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

  const labelled = (stretch: Stretch, offset: number): { place: number; at: number; text: string }[] =>
    (named ? indices(stretch) : roundPlaces(stretch, pitch))
      .map((place) => ({
        place,
        at: margin + (place + 0.5) * pitch - offset,
        text: named ? shorten(names[order[place]], letters - 1) : showNumber(place + 1),
      }))
      .filter(({ at }) => at >= margin);
  const side = size * pitch;
  const mark = Math.max(pitch, 6);
  return (
    <>
      <div class="toolbar">
        <ShadeLegend darkest={darkest} />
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
        {map && <Caption map={map} cell={hovered ?? cursor} nameAt={(place) => names[order[place]]} />}
      </p>
    </>
  );
}

/** The places whose numbers, counted from 1, are round and far enough apart to be read. */
function roundPlaces({ start, end }: Stretch, pitch: number): number[] {
  const marks = ticks(start + 1, end, ((end - start) * pitch) / (2 * LABEL));
  const hasRoom = (mark: number): boolean => (end - mark + 0.5) * pitch >= LABEL / 2;
  return marks.filter((mark) => Number.isInteger(mark) && hasRoom(mark)).map((mark) => mark - 1);
}

function Caption({ map, cell, nameAt }: { map: Cells; cell: Cell | undefined; nameAt(place: number): string }): VNode {
  const within = (place: number, { start, end }: Stretch): boolean => place >= start && place < end;
  if (map.step > 1) {
    return (
      <>
        Each cell is the mean of {showNumber(map.step)} × {showNumber(map.step)} pairs. Zoom in for single arcs.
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
      {weight === 0 ? 'no arc' : `weight ${showNumber(weight)}, ${cell.row > cell.column ? 'broken' : 'kept'}`}
    </>
  );
}
