// Compiles the SIMD kernels to JavaScript modules that hold their bytes, so that they bundle like other code.
import { readFile, stat, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** For each file of server/wasm, where its module goes in server/src/solver. */
const KERNELS = {
  insertion: 'search/kernel',
  footrule: 'search/footrule',
  distances: 'sparse/cutting/distances',
  sweep: 'sparse/cutting/sweep',
  heatBath: 'sparse/huge/heatBath',
};

async function changedAt(file) {
  return (await stat(file).catch(() => undefined))?.mtimeMs ?? 0;
}

async function buildKernel(source, output) {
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

export async function buildWasm() {
  for (const [name, place] of Object.entries(KERNELS)) {
    await buildKernel(
      new URL(`../server/wasm/${name}.ts`, import.meta.url),
      new URL(`../server/src/solver/${place}.generated.js`, import.meta.url),
    );
  }
}
