/** server/wasm/heatBath.ts as WebAssembly. `npm run build` writes the module. */
export const HEAT_BATH_WASM: Uint8Array<ArrayBuffer>;
