import { expect, test } from 'vitest';
import { Random } from '../../solver/random';
import { read, statements } from '../../testing/imports';

const NAMES = ['a', 'A', 'b', '7', '07', 'é', 'e\u0301', '名', '😀', 'x#', '#x', '"q"', '{k', '//p:q', 'a\u2003b', '-'];
const WEIGHTS = [
  '1',
  '0',
  '12',
  '007',
  '0.1',
  '1.234',
  '.5',
  '2.',
  '0.000',
  '1e2',
  '999999999999999',
  '1234567.1234567891',
];

/** What a file gives. Its lines are shifted by `indent`, which keeps them from the short cut. */
async function outcome(lines, indent, options) {
  const text = lines.map((line) => ' '.repeat(indent) + line).join('\n');
  const { problem, diagnostics } = await read('graph.edges', text, options);
  const shifted = ({ line, start, end }) => [line, start - indent, end - indent];
  return { problem, diagnostics: diagnostics.map(({ span, message }) => [shifted(span), message]) };
}

test('the short cut reads what the long way does, and places its warnings and errors alike', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const pick = (from) => from[random.below(from.length)];
    const names = seed % 2 ? NAMES : NAMES.slice(0, 10);
    const weights = seed % 5 ? WEIGHTS : [...WEIGHTS, '.', '1.2.3', '-1', 'x'];
    const lines = Array.from({ length: 5 + 4 * seed }, () => {
      if (random.below(30) === 0) return pick(['', '# note', 'a  b', 'a b ']);
      return [pick(names), pick(names), ...(random.below(3) ? [pick(weights)] : [])].join(pick([' ', '\t']));
    });
    const options = { unweighted: seed % 7 === 0 };
    expect(await outcome(['a b', ...lines], 0, options)).toEqual(await outcome(['a b', ...lines], 1, options));
  }
});

test('keeps thousands of names apart, and two that have one hash', async () => {
  const names = Array.from({ length: 3000 }, (_, number) => `v${number}`);
  const lines = [...names, ...names].map((name, index) => `${name} ${names[(7 * index + 1) % names.length]}`);
  expect(await outcome(lines, 0)).toEqual(await outcome(lines, 1));
  expect(await statements('graph.edges', 'x y\nn0jesy01 n13f02rt\nn13f02rt x\nn0jesy01 y')).toEqual([
    'x -> y',
    'n0jesy01 -> y',
    'n0jesy01 -> n13f02rt',
    'n13f02rt -> x',
  ]);
});
