import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Stretch } from '../../../server/src/protocol';

/** The part of a scrolling element that is in view, in pixels. */
export interface Viewport {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function useViewport(): [RefObject<HTMLDivElement | null>, Viewport] {
  const ref = useRef<HTMLDivElement>(null);
  const [viewport, setViewport] = useState<Viewport>({ left: 0, top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
      setViewport({ left: scrollLeft, top: scrollTop, width: clientWidth, height: clientHeight });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, viewport];
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Which of `count` items, each `pitch` pixels long, touch `length` pixels from `offset`. */
export function inView(offset: number, length: number, pitch: number, count: number): Stretch {
  const start = clamp(Math.floor(offset / pitch), 0, count);
  return { start, end: clamp(Math.ceil((offset + length) / pitch), start, count) };
}

export function indices({ start, end }: Stretch): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}

/** The items to label when only one in `every` has room: the middle one of each whole group that is in view. */
export function spaced({ start, end }: Stretch, every: number, count: number): number[] {
  const last = Math.min(Math.ceil(end / every), Math.floor(count / every));
  const groups = indices({ start: Math.min(Math.floor(start / every), last), end: last });
  return groups.map((group) => group * every + Math.floor(every / 2));
}

/** The scroll offset that shows an item: unchanged if it is in view, just enough if it is near, else centred. */
export function offsetToShow(index: number, pitch: number, offset: number, length: number): number {
  const nearest = clamp(offset, (index + 1) * pitch - length, index * pitch);
  return Math.abs(nearest - offset) > length ? (index + 0.5) * pitch - length / 2 : nearest;
}

/** Where a navigation key leads in a list; undefined for any other key. */
export function indexAfterKey(key: string, index: number, count: number, page: number): number | undefined {
  const steps: Record<string, number | undefined> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : clamp(index + step, 0, count - 1);
}
