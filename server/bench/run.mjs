// Bundles the programs in this folder into .cache/bench and runs one of them.
// Usage: node server/bench/run.mjs main|hypothesis [ARGUMENT...]
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const [program] = process.argv.splice(2, 1);
const output = new URL('../../.cache/bench/', import.meta.url);

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  // The benchmark starts the textbook model as a program of its own.
  entryPoints: (program === 'main' ? [program, 'textbook'] : [program]).map((name) => `${name}.ts`),
  outdir: fileURLToPath(output),
  outExtension: { '.js': '.mjs' },
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
await import(new URL(`${program}.mjs`, output).href);
