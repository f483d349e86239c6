/** server/wasm/insertion.ts as WebAssembly. `npm run build` writes the module. */
export const INSERTION_WASM: Uint8Array<ArrayBuffer>;
