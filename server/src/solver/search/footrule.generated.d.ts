/** server/wasm/footrule.ts as WebAssembly. `npm run build` writes the module. */
export const FOOTRULE_WASM: Uint8Array<ArrayBuffer>;
