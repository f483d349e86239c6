const PAGE_BYTES = 65_536;
const ALIGNMENT = 64;

const compiled = new Map<Uint8Array, WebAssembly.Module>();

/** The routines of a file of server/wasm, working on this memory. Each file is compiled once. */
export function routinesOf<Routines>(bytes: Uint8Array<ArrayBuffer>, memory: WebAssembly.Memory): Routines {
  const module = compiled.get(bytes) ?? new WebAssembly.Module(bytes);
  compiled.set(bytes, module);
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Routines;
}

/** Makes room for arrays of so many bytes, in place of all earlier ones, and gives their addresses. */
export function allocateArrays(memory: WebAssembly.Memory, sizes: readonly number[]): number[] {
  let end = PAGE_BYTES;
  const addresses = sizes.map((bytes) => {
    const address = end;
    end += ALIGNMENT * Math.ceil(bytes / ALIGNMENT);
    return address;
  });
  const missing = end - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return addresses;
}

/** Routines with a memory of their own, which holds arrays of these lengths. */
export function instantiate<Routines>(
  bytes: Uint8Array<ArrayBuffer>,
  lengths: readonly number[],
): { routines: Routines; arrays: Int32Array[] } {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const addresses = allocateArrays(
    memory,
    lengths.map((length) => 4 * length),
  );
  const arrays = addresses.map((address, index) => new Int32Array(memory.buffer, address, lengths[index]));
  return { routines: routinesOf(bytes, memory), arrays };
}
