import { expect, test } from 'vitest';
import { Source } from './source';
import { refuseTooManyNames } from './vertexLimits';

const declaring = (count) => `vertex ${Array.from({ length: count }, (_, v) => `v${v}`).join(', ')}\n`;

test('counting names ahead takes all spellings of a name as one', () => {
  const spellings = 'Zo\u00eb -> Zoe\u0308 -> "Zo\\u00eb" -> "v7" -> v7 # not_a_name';
  expect(() => refuseTooManyNames(new Source(declaring(199_999) + spellings))).not.toThrow();
});

test('counting names ahead refuses a text that is past the limit', () => {
  expect(() => refuseTooManyNames(new Source(declaring(200_100)))).toThrow('200,000 vertices');
});
