import { once } from 'node:events';
import { copyFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { LspClient } from '../../testing/lspClient';
import { buildFaultyWorker, textFor } from '../../workers/testing/faultyWorker';

let folder, client;
let runs = 0;

// The server takes its worker from its own folder. The small heap is for the worker that fills it.
const startServer = () =>
  LspClient.start(undefined, ['--max-old-space-size=128', join(folder, 'server.js'), '--stdio']);

beforeAll(async () => {
  folder = await buildFaultyWorker();
  await copyFile(new URL('../../../../dist/server.js', import.meta.url), join(folder, 'server.js'));
  client = await startServer();
});
afterAll(async () => {
  await client.stop();
  await rm(folder, { recursive: true });
});

const solve = (uri, settings = {}) => client.request('fas/solve', { uri, run: ++runs, threads: 1, ...settings });

/** Starts a solve that lasts until it is stopped, and waits for its order. */
async function beginSolve(script, on = client, token = new CancellationTokenSource().token) {
  const uri = await on.open(textFor(script));
  const run = ++runs;
  const response = on.connection.sendRequest('fas/solve', { uri, run, timeLimit: 1000, threads: 1 }, token);
  await on.waitFor('fas/progress', (progress) => progress.run === run && progress.cost === 3);
  return { uri, response };
}

async function expectSoundSolve(uri) {
  await client.change(uri, 'x -> y : 2\ny -> x');
  expect(await solve(uri)).toMatchObject({ kind: 'solved', result: { order: [0, 1], cost: 1, status: 'optimal' } });
}

const lensTitles = async (uri) =>
  (await client.request('textDocument/codeLens', { textDocument: { uri } })).map((lens) => lens.command.title).join();

test.each([
  ['throws', 'The solver failed: a planted defect.'],
  ['hogs', 'The solver ran out of memory.'],
])('a worker that %s: the user is told, keeps the order, and the next solve works', async (script, message) => {
  const uri = await client.open(textFor(script));
  const result = { order: [0, 2, 1, 3], cost: 3, lowerBound: 1, ending: 'fault', brokenArcs: { count: 2 } };
  expect(await solve(uri)).toMatchObject({ kind: 'fault', message, result });
  await expectSoundSolve(uri);
});

test('a worker that never returns is ended by Stop, while the server goes on answering', async () => {
  const { uri, response } = await beginSolve('hangs');
  expect(await client.request('fas/itemAt', { uri, position: { line: 1, character: 0 } })).toMatchObject({ name: 'b' });
  await client.notify('fas/stop', { uri });
  expect(await response).toMatchObject({ kind: 'solved', result: { cost: 3, status: 'feasible', ending: 'stopped' } });
  await expectSoundSolve(uri);
});

test('a worker that prints does not disturb the connection', async () => {
  const uri = await client.open(textFor('prints'));
  expect((await solve(uri)).kind).toBe('solved');
  await expectSoundSolve(uri);
});

test('a result for a text that has been edited carries the old version, and marks nothing in the new text', async () => {
  const { uri, response } = await beginSolve('waits');
  await client.change(uri, 'x -> y');
  const unsolved = await lensTitles(uri);
  await client.notify('fas/stop', { uri });
  const { result } = await response;
  expect([result.version, result.names[0]]).toEqual([1, 'waits']);
  expect(await client.request('fas/currentVersion', result)).toBeNull();
  expect(await lensTitles(uri)).toBe(unsolved);
});

test('solving again cancels the old solve, whose late end does not replace the new result', async () => {
  const { uri, response } = await beginSolve('hangs');
  await expectSoundSolve(uri);
  expect(await response).toEqual({ kind: 'cancelled' });
  expect(await lensTitles(uri)).toMatch(/optimal/i);
});

test('closing the document cancels its solve', async () => {
  const { uri, response } = await beginSolve('waits');
  await client.close(uri);
  expect(await response).toEqual({ kind: 'cancelled' });
});

test('cancelling the request cancels the solve', async () => {
  const cancellation = new CancellationTokenSource();
  const { response } = await beginSolve('waits', client, cancellation.token);
  cancellation.cancel();
  expect(await response).toEqual({ kind: 'cancelled' });
});

test('two documents solve at once, and Stop ends only its own', async () => {
  const [one, other] = [await beginSolve('waits'), await beginSolve('waits')];
  await client.notify('fas/stop', { uri: one.uri });
  expect((await one.response).result).toMatchObject({ uri: one.uri, ending: 'stopped' });
  client.received.length = 0;
  await client.waitFor('fas/progress', ({ uri }) => uri === other.uri);
  await client.notify('fas/stop', { uri: other.uri });
  expect((await other.response).result).toMatchObject({ uri: other.uri, ending: 'stopped' });
});

test.each([
  ['is shut down', (own) => own.stop(), 0],
  ['loses its client', (own) => own.process.stdin.end(), 1],
])('a server that %s during a solve exits, threads and all', async (_, leave, status) => {
  const own = await startServer();
  const { response } = await beginSolve('hangs', own);
  response.catch(() => undefined);
  const [[code]] = await Promise.all([once(own.process, 'exit'), leave(own)]);
  own.connection.dispose();
  expect(code).toBe(status);
});
