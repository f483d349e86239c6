/** server/wasm/footrule.ts as WebAssembly. `npm run build` writes the module. */
export const KERNEL: Uint8Array<ArrayBuffer>;
