import type { VNode } from 'preact';
import { OPTION_GROUPS, OPTION_NAMES, type OptionName, OPTIONS } from '../../../server/src/formats/options';
import type { ImportPreview, ReadOptions } from '../../../server/src/protocol';
import { withOption } from './changes';
import { Choice, Count, List, Switch } from './fields';
import { hintsFor } from './hints';

export interface ControlsProps {
  readonly options: ReadOptions;
  readonly preview: ImportPreview;
  read(options: ReadOptions): void;
}

/** The options of a group that apply to the file. One that is set stays, so that it can be taken back. */
export function Controls({ group, ...props }: ControlsProps & { group: keyof typeof OPTION_GROUPS }): VNode | null {
  const shown = OPTION_NAMES.filter(
    (name) =>
      OPTIONS[name].group === group && OPTIONS[name].label && (name in props.options || applies(name, props.preview)),
  );
  if (shown.length === 0) return null;
  return (
    <fieldset>
      <legend>{OPTION_GROUPS[group].title}</legend>
      <div class="fields">
        {shown.map((name) => (
          <div key={name} data-option={name}>
            <Control name={name} {...props} />
          </div>
        ))}
      </div>
    </fieldset>
  );
}

/** Some options would be accepted, but are of no use for what the file has turned out to be. */
function applies(name: OptionName, { applicable, evidence, table, isReadable }: ImportPreview): boolean {
  if (!applicable.includes(name)) return false;
  if (name === 'skipBadRows') return !isReadable && table?.shape !== undefined;
  if (name === 'transpose') return table?.shape === undefined || applicable.includes('columns');
  return !OPTIONS[name].isForLinks || evidence === undefined || evidence === 'graph';
}

function Control({ name, options, preview, read }: ControlsProps & { name: OptionName }): VNode {
  const { value, label = '' } = OPTIONS[name];
  const { detected, choices, suggestions } = hintsFor(name, preview);
  const bound = {
    label,
    value: options[name] as never,
    onChange: (next: unknown): void => read(withOption(options, name, next as never)),
  };
  switch (value.kind) {
    case 'switch':
      return <Switch {...bound} />;
    case 'count':
      return <Count {...bound} least={value.least} placeholder={detected ?? 'none'} />;
    case 'list':
      return (
        <List
          {...bound}
          placeholder={value.argument === 'glob' ? '* stands for any text' : value.argument}
          suggestions={suggestions}
        />
      );
    default: {
      const titles = value.kind === 'choice' ? Object.entries(value.titles) : (choices ?? []);
      const title = titles.find(([each]) => each === detected)?.[1];
      return (
        <Choice
          {...bound}
          choices={[[undefined, title && !(name in options) ? `${title}, detected` : 'Detect'], ...titles]}
        />
      );
    }
  }
}
