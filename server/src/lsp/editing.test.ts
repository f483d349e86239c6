import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LspClient } from '../testing/lspClient';
import { applyEdits, marksIn, withCursor } from '../testing/lspSources';

let client: LspClient;
beforeAll(async () => void (client = await LspClient.start()));
afterAll(() => client.stop());

/** Opens a source and sends a request about its `|`. */
async function ask(method: string, marked: string, more = {}) {
  const { text, position } = withCursor(marked);
  const uri = await client.open(text);
  const answer = await client.request(`textDocument/${method}`, { textDocument: { uri }, position, ...more });
  return { answer, text, uri };
}

const placesOf = (found) => found.map(({ range: { start, end } }) => [start.line, start.character, end.character]);

describe('completion', () => {
  const labels = async (marked: string) =>
    (await ask('completion', marked)).answer?.items.filter((item) => !item.insertTextFormat).map((item) => item.label);

  test.each([
    ['vertex a, b\n|', ['a', 'b', 'vertex', 'ballot', 'job', 'matrix', 'unranked', 'triangle', 'evidence']],
    ['ann -> bob\nbob -> an|', ['ann', 'bob']],
    ['vertex a, "b c"\ntypo->|', ['a', '"b c"']],
    ['vertex a, b, c\nballot 2: b > |', ['a', 'c']],
    ['vertex a\na -> b\nvertex |', ['b']],
    ['a, b |', ['before']],
    ['unranked |', ['last', 'ignored']],
    ['triangle re|', ['warn', 'require', 'ignore']],
    ['job a |', ['time', 'weight']],
    ['job a time 1 w|', ['weight']],
    ['a -> b : |', []],
    ['a -> b # a|', undefined],
  ])('%j', async (marked, expected) => expect(await labels(marked)).toEqual(expected));

  test.each([
    ['"New York" -> Ne|', '"New York" -> "New York"'],
    ['"New York" -> "Ne|" : 2', '"New York" -> "New York" : 2'],
    ['"New York" -> "New Y|', '"New York" -> "New York"'],
    ['src/a.ts -> src/|', 'src/a.ts -> src/a.ts'],
  ])('replaces what was typed in %j', async (marked, completed) => {
    const { answer, text } = await ask('completion', marked);
    expect(applyEdits(text, [answer.items[0].textEdit])).toBe(completed);
  });

  test('every snippet, left as it is, is a valid file', async () => {
    const snippets = (await ask('completion', '|')).answer.items.filter((item) => item.insertTextFormat === 2);
    expect(snippets).toHaveLength(6);
    for (const { textEdit } of snippets) {
      const filled = textEdit.newText.replace(/\$\{\d:(\w+)\}/g, '$1').replace(/\$(\d)/g, (_, place) => ' abc'[place]);
      expect(await client.diagnostics(await client.open(filled))).toEqual([]);
    }
  });

  test('very many names are narrowed down by the server', async () => {
    const { answer } = await ask(
      'completion',
      `vertex ${Array.from({ length: 3000 }, (_, v) => `v${v}`)}\nv0 -> v2999|`,
    );
    expect(answer).toMatchObject({ isIncomplete: true, items: [{ label: 'v2999' }] });
  });
});

test('definition, references and highlights', async () => {
  const marked = `
    a|->b
  # ^
    vertex b, "a" # a
  #           ^^^
    ballot: b > a
  #             ^`;
  const all = marksIn(marked).map(({ line, start, end }) => [line, start, end]);
  const references = async (includeDeclaration: boolean) =>
    placesOf((await ask('references', marked, { context: { includeDeclaration } })).answer);
  expect(placesOf([(await ask('definition', marked)).answer])).toEqual([all[1]]);
  expect(await references(true)).toEqual(all);
  expect(await references(false)).toEqual([all[0], all[2]]);
  expect((await ask('documentHighlight', marked)).answer.map((each) => each.kind)).toEqual([2, 3, 2]);
});

