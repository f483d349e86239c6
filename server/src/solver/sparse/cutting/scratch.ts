import { allocateArrays, routinesOf } from '../../common/wasm';
import { DISTANCES_WASM } from './distances.generated.js';
import { SWEEP_WASM } from './sweep.generated.js';

/** See server/wasm/distances.ts and server/wasm/sweep.ts. */
interface Routines {
  measure(size: number, first: number, table: number, order: number, starts: number, arcs: number): number;
  sweep(rows: number, count: number, entries: number): void;
  recentre(columns: number, count: number, centres: number): void;
}

/** The WebAssembly routines and their memory. All parts of a solve share it, so nothing in it outlasts its next use. */
export class WasmScratch {
  private machine: { readonly memory: WebAssembly.Memory; readonly routines: Routines } | undefined;

  /** Makes room for arrays of so many bytes, in place of all earlier ones. */
  layOut(...sizes: number[]): { buffer: ArrayBuffer; addresses: number[]; routines: Routines } {
    const { memory, routines } = (this.machine ??= instantiate());
    const addresses = allocateArrays(memory, sizes);
    return { buffer: memory.buffer, addresses, routines };
  }
}

function instantiate(): { memory: WebAssembly.Memory; routines: Routines } {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const routines = { ...routinesOf<Routines>(DISTANCES_WASM, memory), ...routinesOf<Routines>(SWEEP_WASM, memory) };
  return { memory, routines };
}
