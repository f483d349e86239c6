import { expect, test } from 'vitest';
import { layOutInLayers } from './layout';
import { commonFolder, ELIDED, linkKey, sketchNear, sketchOfWhole } from './sketch';

const cut = (...cycle) => ({ from: cycle[0], to: cycle[1], weight: 1, cycle });
const range = (length) => Array.from({ length }, (_, index) => index);
const tangleOf = (size, cuts) => ({ vertices: range(size), cuts, cost: 1, arcCount: 0, cutCount: cuts.length });
const keysOf = ({ links }, wanted) => links.filter(({ kind }) => kind === wanted).map(linkKey);

test('a crowded tangle is drawn without the arcs that longer paths imply, in layers where only cuts point up', () => {
  const kept = range(7).flatMap((to) => range(to).map((from) => ({ from, to, weight: 1 })));
  const sketch = sketchOfWhole(tangleOf(7, [cut(6, 0)]), { kept, rules: [{ first: 2, second: 3 }] });
  expect(keysOf(sketch, 'kept')).toEqual(['0 1', '1 2', '3 4', '4 5', '5 6']);
  expect([keysOf(sketch, 'rule'), keysOf(sketch, 'broken'), sketch.implied]).toEqual([['2 3'], ['6 0'], 15]);
  const layers = layOutInLayers(sketch, () => 40);
  for (const link of sketch.links) {
    expect(layers.boxOf(link.from).y > layers.boxOf(link.to).y).toBe(link.kind === 'broken');
  }
  // The cycle of a cut may use an arc that is not drawn otherwise.
  expect(layers.shapeOf({ from: 0, to: 6, kind: 'kept' }).line).toMatch(/^M[\d. Q]+$/);
});

test('a broad layer becomes a column', () => {
  const spokes = range(30).map((spoke) => spoke + 1);
  const kept = spokes.map((to) => ({ from: 0, to, weight: 1 }));
  const tangle = tangleOf(
    31,
    spokes.map((spoke) => cut(spoke, 0)),
  );
  const layers = layOutInLayers(sketchOfWhole(tangle, { kept, rules: [] }), () => 100);
  expect(layers.isSideways).toBe(true);
  expect(new Set(spokes.map((spoke) => layers.boxOf(spoke).x)).size).toBe(1);
});

test('of a large tangle, the cycles that meet the selected one are drawn', () => {
  const cuts = [cut(2, 0, 1), cut(3, 1), cut(9, 8)];
  const sketch = sketchNear(tangleOf(10, cuts), cuts[0]);
  expect([sketch.vertices, keysOf(sketch, 'broken')]).toEqual([
    [0, 1, 2, 3],
    ['2 0', '3 1'],
  ]);
});

test('the middle of a very long cycle is one box', () => {
  const long = cut(9999, ...range(9999));
  const { vertices } = sketchNear(tangleOf(10_000, [long]), long);
  expect([vertices.length, vertices[0], vertices[20], vertices[40]]).toEqual([41, 0, ELIDED, 9999]);
});

test.each([
  [['src/a/x.ts', 'src/a/y.ts'], 'src/a/'],
  [['src/a/x.ts', 'src/ab/y.ts'], 'src/'],
  [['src/a/', 'src/a/y.ts'], 'src/'],
  [['src/a/y.ts', 'src/a/'], 'src/'],
  [['a', 'a/b'], ''],
])('the common folder of %j is %j', (names, folder) => {
  expect(commonFolder(names)).toBe(folder);
});
