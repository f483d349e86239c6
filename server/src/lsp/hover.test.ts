import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LspClient } from '../testing/lspClient';
import { withCursor } from '../testing/lspSources';

let client: LspClient;
beforeAll(async () => void (client = await LspClient.start()));
afterAll(() => client.stop());

async function hover(marked: string, { solve = false, on = client } = {}) {
  const { text, position } = withCursor(marked);
  const uri = await on.open(text);
  if (solve) await on.request('fas/solve', { uri, run: 1 });
  return (await on.request('textDocument/hover', { textDocument: { uri }, position }))?.contents.value;
}

test('an arc: its meaning, its weight each way with their lines, its tightest triangle and its rules', async () => {
  expect(await hover('a -|> b : 0.7\nballot 2: a > c > b\na -> b : 0.1\nb before c before a')).toBe(`**a -> b**

a should come before b. Putting b ahead of a costs 2.8.

- a -> b weighs 2.8 in total: 0.7 from line 1, 2 from the ballot on line 2, 0.1 from line 3
- b -> a weighs 0 in total: not written

The tightest triangle goes a -> c -> b: 2.8 ≤ 2 + 2 = 4, so the inequality holds here.

Forced backwards, so every order pays for it: b before c before a.`);
});

test.each([
  ['a -> b |-> c', '**b -> c**'],
  ['a|->b', '**a -> b**'],
  ['a -> b : |3', '**a -> b**'],
  [
    'matrix a, b\nb: |4 -\na: - 1',
    'b -> a weighs 4 in total: 4 from line 2\n- a -> b weighs 1 in total: 1 from line 3',
  ],
  ['a -> b -> c\na |-> c : 5', '5 > 1 + 1 = 2, so the inequality fails'],
  ['a |-> b\na before b', 'Forced forwards'],
  ['a |-> b\na before c', 'No rule decides'],
  ['a |-> a', 'not counted'],
  ['a bef|ore b', 'A hard rule'],
  ['bal|lot 3: a\nballot: b', 'It leaves out 1 vertex: tied for last.'],
])('%j', async (marked, text) => expect(await hover(marked)).toContain(text));

test.each(['a -> b # no|te', '|', 'a -|> b :'])('nothing to say about %j', async (marked) => {
  expect(await hover(marked)).toBeUndefined();
});

test('a vertex', async () => {
  expect(await hover('vertex b, c\njob a time 2\n|a -> b : 3\nc -> a\nc before a')).toBe(`**a**, declared on line 2

- A job with time 2 and weight 1
- For it: 1 arc out, weighing 3
- Against it: 1 arc in, weighing 1
- Must come after c`);
});

test('names stay text in Markdown, and need no escapes in plain text', async () => {
  const marked = '"<b>*x*</b>" |-> "[link](command:x)"';
  expect(await hover(marked)).toContain(String.raw`**"\<b\>\*x\*\<\/b\>" -> "\[link\]\(command\:x\)"**`);
  const plain = await LspClient.start({});
  const text = await hover(marked, { on: plain });
  await plain.stop();
  expect(text.split('\n')[0]).toBe('"<b>*x*</b>" -> "[link](command:x)"');
});

describe('after a solve', () => {
  test.each([
    ['a |-> b : 3\nb -> a', '**keeps this arc**: a is 1st and b is 2nd'],
    ['a -> b : 3\nb |-> a', '**breaks this arc and pays 1**: b is 2nd and a is 1st'],
    ['a -> |b : 3\nb -> a', '**2nd** of 2. That breaks 1 of its arcs, weighing 1.'],
    ['job |a time 3\njob b time 1', 'It starts at 1 and is done at 4.'],
    ['ballot 3: a > b\n|ballot 2: b > a', 'goes against it on 1 pair, and pays 2'],
  ])('%j', async (marked, text) => expect(await hover(marked, { solve: true })).toContain(text));

  test('places, broken arcs and the result are marked until the next edit', async () => {
    const text = 'b -> a -> b\nmatrix a, b\na: - 9\nb: 2 -\nballot: b > a';
    const uri = await client.open(text);
    const range = { start: { line: 0, character: 0 }, end: { line: 3, character: 6 } };
    const marks = async () => {
      const ask = (method: string) => client.request(`textDocument/${method}`, { textDocument: { uri }, range });
      const { data } = await ask('semanticTokens/full');
      return {
        hints: (await ask('inlayHint')).map(({ position, label }) => `${position.line}:${position.character} ${label}`),
        brokenTokenTypes: data.filter((_, index) => index % 5 === 3 && data[index + 1] === 2),
        lenses: (await ask('codeLens')).map((lens) => lens.command),
      };
    };
    const unsolved = {
      hints: [],
      brokenTokenTypes: [],
      lenses: [{ title: 'Solve', command: 'fas.solve', arguments: [uri] }],
    };
    expect(await marks()).toEqual(unsolved);

    client.received.length = 0;
    await client.request('fas/solve', { uri, run: 1 });
    for (const kind of ['inlayHint', 'semanticTokens', 'codeLens']) await client.waitFor(`workspace/${kind}/refresh`);
    const [number, operator] = [2, 3];
    expect(await marks()).toEqual({
      hints: ['0:1 2nd', '0:6 1st', '0:11 2nd', '0:6 ✗ broken', '1:8 1st', '1:11 2nd', '2:1 1st', '3:1 2nd', '3:4 ✗'],
      brokenTokenTypes: [operator, number, operator],
      lenses: [...unsolved.lenses, { title: 'Cost 4, proven optimal', command: 'fas.showResult', arguments: [uri] }],
    });

    await client.change(uri, `${text}\n`);
    expect(await marks()).toEqual(unsolved);
  });
});
