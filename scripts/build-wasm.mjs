// Compiles the SIMD search kernel to a JavaScript module that holds its bytes, so that it bundles like other code.
import { readFile, stat, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const source = new URL('../server/wasm/insertion.ts', import.meta.url);
const output = new URL('../server/src/solver/search/kernel.generated.js', import.meta.url);

async function changedAt(file) {
  return (await stat(file).catch(() => undefined))?.mtimeMs ?? 0;
}

export async function buildWasm() {
  if ((await changedAt(output)) > Math.max(await changedAt(source), await changedAt(new URL(import.meta.url)))) return;
  const { compileString } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await compileString(await readFile(source, 'utf8'), {
    optimizeLevel: 3,
    runtime: 'stub',
    noAssert: true,
    importMemory: true,
    enable: ['simd'],
  });
  if (error) throw new Error(`${fileURLToPath(source)} does not compile:\n${stderr}`);
  await writeFile(output, `export const KERNEL = new Uint8Array([${binary.join(',')}]);\n`);
}
