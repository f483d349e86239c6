import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SolveParams, SolveResponse, SolveResult } from '../src/protocol';
import { LspClient } from '../src/testing/lspClient';
import { ROOT } from './bench';

/** A server that is still in use after this long is taken to hang. */
const PATIENCE_MS = 600_000;

/** Runs `use` against a fresh dist/server.js, and fails instead of waiting when that dies or hangs. */
export async function withServer(use: (client: LspClient) => Promise<void>, nodeFlags: string[] = []): Promise<void> {
  const client = await LspClient.start(undefined, [...nodeFlags, join(ROOT, 'dist/server.js'), '--stdio']);
  const watchdog = setTimeout(() => client.process.kill(), PATIENCE_MS);
  const ended = once(client.process, 'exit').then(() => 'ended');
  try {
    if ((await Promise.race([use(client), ended])) === 'ended') throw new Error('The language server hung or died.');
  } finally {
    await client.stop();
    clearTimeout(watchdog);
  }
}

export async function secondsFor(action: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await action();
  return (performance.now() - started) / 1000;
}

let runs = 0;

export interface StartedSolve {
  /** Settles when the first order has come, alone or with the result. */
  readonly firstOrder: Promise<unknown>;
  /** Undefined when the method does not apply. */
  readonly result: Promise<SolveResult | undefined>;
}

export function startSolve(client: LspClient, params: Omit<SolveParams, 'run'>): StartedSolve {
  const run = ++runs;
  const result = client.request<SolveResponse>('fas/solve', { ...params, run }).then((response) => {
    if (response.kind === 'solved') return response.result;
    if (response.kind === 'refused' && params.method) return undefined;
    throw new Error(`A solve gave no result: ${JSON.stringify(response).slice(0, 300)}`);
  });
  return {
    result,
    get firstOrder() {
      return Promise.race([result, client.waitFor<{ run: number }>('fas/progress', (news) => news.run === run)]);
    },
  };
}

export function samples(): { name: string; text: string }[] {
  const folder = join(ROOT, 'samples');
  const names = readdirSync(folder).filter((name) => name.endsWith('.fas'));
  return names.map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
}
