import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import type { Stretch } from '../../../server/src/protocol';
import type { Reveal } from '../../src/panel/messages';
import { useRowDrag } from './rowDrag';
import { indexAfterKey, indices, inView, offsetToShow, useViewport } from './viewport';

/** In pixels, for the header too. */
export const ROW = 28;
const FEWEST_ROWS = 4;
const SPARE_ROWS = 6;

export interface TableColumn {
  readonly title: string;
  /** A CSS grid track. */
  readonly width: string;
  readonly kind?: 'number' | 'drawing';
  /** Explains the title. */
  readonly hint?: string;
  /** The column is left out of a table narrower than this many pixels. */
  readonly needs?: number;
  /** Drawn in place of the title. */
  header?(visible: Stretch): ComponentChildren;
  cell(row: number, visible: Stretch): ComponentChildren;
}

interface TableProps {
  readonly label: string;
  readonly columns: readonly (TableColumn | false | undefined)[];
  readonly count: number;
  /** The row of the selection, or -1. */
  readonly selected?: number;
  onSelect?(row: number, how: Reveal): void;
  /** Lets rows be dragged, and moved with Alt and a navigation key. */
  onMove?(from: number, to: number): void;
}

/** A table of any length, which draws only the rows in view. It is one tab stop, and the arrow keys go by rows. */
export function VirtualTable({ label, columns, count, selected = -1, onSelect, onMove }: TableProps): VNode {
  const id = useId();
  const [ref, { top, width, height }] = useViewport();
  const [cursor, setCursor] = useState(-1);
  const active = onSelect ? selected : cursor;
  const pick = onSelect ?? setCursor;
  const drag = useRowDrag(ref, ROW, count, onMove);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || active < 0 || drag.active) return;
    element.scrollTop = offsetToShow(active, ROW, element.scrollTop, element.clientHeight - ROW);
  }, [active]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = indexAfterKey(event.key, active, count, Math.max(1, Math.floor(height / ROW) - 2));
    if (next !== undefined && event.altKey && onMove && active >= 0) onMove(active, next);
    else if (next !== undefined) pick(next, 'follow');
    else if (event.key === 'Enter' && active >= 0) pick(active, 'focus');
    else return;
    event.preventDefault();
  };

  const shown = columns.flatMap((column) => (column && width >= (column.needs ?? 0) ? [column] : []));
  const gridTemplateColumns = shown.map((column) => column.width).join(' ');
  const visible = inView(top, height - ROW, ROW, count);
  const drawn = inView(top - SPARE_ROWS * ROW, height + 2 * SPARE_ROWS * ROW, ROW, count);
  return (
    <div
      ref={ref}
      class={`table${onMove ? ' movable' : ''}${drag.active ? ' dragging' : ''}`}
      style={{ minHeight: `${(Math.min(count, FEWEST_ROWS) + 1) * ROW}px`, maxHeight: `${(count + 1) * ROW}px` }}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-activedescendant={active >= drawn.start && active < drawn.end ? `${id}-${active}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div class="row head" role="row" aria-rowindex={1} style={{ gridTemplateColumns, height: `${ROW}px` }}>
        {shown.map(({ title, kind, hint, header }) => (
          <div key={title} role="columnheader" class={kind} title={hint} aria-label={header && title}>
            {header ? header(visible) : title}
          </div>
        ))}
      </div>
      <div class="rows" role="rowgroup" style={{ height: `${count * ROW}px` }}>
        {indices(drawn).map((row) => (
          <div
            key={row}
            id={`${id}-${row}`}
            class="row"
            role="row"
            aria-rowindex={row + 2}
            aria-selected={row === active}
            style={{ gridTemplateColumns, height: `${ROW}px`, top: `${row * ROW}px` }}
            onPointerDown={(event) => {
              if (event.button !== 0 || !onMove) return;
              pick(row, 'follow');
              drag.start(row, event);
            }}
            onClick={() => pick(row, 'show')}
            onDblClick={() => pick(row, 'focus')}
          >
            {shown.map(({ title, kind, cell }) => (
              <div key={title} role="gridcell" class={kind}>
                {cell(row, visible)}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
