import { instantiate } from '../common/wasm';
import { FOOTRULE_WASM } from './footrule.generated.js';

/** See server/wasm/footrule.ts. */
interface Routines {
  distance(first: number, second: number, bytes: number): number;
}

/** How far apart some orders are, by Spearman's footrule: the sum over the vertices of the difference in place. */
export class FootruleDistances {
  private readonly routines: Routines;
  private readonly table: Int16Array;
  private readonly stride: number;

  constructor(size: number, mostOrders: number) {
    this.stride = 8 * Math.ceil(size / 8);
    const { routines, arrays } = instantiate<Routines>(FOOTRULE_WASM, [(this.stride * mostOrders) / 2]);
    this.routines = routines;
    this.table = new Int16Array(arrays[0].buffer, arrays[0].byteOffset, this.stride * mostOrders);
  }

  /** Takes the orders, each as its vertices' places, and numbers them from 0. */
  load(orders: readonly { readonly places: ArrayLike<number> }[]): void {
    orders.forEach(({ places }, number) => this.table.set(places, number * this.stride));
  }

  between(first: number, second: number): number {
    const [bytes, start] = [2 * this.stride, this.table.byteOffset];
    return this.routines.distance(start + first * bytes, start + second * bytes, bytes);
  }
}
