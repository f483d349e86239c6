import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
}

export function Switch({ label, value, onChange }: FieldProps<boolean | undefined>): VNode {
  return (
    <label class="field switch">
      <input type="checkbox" checked={value === true} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface ChoiceProps<Value> extends FieldProps<Value | undefined> {
  readonly choices: readonly (readonly [value: Value | undefined, text: string])[];
}

export function Choice<Value extends string>({ label, value, choices, onChange }: ChoiceProps<Value>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value ?? ''} onChange={(event) => onChange(choices[event.currentTarget.selectedIndex][0])}>
        {choices.map(([each = '', text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface CountProps extends FieldProps<number | undefined> {
  readonly least: number;
  /** What holds while the field is empty. */
  readonly placeholder: string;
}

export function Count({ label, value, least, placeholder, onChange }: CountProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="number"
        min={least}
        value={value ?? ''}
        placeholder={placeholder}
        onInput={({ currentTarget }) => onChange(currentTarget.value === '' ? undefined : currentTarget.valueAsNumber)}
      />
    </div>
  );
}

interface ListProps extends FieldProps<readonly string[] | undefined> {
  readonly placeholder: string;
  readonly suggestions?: readonly string[];
}

/** A text joins the list on Enter, and when the focus leaves it. */
export function List({ label, value = [], placeholder, suggestions = [], onChange }: ListProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState('');
  const add = (text: string): void => {
    setTyped('');
    if (text !== '' && !value.includes(text)) onChange([...value, text]);
  };
  const remove = (text: string): void => {
    document.getElementById(id)?.focus();
    onChange(value.filter((each) => each !== text));
  };
  return (
    <div class="field list">
      <label for={id}>{label}</label>
      <input
        id={id}
        list={`${id}-suggestions`}
        value={typed}
        placeholder={placeholder}
        spellcheck={false}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onChange={(event) => add(event.currentTarget.value.trim())}
      />
      <datalist id={`${id}-suggestions`}>
        {suggestions.map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
      <Chips texts={value} onRemove={remove} />
    </div>
  );
}

export function Chips({ texts, onRemove }: { texts: readonly string[]; onRemove(text: string): void }): VNode | null {
  if (texts.length === 0) return null;
  return (
    <ul class="chips">
      {texts.map((text) => (
        <li key={text}>
          <button class="chip" aria-label={`Remove ${text}`} title={`Remove ${text}`} onClick={() => onRemove(text)}>
            <span>{text}</span>×
          </button>
        </li>
      ))}
    </ul>
  );
}
