import type { VNode } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import { showNumber } from '../../../server/src/result/wording';
import type { ViewProps } from '../viewProps';
import { Name } from './cells';
import { useNameSearch } from './controls';
import { clamp } from './viewport';

const MOST_OPTIONS = 9;

interface PickerProps extends Pick<ViewProps, 'result' | 'places'> {
  readonly label: string;
  readonly vertex: number;
  onPick(vertex: number): void;
}

/** A combo box for one vertex among any number. It offers the neighbours in the order, or what matches the typing. */
export function VertexPicker({ label, result: { names, order }, places, vertex, onPick }: PickerProps): VNode {
  const id = useId();
  const search = useNameSearch(names, useState(''));
  const [mode, setMode] = useState<'closed' | 'browsing' | 'typing'>('closed');
  const [index, setIndex] = useState(0);
  const found = useMemo(() => {
    const matching = order.filter(search.matches);
    const exact = matching.filter((match) => names[match] === search.query.trim());
    return exact.concat(matching.filter((match) => match !== exact[0]));
  }, [order, search.matches, search.query]);
  const first = clamp(index - (MOST_OPTIONS >> 1), 0, Math.max(0, found.length - MOST_OPTIONS));
  const open = mode !== 'closed' && found.length > 0;

  const browse = (): void => {
    if (mode !== 'closed') return;
    setIndex(places[vertex]);
    setMode('browsing');
  };
  const close = (picked?: number): void => {
    search.setQuery('');
    setMode('closed');
    if (picked !== undefined) onPick(picked);
  };
  const step = (by: number): void => setIndex(clamp(index + by, 0, found.length - 1));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && open) close(found[index]);
    else if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    else if (open) step(event.key === 'ArrowDown' ? 1 : -1);
    else browse();
    event.preventDefault();
  };

  return (
    <div class="picker">
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={id}
        aria-activedescendant={open ? `${id}-${index}` : undefined}
        spellcheck={false}
        value={mode === 'typing' ? search.query : names[vertex]}
        onFocus={(event) => event.currentTarget.select()}
        onClick={browse}
        onBlur={() => close()}
        onKeyDown={onKeyDown}
        onInput={(event) => {
          search.setQuery(event.currentTarget.value);
          setIndex(0);
          setMode('typing');
        }}
      />
      <ul id={id} role="listbox" aria-label={label} hidden={!open} onWheel={(event) => step(Math.sign(event.deltaY))}>
        {found.slice(first, first + MOST_OPTIONS).map((option, offset) => (
          <li
            key={option}
            id={`${id}-${first + offset}`}
            role="option"
            aria-selected={first + offset === index}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => close(option)}
          >
            <Name name={names[option]} />
            <span class="soft">{showNumber(places[option] + 1)}</span>
          </li>
        ))}
      </ul>
      {mode === 'typing' && !open && (
        <p class="no-match" role="status">
          No match
        </p>
      )}
    </div>
  );
}
