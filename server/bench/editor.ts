import { setTimeout as sleep } from 'node:timers/promises';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import type { LspClient } from '../src/testing/lspClient';
import { type Bench, scaled } from './bench';
import { milliseconds, table } from './report';
import { samples, secondsFor, startSolve, withServer } from './session';
import { type Arcs, evenMatrix, fasArcs, fasMatrix, range } from './texts';

const REPEATS = 20;
const PAUSE_MS = 100;

/** Latencies as an editor sees them over LSP. Drawing is not included. */
export async function benchEditor(bench: Bench): Promise<void> {
  await withServer((client) => solveSamples(bench, client));
  await withServer((client) => editDenseFile(bench, client));
  await withServer((client) => scanTriangles(bench, client));
}

async function solveSamples({ findings }: Bench, client: LspClient): Promise<void> {
  const row = table('Samples, from request to result', ['Sample', 'First solve', 'Warm']);
  const warm: number[] = [];
  for (const { name, text } of samples()) {
    const uri = await client.open(text);
    const solve = (): Promise<unknown> => startSolve(client, { uri }).result;
    const first = await secondsFor(solve);
    const again = await secondsFor(solve);
    warm.push(again);
    row(name, milliseconds(first), milliseconds(again));
  }
  findings.within('Any sample, warm: request to result, drawing aside', 0.5, warm);
}

async function editDenseFile(bench: Bench, client: LspClient): Promise<void> {
  const { findings } = bench;
  const size = scaled(bench, 200);
  const arcs = evenMatrix(size)
    .flatMap((row, from): Arcs => row.map((weight, to) => [from, to, weight]))
    .filter(([from, to]) => from !== to);
  const subject = `${size} vertices, ${arcs.length} arcs`;
  const uri = await client.open(fasArcs(arcs));
  await client.diagnostics(uri);

  // A stray character is typed and then deleted, so an error must come and go.
  const line = arcs.length >> 1;
  const typing = await repeated((turn) => {
    const isSlip = turn % 2 === 0;
    const edit = { line, length: isSlip ? 0 : 1, text: isSlip ? '!' : '' };
    return editAndWait(client, uri, turn + 2, edit, (found) => found.length > 0 === isSlip);
  });
  findings.within(`${subject}: diagnostics after a key`, 0.2, typing);

  const hover = async (turn: number): Promise<void> => {
    const at = Math.floor((turn * arcs.length) / REPEATS);
    const position = { line: at, character: `v${arcs[at][0]} -`.length };
    const shown = await client.request('textDocument/hover', { textDocument: { uri }, position });
    if (!shown) findings.faults(subject, [`no hover on line ${at + 1}`]);
  };
  findings.within(`${subject}: hover`, 0.05, await repeated(hover));

  const stops: number[] = [];
  for (const whileSolving of [() => sleep(PAUSE_MS), () => sleep(1000), () => sleep(3000), undefined]) {
    const { firstOrder, result } = startSolve(client, { uri });
    await firstOrder;
    if (whileSolving) await whileSolving();
    else findings.within(`${subject}: hover during a solve`, 0.05, await repeated(hover));
    const seconds = await secondsFor(() => client.notify('fas/stop', { uri }).then(() => result));
    if ((await result)?.ending === 'stopped') stops.push(seconds);
  }
  if (stops.length > 0) findings.within(`${subject}: Stop to result`, 0.5, stops);
  else findings.target(`${subject}: Stop to result`, 'within 500 ms', 'every solve ended first', 'open');
}

/** The only violation is in the last row, and is reported with the end of the scan. */
async function scanTriangles(bench: Bench, client: LspClient): Promise<void> {
  const matrix = evenMatrix(scaled(bench, 1000));
  matrix[matrix.length - 1][0] = 99;
  const text = fasMatrix(matrix);
  const seconds: number[] = [];
  while (seconds.length < 3) {
    const started = performance.now();
    const uri = await client.open(text);
    await client.diagnostics(uri, (found) => found.some(({ code }) => code === 'triangle'));
    seconds.push((performance.now() - started) / 1000);
    await client.close(uri);
  }
  bench.findings.within(`Triangle scan of ${matrix.length} dense vertices, reading included`, 1.5, seconds);
}

async function repeated(action: (turn: number) => Promise<unknown>): Promise<number[]> {
  const seconds: number[] = [];
  for (const turn of range(REPEATS)) {
    await sleep(PAUSE_MS);
    seconds.push(await secondsFor(() => action(turn)));
  }
  return seconds;
}

/** Replaces the first characters of a line, as an editor sends it, and waits for diagnostics that pass the test. */
async function editAndWait(
  client: LspClient,
  uri: string,
  version: number,
  { line, length, text }: { line: number; length: number; text: string },
  test: (found: Diagnostic[]) => boolean,
): Promise<void> {
  const contentChanges = [{ range: { start: { line, character: 0 }, end: { line, character: length } }, text }];
  await client.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
  await client.waitFor<PublishDiagnosticsParams>(
    'textDocument/publishDiagnostics',
    (params) => params.uri === uri && params.version === version && test(params.diagnostics),
  );
}
