// The manifest has to repeat some of what the server knows. These tests keep the two in step.
import { expect, test } from 'vitest';
import { contributes } from '../package.json';
import { FORMATS } from '../server/src/formats/catalog';
import { METHODS } from '../server/src/solver/methods';
import { SOLVER_SETTINGS } from '../server/src/library/questions';

const settings = contributes.configuration.properties;

test('the method setting offers and describes every method', () => {
  expect(settings['fas.method'].enum).toEqual(METHODS.map(({ name }) => name));
  expect(settings['fas.method'].enumDescriptions).toHaveLength(METHODS.length);
});

const withFlags = Object.entries(SOLVER_SETTINGS).filter(([, { help }]) => help);

test.each(withFlags)(
  'fas.%s has the default of the command line, and offers only its values',
  (name, { usual, values }) => {
    const { default: given, enum: choices, minimum, maximum, exclusiveMinimum } = settings[`fas.${name}`];
    expect([given, choices]).toEqual([usual, values.choices]);
    expect([minimum, maximum].filter((end) => end !== undefined && !values.allows(end))).toEqual([]);
    if (exclusiveMinimum !== undefined) {
      expect([exclusiveMinimum, exclusiveMinimum + 0.001].map(values.allows)).toEqual([false, true]);
    }
    if (!choices && maximum === undefined) expect(values.allows(1e9)).toBe(true);
  },
);

/** Other tools' files have these endings too. */
const COMMON = ['json', 'd', 'sm', 'cat'];

test.each([
  ['explorer/context', 'fas.solve', []],
  ['explorer/context', 'fas.import', ['fas']],
  ['explorer/context', 'fas.changeReading', ['fas']],
  ['editor/title', 'fas.solve', ['fas', ...COMMON]],
  ['editor/title', 'fas.solveWithMethod', ['fas', ...COMMON]],
  ['editor/title', 'fas.import', ['fas', ...COMMON]],
  ['editor/title', 'fas.changeReading', ['fas', ...COMMON]],
])('%s offers %s by the ending of every format but %j', (menu, command, left) => {
  const { when } = contributes.menus[menu].findLast((item) => item.command === command);
  const pattern = new RegExp(/=~ \/(.*)\/i$/.exec(when)![1]);
  const extensions = Object.values(FORMATS).flatMap((format) => format.extensions);
  expect(extensions.filter((extension) => !pattern.test(`.${extension}`)).sort()).toEqual(left.sort());
});
