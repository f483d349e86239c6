// Compiles the SIMD routines to JavaScript modules that hold their bytes, so that they bundle like other code.
import { readFile, stat, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** For each file of server/wasm, the folder of server/src/solver that gets its module, and what that exports. */
const MODULES = {
  insertion: ['search', 'INSERTION_WASM'],
  footrule: ['search', 'FOOTRULE_WASM'],
  distances: ['sparse/cutting', 'DISTANCES_WASM'],
  sweep: ['sparse/cutting', 'SWEEP_WASM'],
  heatBath: ['sparse/huge', 'HEAT_BATH_WASM'],
};

async function changedAt(file) {
  return (await stat(file).catch(() => undefined))?.mtimeMs ?? 0;
}

async function buildModule(source, output, constant) {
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
  await writeFile(output, `export const ${constant} = new Uint8Array([${binary.join(',')}]);\n`);
}

export async function buildWasm() {
  for (const [name, [folder, constant]] of Object.entries(MODULES)) {
    await buildModule(
      new URL(`../server/wasm/${name}.ts`, import.meta.url),
      new URL(`../server/src/solver/${folder}/${name}.generated.js`, import.meta.url),
      constant,
    );
  }
}