describe('rename', () => {
  test.each([
    ['|a -> "a" # a', 'b', 'b -> b # a'],
    ['|a -> b', 'New York', '"New York" -> b'],
    ['|a -> b', '"New York"', '"New York" -> b'],
    ['|a -> b', 'job', '"job" -> b'],
    ['"|a"before b before"a"', 'c', 'c before b before c'],
    ['matrix |1, 2\n1: 1 1\n2: 1 1', 'x', 'matrix x, 2\nx: 1 1\n2: 1 1'],
  ])('%j to %j', async (marked, newName, renamed) => {
    const { answer, text, uri } = await ask('rename', marked, { newName });
    expect(applyEdits(text, answer.changes[uri])).toBe(renamed);
  });

  test('refuses to merge two vertices, and applies to names only', async () => {
    await expect(ask('rename', '|a -> b', { newName: '"b"' })).rejects.toThrow('b is already a vertex');
    await expect(ask('rename', '|a -> b', { newName: ' ' })).rejects.toThrow('cannot be empty');
    expect((await ask('prepareRename', 'a -> b : |3')).answer).toBeNull();
    expect((await ask('prepareRename', 'a -> "b |c"')).answer.placeholder).toBe('"b c"');
  });
});

const STRUCTURED = `|# one
# two
triangle ignore
job a time 2
matrix b, c
  b: - 1
  c: 1 -
ballot 2: a > b
ballot: c`;

test('outline', async () => {
  const { answer } = await ask('documentSymbol', STRUCTURED);
  expect(answer.map(({ name, detail, range }) => [name, detail, range.start.line, range.end.line])).toEqual([
    ['triangle', 'ignore', 2, 2],
    ['a', 'time 2, weight 1', 3, 3],
    ['matrix', '2 × 2', 4, 6],
    ['b', undefined, 4, 4],
    ['c', undefined, 4, 4],
    ['ballot of 2 voters', 'a > b', 7, 7],
    ['ballot of 1 voter', 'c', 8, 8],
  ]);
});

test('folding', async () => {
  expect((await ask('foldingRange', STRUCTURED)).answer).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 4, endLine: 6 },
    { startLine: 7, endLine: 8 },
  ]);
});

test('semantic tokens tell a name from a number', async () => {
  const { answer } = await ask('semanticTokens/full', '|vertex 1\n1 -> 1 : 1 # c');
  const [keyword, name, number, operator, comment] = [0, 1, 2, 3, 4];
  expect(answer.data).toEqual([
    ...[0, 0, 6, keyword, 0, 0, 7, 1, name, 1],
    ...[1, 0, 1, name, 0, 0, 2, 2, operator, 0, 0, 3, 1, name, 0, 0, 4, 1, number, 0, 0, 2, 3, comment, 0],
  ]);
});

test('formatting', async () => {
  const options = { tabSize: 2, insertSpaces: true };
  const { answer, text } = await ask('formatting', '|a->b:2#x\r\n  b  <  c', { options });
  expect(applyEdits(text, answer)).toBe('a -> b : 2  #x\r\n  b  <  c\r\n');
  expect((await ask('formatting', '|a -> b\n', { options })).answer).toEqual([]);
});

test('a document that is not open has no answers', async () => {
  const params = { textDocument: { uri: 'untitled:none' }, position: { line: 0, character: 0 } };
  expect(await client.request('textDocument/hover', params)).toBeNull();
});

describe("a ballot's label", () => {
  test('is in the outline, before the ranking', async () => {
    const { answer } = await ask('documentSymbol', '|ballot 2 "Heat: 1": a > b # why');
    expect(answer[0]).toMatchObject({ name: 'ballot "Heat: 1" of 2 voters', detail: 'a > b' });
  });

  test('is in the hover, as text', async () => {
    const { answer } = await ask('hover', 'ballot "*|x*": a > b');
    expect(answer.contents.value).toContain(String.raw`**Ballot "\*x\*" of 1 voter**`);
  });

  test('is no name: it is not renamed with one, nor completed as one', async () => {
    const { answer, text, uri } = await ask('rename', 'ballot "a": |a > b', { newName: 'c' });
    expect(applyEdits(text, answer.changes[uri])).toBe('ballot "a": c > b');
    expect((await ask('prepareRename', 'ballot "|a": a > b')).answer).toBeNull();
    expect((await ask('completion', 'a -> b\nballot "|a": a > b')).answer?.items ?? []).toEqual([]);
  });

  test('is a string among the tokens', async () => {
    const { data } = (await ask('semanticTokens/full', '|ballot "a > b": a > b')).answer;
    const [keyword, variable, operator, string] = [0, 1, 3, 5];
    expect(data.filter((_, index) => index % 5 === 3)).toEqual([keyword, string, variable, operator, variable]);
  });
});
