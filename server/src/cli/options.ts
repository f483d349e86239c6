import { type Command, InvalidArgumentError, Option } from 'commander';
import { flagFor } from '../formats/options';
import type { ReadOptions } from '../formats/types';
import { type QuestionName, QUESTIONS } from '../library/questions';
import type { QuestionSetting, SettingTable } from '../library/settings';
import { addReadOptions } from './readOptions';

export interface CommonFlags extends ReadOptions {
  readonly json?: boolean;
}

export const FILE_HELP = 'a .fas file, any importable file, or - for standard input';
export const JSON_HELP = 'print the result as JSON';

/** Gives a command the description, the arguments and the flags of a question. */
export function describeQuestion(command: Command, name: QuestionName): Command {
  const { summary, arguments: others = {}, settings } = QUESTIONS[name];
  command.description(summary).argument('<file>', FILE_HELP);
  for (const [argument, help] of Object.entries(others)) command.argument(`<${argument}>`, help);
  return addSettings(command, settings).option('--json', JSON_HELP);
}

/** Adds the flags for these settings, and those for reading the file. */
export function addSettings(command: Command, table: SettingTable): Command {
  for (const [name, setting] of Object.entries(table)) if (setting.help) command.addOption(optionFor(name, setting));
  return addReadOptions(command);
}

function optionFor(name: string, { usual, help, values }: QuestionSetting): Option {
  if (!values) return new Option(flagFor(name), help);
  const option = new Option(`${flagFor(name)} <${values.argument}>`, help).default(usual);
  if (values.choices) return option.choices(values.choices);
  return option.argParser((text) => {
    if (text.trim() !== '' && values.allows(Number(text))) return Number(text);
    throw new InvalidArgumentError(`Expected ${values.expected}.`);
  });
}

/** The flags that are settings of a question, and not for reading or printing. */
export function settingsIn<Flags extends object>(flags: Flags): Flags {
  const isSetting = (name: string): boolean => Object.values(QUESTIONS).some(({ settings }) => name in settings);
  return Object.fromEntries(Object.entries(flags).filter(([name]) => isSetting(name))) as Flags;
}
