/** The pieces that several tables are made of. */
import type { ComponentChildren, VNode } from 'preact';
import { showNumber } from '../../../server/src/result/wording';
import { Icon } from './icon';
import type { TableColumn } from './table';

/** Isolated, so that a right-to-left name does not rearrange the words around it. */
export function Name({ name, testId }: { name: string; testId?: string }): VNode {
  return (
    <bdi class="name" title={name} data-testid={testId}>
      {name}
    </bdi>
  );
}

/** A column that is as wide as its title, or as its longest value. */
export function numberColumn(title: string, longest: string, cell: (row: number) => ComponentChildren): TableColumn {
  return { title, kind: 'number', width: `${Math.max(title.length * 0.92, longest.length) + 0.5}ch`, cell };
}

export function placeColumn(count: number, placeOf: (row: number) => number): TableColumn {
  return numberColumn('Place', showNumber(count), (row) => <span class="soft">{showNumber(placeOf(row) + 1)}</span>);
}

export function nameColumn(title: string, nameOf: (row: number) => string, testId?: string): TableColumn {
  return { title, width: 'minmax(0, 1fr)', cell: (row) => <Name name={nameOf(row)} testId={testId} /> };
}

/** How far each row is from its place in the result. */
export function shiftColumn(count: number, placesUp: (row: number) => number): TableColumn {
  const cell = (row: number): VNode | null => {
    const up = placesUp(row);
    if (up === 0) return null;
    return (
      <span role="img" aria-label={`${up > 0 ? 'up' : 'down'} ${Math.abs(up)}`}>
        <Icon name={up > 0 ? 'up' : 'down'} />
        {showNumber(Math.abs(up))}
      </span>
    );
  };
  return { ...numberColumn('Moves', `000${showNumber(count)}`, cell), hint: 'Places up or down from the result' };
}

/** A bar that repeats a number beside it, and so is hidden from screen readers. */
export function Bar({ share, kind = '' }: { share: number; kind?: string }): VNode {
  return (
    <span class="track" aria-hidden="true">
      {share > 0 && <span class={`bar ${kind}`} style={{ width: `${100 * share}%` }} />}
    </span>
  );
}

/** The longest of some numbers, written out. */
export function longest(values: readonly number[]): string {
  // Whole numbers grow with their size, and a sample of the rest is enough: writing 200,000 numbers would be slow.
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  return [largest, ...values.slice(0, 200)].map(showNumber).reduce((a, b) => (b.length > a.length ? b : a));
}
