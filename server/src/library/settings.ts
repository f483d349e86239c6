/** The kinds of setting, and how a caller's settings are checked. */
import { Speller } from '../language/spelling';

/** One setting of a question. In the library it goes by its key, and on the command line by that key with hyphens. */
export interface QuestionSetting<Value = unknown> {
  /** The value when none is given. */
  readonly usual: Value;
  /** For the flag. A setting without it is the library's alone. */
  readonly help?: string;
  /** Absent for a switch or a callback, which may have any value. */
  readonly values?: SettingValues;
}

interface SettingValues {
  /** What the help calls the flag's argument. */
  readonly argument: string;
  /** Completes "Expected …". */
  readonly expected: string;
  /** Absent for a number. */
  readonly choices?: readonly string[];
  allows(value: unknown): boolean;
}

export type SettingTable = Readonly<Record<string, QuestionSetting>>;
/** A value for every setting of the table. */
export type CheckedSettings<Table extends SettingTable> = { readonly [Name in keyof Table]: Table[Name]['usual'] };

export function numbers(argument: string, expected: string, allows: (value: number) => boolean): SettingValues {
  return { argument, expected, allows: (value) => typeof value === 'number' && allows(value) };
}

export function wholeNumbersFrom(least: number): SettingValues {
  return numbers('n', `a whole number from ${least} up`, (value) => Number.isSafeInteger(value) && value >= least);
}

export function choiceOf(argument: string, choices: readonly string[]): SettingValues {
  const allows = (value: unknown): boolean => choices.some((choice) => choice === value);
  return { argument, choices, expected: `one of ${choices.join(', ')}`, allows };
}

export function checkValue(name: string, values: SettingValues | undefined, value: unknown): void {
  if (values && !values.allows(value)) throw new RangeError(`Expected ${name} to be ${values.expected}.`);
}

/** Fills in the defaults. A value out of range is a `RangeError`, and an unknown name is a warning. */
export function checkSettings<Table extends SettingTable>(
  caller: string,
  table: Table,
  given: object,
): CheckedSettings<Table> {
  warnOfUnknownSettings(caller, Object.keys(table), given);
  for (const [name, { values }] of Object.entries(table)) {
    if (Reflect.get(given, name) !== undefined) checkValue(name, values, Reflect.get(given, name));
  }
  return settingsOrDefaults(table, given);
}

/** Whatever is missing or out of range takes its default. For an editor's settings file, which can hold anything. */
export function settingsOrDefaults<Table extends SettingTable>(table: Table, given: object): CheckedSettings<Table> {
  const entries = Object.entries(table).map(([name, { usual, values }]) => {
    const value: unknown = Reflect.get(given, name) ?? usual;
    return [name, !values || values.allows(value) ? value : usual];
  });
  return Object.fromEntries(entries) as CheckedSettings<Table>;
}

const warned = new Set<string>();

/** Gives each warning once, through Node's `warning` event, which by default prints it on standard error. */
export function warnOfUnknownSettings(caller: string, known: readonly string[], given: object): void {
  for (const [name, value] of Object.entries(given)) {
    if (known.includes(name) || value === undefined) continue;
    const closest = new Speller(known).closest(name);
    const advice = closest === undefined ? '' : ` Did you mean ${known[closest]}?`;
    const message = `${JSON.stringify(name)} is not a setting of ${caller}, and is ignored.${advice}`;
    if (!warned.has(message)) process.emitWarning(message, 'FasWarning');
    warned.add(message);
  }
}
