import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from './icon';
import { clamp } from './viewport';

const FACTOR = 1.6;

export interface Zoom {
  /** Pixels for each vertex. */
  readonly pitch: number;
  readonly canZoomIn: boolean;
  readonly canZoomOut: boolean;
  by(factor: number): void;
  fit(): void;
  /** Handles +, - and 0, and says whether the key was one of them. */
  onKey(event: KeyboardEvent): boolean;
  onWheel(event: WheelEvent): void;
}

interface Pitches {
  /** At which all is in view. */
  readonly fitting: number;
  readonly largest: number;
  readonly initial: number | 'fit';
}

/** Zooms a scrolling element about its middle, or about the place that `focus` gives for each axis. */
export function useZoom(
  scroller: RefObject<HTMLElement | null>,
  { fitting, largest, initial }: Pitches,
  room: { width: number; height: number },
  focus?: { row: number; column: number },
): Zoom {
  const [choice, setChosen] = useState<number | 'fit'>();
  const chosen = choice ?? initial;
  const smallest = Math.min(fitting, largest);
  const pitch = chosen === 'fit' ? smallest : clamp(chosen, smallest, largest);
  const centre = useRef<{ row: number; column: number }>(undefined);

  useLayoutEffect(() => {
    if (!centre.current) return;
    const { row, column } = centre.current;
    scroller.current?.scrollTo(column * pitch - room.width / 2, row * pitch - room.height / 2);
    centre.current = undefined;
  }, [chosen]);

  const by = (factor: number): void => {
    const next = clamp(pitch * factor, smallest, largest);
    if (!scroller.current || next === pitch) return;
    const { scrollLeft, scrollTop } = scroller.current;
    centre.current = focus ?? {
      row: (scrollTop + room.height / 2) / pitch,
      column: (scrollLeft + room.width / 2) / pitch,
    };
    setChosen(next);
  };
  const fit = (): void => setChosen('fit');
  return {
    pitch,
    canZoomIn: pitch < largest,
    canZoomOut: pitch > smallest,
    by,
    fit,
    onKey({ key, ctrlKey, metaKey }) {
      if (ctrlKey || metaKey || !['+', '=', '-', '0'].includes(key)) return false;
      if (key === '0') fit();
      else by(key === '-' ? 1 / FACTOR : FACTOR);
      return true;
    },
    onWheel(event) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      by(FACTOR ** clamp(-event.deltaY / 100, -1, 1));
    },
  };
}

export function ZoomButtons({ zoom }: { zoom: Zoom }): VNode {
  return (
    <div class="group">
      <IconButton icon="minus" label="Zoom out" enabled={zoom.canZoomOut} onClick={() => zoom.by(1 / FACTOR)} />
      <IconButton icon="plus" label="Zoom in" enabled={zoom.canZoomIn} onClick={() => zoom.by(FACTOR)} />
      <button class="plain" aria-disabled={!zoom.canZoomOut} onClick={zoom.fit}>
        Fit
      </button>
    </div>
  );
}
