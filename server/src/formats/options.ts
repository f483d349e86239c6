import { inspect } from 'node:util';
import { ImportError } from './importError';
import { encodingCalled } from './text/decode';
import { FILE_START, shown } from './text/fields';
import { FORMATS, type ReadOptions, SHAPES } from './types';

/** The values that an option or a setting can have. */
export interface Values {
  /** Completes "Expected …". */
  readonly expected: string;
  allows(value: unknown): boolean;
}

const SWITCH: Values = { expected: 'true or false', allows: (value) => typeof value === 'boolean' };

function oneOf(choices: readonly unknown[]): Values {
  return { expected: `one of ${choices.join(', ')}`, allows: (value) => choices.includes(value) };
}

export function wholeFrom(least: number): Values {
  return {
    expected: `a whole number from ${least} up`,
    allows: (value) => Number.isSafeInteger(value) && Number(value) >= least,
  };
}

function listOf(what: string, pattern: RegExp): Values {
  return {
    expected: `a list of ${what}`,
    allows: (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' && pattern.test(each)),
  };
}

const GLOBS = listOf('globs', /./);

/** Every option, in the order in which flags are spelled. */
const VALUES: Record<keyof ReadOptions, Values> = {
  format: oneOf(FORMATS),
  encoding: {
    expected: 'the name of an encoding, such as windows-1251 or shift_jis',
    allows: (value) => typeof value === 'string' && encodingCalled(value) !== undefined,
  },
  sheet: { expected: 'the name of a sheet', allows: (value) => typeof value === 'string' },
  skipRows: wholeFrom(0),
  headerRows: wholeFrom(0),
  shape: oneOf(SHAPES),
  transpose: SWITCH,
  column: listOf('texts of the form ROLE=HEADER', /^[^=]+=/),
  columns: GLOBS,
  skipColumns: GLOBS,
  where: listOf('texts of the form HEADER=VALUE', /^[^=]+=/),
  margin: SWITCH,
  lowerBetter: GLOBS,
  unranked: oneOf(['last', 'ignored']),
  labels: SWITCH,
  skipTypeImports: SWITCH,
  unweighted: SWITCH,
  exclude: GLOBS,
  group: wholeFrom(1),
  reverse: SWITCH,
};

export const OPTIONS = Object.keys(VALUES) as (keyof ReadOptions)[];

/** The options that are given. One that is null, false or an empty list is not. */
export function givenOptions(options: ReadOptions): (keyof ReadOptions)[] {
  return OPTIONS.filter((key) => {
    const value = options[key] ?? false;
    return Array.isArray(value) ? value.length > 0 : value !== false;
  });
}

/** Just the options for reading, out of a command's flags or a caller's settings. */
export function readOptionsOf(settings: ReadOptions): ReadOptions {
  return Object.fromEntries(givenOptions(settings).map((key) => [key, settings[key]]));
}

/** What the option must be, unless this value is that. */
export function expectedInstead(key: keyof ReadOptions, value: unknown): string | undefined {
  return VALUES[key].allows(value) ? undefined : VALUES[key].expected;
}

/** Options also come from scripts and over the wire, where no compiler has seen them. */
export function checkOptions(options: ReadOptions): void {
  for (const key of givenOptions(options)) {
    const expected = expectedInstead(key, options[key]);
    if (expected === undefined) continue;
    const value: unknown = options[key];
    const found =
      typeof value === 'string' ? shown(value) : inspect(value, { depth: 1, breakLength: Infinity }).slice(0, 60);
    throw new ImportError(FILE_START, 'bad-option', `The option ${key} must be ${expected}, not ${found}.`);
  }
}

/** The options that mean something for tables alone, but for `sheet`. */
export const TABLE_OPTIONS = [
  'skipRows',
  'headerRows',
  'shape',
  'transpose',
  'column',
  'columns',
  'skipColumns',
  'where',
  'margin',
  'lowerBetter',
] as const;

export function flagFor(key: keyof ReadOptions): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The arguments that give these options on the command line. */
export function flagsFor(options: ReadOptions): string[] {
  return givenOptions(options).flatMap((key) =>
    [options[key]].flat().flatMap((value) => (value === true ? [flagFor(key)] : [flagFor(key), String(value)])),
  );
}

/** The same as one line, quoted for a POSIX shell. */
export function spelledFlags(options: ReadOptions): string {
  return flagsFor(options)
    .map((word) => (/^[\p{L}\p{N}_=./:,@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
