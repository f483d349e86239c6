import type { ComponentChildren } from 'preact';
import type { Stretch } from '../../../server/src/protocol';
import { ticks } from '../../../server/src/result/geometry';
import { showNumber } from '../../../server/src/result/wording';
import type { TableColumn } from './table';

/** With more rows than this, their bars are too thin to compare on an axis that spans them all. */
export const MOST_ON_ONE_AXIS = 60;

/** Where a value lies, in percent of the column's width. */
type Scale = (value: number) => number;

interface Axis {
  readonly title: string;
  /** Only whole numbers are marked. */
  readonly whole?: boolean;
  range(visible: Stretch): [low: number, high: number];
  /** A row's drawing in words. */
  describe(row: number): string;
  draw(row: number, at: Scale): ComponentChildren;
}

/** A column of drawings on one scale, which its header shows. */
export function axisColumn({ title, whole, range, describe, draw }: Axis): TableColumn {
  const scaleOf = (visible: Stretch): { marks: number[]; at: Scale } => {
    const [low, high] = range(visible);
    const marks = ticks(low, high, showNumber(Math.round(high)).length > 3 ? 3 : 5);
    return {
      marks: whole ? marks.filter(Number.isInteger) : marks,
      at: (value) => (100 * (value - low)) / (high - low || 1),
    };
  };
  return {
    title,
    kind: 'drawing',
    width: 'minmax(0, 1.6fr)',
    header(visible) {
      const { marks, at } = scaleOf(visible);
      return marks.map((mark) => (
        <span key={mark} class="tick" style={{ left: `${at(mark)}%` }}>
          {showNumber(mark)}
        </span>
      ));
    },
    cell(row, visible) {
      const { marks, at } = scaleOf(visible);
      return (
        <span class="lane" role="img" aria-label={describe(row)} title={describe(row)}>
          {marks.map((mark) => (
            <span key={mark} class="gridline" style={{ left: `${at(mark)}%` }} />
          ))}
          {draw(row, at)}
        </span>
      );
    },
  };
}
