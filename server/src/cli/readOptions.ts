import { type Command, InvalidArgumentError, Option } from 'commander';
import { formatByName } from '../formats/catalog';
import { expectedInstead } from '../formats/checkOptions';
import { flagFor, OPTION_GROUPS, OPTION_NAMES, type OptionName, OPTIONS } from '../formats/options';

function parsed(name: OptionName, text: string, earlier: unknown): unknown {
  const { kind } = OPTIONS[name].value;
  if (kind === 'list') return [...((earlier ?? []) as string[]), text];
  if (kind === 'count') return /^\d+$/.test(text) ? Number(text) : NaN;
  // A format also goes by any of its extensions.
  return name === 'format' ? (formatByName(`.${text}`) ?? text) : text;
}

function flagOf(name: OptionName): Option {
  const { value, help } = OPTIONS[name];
  if (value.kind === 'switch') return new Option(flagFor(name), help);
  const option = new Option(`${flagFor(name)} <${value.argument}>`, help);
  if (value.kind === 'choice') option.choices(Object.keys(value.titles));
  return option.argParser((text, earlier) => {
    const given = parsed(name, text, earlier);
    const expected = expectedInstead(name, given);
    if (expected === undefined) return given;
    throw new InvalidArgumentError(`Expected ${expected.replace(/^a list of texts of /, '')}.`);
  });
}

export function addReadOptions(command: Command): Command {
  for (const [group, { help }] of Object.entries(OPTION_GROUPS)) {
    command.optionsGroup(help);
    for (const name of OPTION_NAMES) if (OPTIONS[name].group === group) command.addOption(flagOf(name));
  }
  return command.optionsGroup('Options:');
}
