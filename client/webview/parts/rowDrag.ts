import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from './viewport';

/** How far the pointer must travel, in pixels, before a press is a drag. */
const SLACK = 4;

interface RowDrag {
  readonly active: boolean;
  start(row: number, event: PointerEvent): void;
}

/** Moves a row of a table with the pointer, and scrolls when the pointer is at an edge. Escape puts it back. */
export function useRowDrag(
  table: RefObject<HTMLElement | null>,
  rowHeight: number,
  count: number,
  onMove: ((from: number, to: number) => void) | undefined,
): RowDrag {
  const [grab, setGrab] = useState<{ row: number; y: number; pointer: number }>();
  const [active, setActive] = useState(false);
  const move = useRef(onMove);
  move.current = onMove;

  useLayoutEffect(() => {
    const element = table.current;
    if (!grab || !element) return undefined;
    let { row, y } = grab;
    let frame = 0;
    const moveTo = (target: number): void => {
      if (target !== row) move.current?.(row, target);
      row = target;
    };
    const follow = (): void => {
      const box = element.getBoundingClientRect();
      const first = box.top + rowHeight;
      element.scrollTop += (y - clamp(y, first + rowHeight / 2, box.bottom - rowHeight / 2)) / 2;
      const offset = clamp(y, first, box.bottom) - first + element.scrollTop;
      moveTo(clamp(Math.floor(offset / rowHeight), 0, count - 1));
      frame = requestAnimationFrame(follow);
    };
    const onPointerMove = (event: PointerEvent): void => {
      y = event.clientY;
      if (frame !== 0 || Math.abs(y - grab.y) < SLACK) return;
      element.setPointerCapture(grab.pointer);
      setActive(true);
      follow();
    };
    const end = (): void => {
      setGrab(undefined);
      setActive(false);
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      moveTo(grab.row);
      end();
    };
    const listeners = new AbortController();
    const { signal } = listeners;
    window.addEventListener('pointermove', onPointerMove, { signal });
    window.addEventListener('pointerup', end, { signal });
    window.addEventListener('pointercancel', end, { signal });
    window.addEventListener('keydown', onKeyDown, { signal });
    return () => {
      listeners.abort();
      cancelAnimationFrame(frame);
    };
  }, [grab]);

  return { active, start: (row, event) => setGrab({ row, y: event.clientY, pointer: event.pointerId }) };
}
