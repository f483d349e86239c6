/** server/wasm/sweep.ts as WebAssembly. `npm run build` writes the module. */
export const SWEEP_WASM: Uint8Array<ArrayBuffer>;
