// Bundles the extension, its two webviews, the language server, the command line, the library and the solver thread.
// Usage: node scripts/build.mjs [BUNDLE...]
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildWasm } from './build-wasm.mjs';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');

const node = {
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  // The ES module build of highs cannot find its WebAssembly file once bundled to CommonJS.
  alias: { highs: require.resolve('highs') },
  supported: { 'dynamic-import': false },
  // The reader of .xls and .ods is larger than all the rest, and is loaded only for those.
  plugins: [
    {
      name: 'workbooks',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^\.\/otherWorkbooks$/ }, () => ({ path: './workbooks.js', external: true })),
    },
  ],
};
const bundles = {
  extension: { ...node, entry: 'client/src/extension.ts' },
  webview: { platform: 'browser', target: 'es2022', entry: 'client/webview/main.tsx' },
  preview: { platform: 'browser', target: 'es2022', entry: 'client/webview/preview/main.tsx' },
  server: { ...node, entry: 'server/src/lsp/main.ts' },
  fas: { ...node, entry: 'server/src/cli/launch.ts', banner: { js: '#!/usr/bin/env node' } },
  // A function, for server/src/cli/launch.ts to call.
  cli: {
    ...node,
    entry: 'server/src/cli/main.ts',
    banner: { js: '(function (require, __dirname, __filename) {' },
    footer: { js: '})' },
  },
  index: { ...node, entry: 'server/src/index.ts' },
  // The library writes to the console, which in the language server is the connection.
  workbooks: { ...node, drop: ['console'], entry: 'server/src/formats/table/sources/otherWorkbooks.ts' },
  worker: { ...node, entry: 'server/src/workers/main.ts' },
};

/** Replaces a file in one step, so that a running server never loads half of it. */
async function replace(path, contents) {
  const temporary = `${path}.${process.pid}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(temporary, contents, { mode: path.endsWith('fas.js') ? 0o755 : 0o644 });
  await rename(temporary, path);
}

async function bundle(name) {
  const { entry, ...options } = bundles[name];
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: root,
    entryPoints: { [name]: entry },
    outdir: dist,
    bundle: true,
    sourcemap: true,
    // Parsing the bundles is a large share of a short solve.
    minify: true,
    write: false,
  });
  await Promise.all(outputFiles.map(({ path, text }) => replace(path, path.endsWith('cli.js') ? stamped(text) : text)));
}

/** In ASCII, which is read several times as fast. esbuild escapes all but regular expressions itself. */
function stamped(text) {
  const ascii = text.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `${ascii}// ${createHash('sha256').update(ascii).digest('hex')}\n`;
}

/** Solves some samples, so that what a solve needs gets compiled. Each run adds to the cache of the one before. */
async function cacheCommandLine() {
  const cache = join(dist, 'cli.cache');
  const written = `${cache}.${process.pid}.new`;
  for (const sample of ['jury', 'dependencies']) {
    const args = [join(dist, 'fas.js'), 'solve', join(root, 'samples', `${sample}.fas`)];
    execFileSync(process.execPath, args, {
      env: { ...process.env, FAS_WRITE_CACHE: written },
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    await rename(written, cache);
  }
}

const chosen =
  process.argv.length > 2
    ? process.argv.slice(2).flatMap((name) => (name === 'fas' ? [name, 'cli'] : name))
    : Object.keys(bundles);
await buildWasm();
await replace(join(dist, 'highs.wasm'), await readFile(require.resolve('highs/runtime')));
// esbuild prints its own errors. The other bundles finish first, so that none leaves a temporary file.
const failure = (await Promise.allSettled(chosen.map(bundle))).find(({ status }) => status === 'rejected');
if (failure) throw failure.reason;
if (['fas', 'cli', 'worker'].every((name) => chosen.includes(name))) await cacheCommandLine();
