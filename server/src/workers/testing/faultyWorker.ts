import { copyFile, mkdtemp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

const require = createRequire(import.meta.url);
const FAULTY_SOLVER = fileURLToPath(new URL('faultySolver.ts', import.meta.url));

const swapSolver: Plugin = {
  name: 'swap-solver',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/solver\/(solve|helperJobs)$/ }, ({ importer }) =>
      importer === FAULTY_SOLVER ? undefined : { path: FAULTY_SOLVER },
    ),
};

/** Makes a temporary folder whose worker.js is the real one but for its solver, which is faultySolver.ts. */
export async function buildFaultyWorker(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'fas-worker-'));
  await copyFile(require.resolve('highs/runtime'), join(folder, 'highs.wasm'));
  await build({
    entryPoints: [fileURLToPath(new URL('../main.ts', import.meta.url))],
    outfile: join(folder, 'worker.js'),
    bundle: true,
    platform: 'node',
    alias: { highs: require.resolve('highs') },
    plugins: [swapSolver],
  });
  return folder;
}

/** A file that makes the faulty solver follow one of its scripts. */
export function textFor(script: string): string {
  return `vertex ${script}, a, b, c\nb -> a\nc -> b\nc -> a : 2\na -> c\ntriangle ignore\n`;
}
