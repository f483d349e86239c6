import { afterAll, beforeAll, expect, test } from 'vitest';
import { LspClient } from '../testing/lspClient';
import { applyEdits, withCursor } from '../testing/lspSources';

let client: LspClient;
beforeAll(async () => void (client = await LspClient.start()));
afterAll(() => client.stop());

async function actionsAt(marked: string) {
  const { text, position } = withCursor(marked);
  const uri = await client.open(text);
  await client.diagnostics(uri, (found) => found.length > 0);
  const params = { textDocument: { uri }, range: { start: position, end: position }, context: { diagnostics: [] } };
  return { text, uri, actions: await client.request('textDocument/codeAction', params) };
}

async function fixed(marked: string, title: string) {
  const { text, uri, actions } = await actionsAt(marked);
  expect(actions.map((action) => action.title)).toContainEqual(expect.stringContaining(title));
  const action = actions.find((each) => each.title.includes(title));
  const { edit } = action.edit ? action : await client.request('codeAction/resolve', action);
  return applyEdits(text, edit.changes[uri]);
}

test.each([
  ['Change to "New York"', 'vertex a, "New York"\na -> |NewYork', 'vertex a, "New York"\na -> "New York"'],
  ['Declare b', 'vertex a # all\na -> |b', 'vertex a, b # all\na -> b'],
  ['Declare b', '# jobs\r\njob a time 1\r\na before |b', '# jobs\r\nvertex b\r\njob a time 1\r\na before b'],
  ['Declare all 2 missing names', 'vertex a\n|b -> c', 'vertex a, b, c\nb -> c'],
  ['Change every Ann to ann', 'ann -> b\n|Ann -> b\nb -> Ann', 'ann -> b\nann -> b\nb -> ann'],
  ["Add 'unranked last'", '|ballot: a\nballot: b', 'unranked last\nballot: a\nballot: b'],
  ["Add 'unranked ignored' (changes", '|ballot: a\nballot: b', 'unranked ignored\nballot: a\nballot: b'],
  ['triangle ignore', '|a -> b -> c', 'triangle ignore\na -> b -> c'],
  ['triangle ignore', '|a -> b -> c\ntriangle require # x', 'a -> b -> c\ntriangle ignore # x'],
])('%s', async (title, marked, expected) => expect(await fixed(marked, title)).toBe(expected));

test.each([
  ['b before a', 'a before b\n|b before a\nb before c', 'a before b\nb before c'],
  ['a before b', 'a before b # why\n|b before a', ' # why\nb before a'],
  ['a before b', 'x before a before b before y\n|b before a', 'x before a\nb before y\nb before a'],
  ['a before b', 'a before b, c\na before b\n|b before a', 'a before c\nb before a'],
  ['a before b', 'a, x before b, y before z\n|b before a', 'a before y\nx before b, y before z\nb before a'],
])('dropping the rule %s from %j keeps every other rule', async (rule, marked, expected) => {
  expect(await fixed(marked, `Drop the rule ${rule}`)).toBe(expected);
});

test.each([
  ['0.8', 'a -> b : 0.7\nb -> c : 0.1\n|a -> c : 5 # x', 'a -> b : 0.7\nb -> c : 0.1\na -> c : 0.8 # x'],
  ['2', 'a -> b -> c\n|a -> c : 1.5\na -> c : 4', 'a -> b -> c\na -> c : 1.5\na -> c : 0.5'],
  ['2', 'a -> b -> c\nc -> a -|> c : 5', 'a -> b -> c\nc -> a : 5\na -> c : 2'],
  ['2', 'matrix a, b, c\na: - 1 |30\nb: 1 - 1\nc: 1 1 -', 'matrix a, b, c\na: - 1 2\nb: 1 - 1\nc: 1 1 -'],
  ['4', 'ballot 2: a > b > c\n|a -> c : 9', 'ballot 2: a > b > c\na -> c : 2'],
])('lowering a -> c to %s in %j', async (bound, marked, expected) => {
  expect(await fixed(marked, `Lower a -> c to ${bound} (changes the problem)`)).toBe(expected);
});

test('an arc that ballots alone make too heavy cannot be lowered', async () => {
  const { actions } = await actionsAt('vertex a, b, c\nunranked ignored\n|ballot: a > b');
  expect(actions.map((action) => action.title)).toEqual(["Turn this check off with 'triangle ignore'"]);
});

test.each([4, 110])('shortest paths fix all triangles among %d vertices', async (size) => {
  const vertices = Array.from({ length: size }, (_, v) => v);
  const matrix = (weight) => [
    `matrix ${vertices}`,
    ...vertices.map((a) => `${a}: ${vertices.map((b) => weight(a, b)).join(' ')}`),
  ];
  const squares = matrix((a, b) => (a === 0 && b === size - 1 ? '|' : '') + (a - b) ** 2).join('\n');
  const lowered = await fixed(squares, 'Lower all arcs to their shortest paths (changes the problem)');
  expect(lowered.replace(/ +/g, ' ')).toBe(matrix((a, b) => Math.abs(a - b)).join('\n'));
});
