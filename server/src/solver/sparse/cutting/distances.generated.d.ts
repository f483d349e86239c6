/** server/wasm/distances.ts as WebAssembly. `npm run build` writes the module. */
export const DISTANCES_WASM: Uint8Array<ArrayBuffer>;
