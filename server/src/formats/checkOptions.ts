import { inspect } from 'node:util';
import type { Draft } from './draft';
import { ImportError } from './importError';
import { flagFor, givenOptions, OPTION_NAMES, type OptionName, OPTIONS, type ReadOptions } from './options';
import { TRAITS } from './traits';
import { encodingCalled } from './text/decode';
import { FILE_START, shown } from './text/fields';

/** What an option must be, unless this value is that. It completes "Expected …". */
export function expectedInstead(name: OptionName, given: unknown): string | undefined {
  const { value } = OPTIONS[name];
  const unless = (isRight: boolean, expected: string): string | undefined => (isRight ? undefined : expected);
  switch (value.kind) {
    case 'switch':
      return unless(typeof given === 'boolean', 'true or false');
    case 'count':
      return unless(
        Number.isSafeInteger(given) && Number(given) >= value.least,
        `a whole number from ${value.least} up`,
      );
    case 'choice': {
      const choices: unknown[] = Object.keys(value.titles);
      return unless(choices.includes(given), `one of ${choices.join(', ')}`);
    }
    case 'list': {
      const isRight =
        Array.isArray(given) && given.every((each) => typeof each === 'string' && value.pattern.test(each));
      return unless(isRight, `a list of texts of the form ${value.argument.toUpperCase()}`);
    }
    case 'text':
      if (name !== 'encoding') return unless(typeof given === 'string' && given !== '', 'a text');
      return unless(
        typeof given === 'string' && encodingCalled(given) !== undefined,
        'the name of an encoding, such as windows-1251 or shift_jis',
      );
  }
}

/** Options also come from scripts and over the wire, where no compiler has seen them. */
export function checkOptions(options: ReadOptions): void {
  for (const name of givenOptions(options)) {
    const value: unknown = options[name];
    const expected = expectedInstead(name, value);
    if (expected === undefined) continue;
    const found =
      typeof value === 'string' ? shown(value) : inspect(value, { depth: 1, breakLength: Infinity }).slice(0, 60);
    throw new ImportError(FILE_START, 'bad-option', `The option ${name} must be ${expected}, not ${found}.`);
  }
}

export function applicableOptions({ traits }: Draft): OptionName[] {
  return OPTION_NAMES.filter((name) => !OPTIONS[name].needs || traits.has(OPTIONS[name].needs));
}

/** Warns of each of these options that does not apply to the file. `readAs` says what the file turned out to be. */
export function noteIdleOptions(names: readonly OptionName[], readAs: string, draft: Draft): void {
  for (const name of names) {
    const { needs } = OPTIONS[name];
    if (!needs || draft.traits.has(needs)) continue;
    const message = `${flagFor(name)} is for ${TRAITS[needs]}, and this file is read as ${readAs}.`;
    draft.note(FILE_START, 'warning', 'ignored-data', message);
  }
}
