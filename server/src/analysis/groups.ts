import { identityOrder } from '../problem/problem';

/** The groups of vertices that something joins, directly or through others: disjoint sets with path halving. */
export class Groups {
  private readonly parent: Int32Array;
  private count: number;

  constructor(size: number) {
    this.parent = identityOrder(size);
    this.count = size;
  }

  get areOne(): boolean {
    return this.count <= 1;
  }

  join(a: number, b: number): void {
    const rootOfA = this.rootOf(a);
    const rootOfB = this.rootOf(b);
    if (rootOfA === rootOfB) return;
    this.parent[Math.max(rootOfA, rootOfB)] = Math.min(rootOfA, rootOfB);
    this.count--;
  }

  /** By vertex, its group, counting from the largest. Undefined when there is only one. */
  numbered(): number[] | undefined {
    if (this.areOne) return undefined;
    const { length } = this.parent;
    const sizes = new Int32Array(length);
    for (let vertex = 0; vertex < length; vertex++) sizes[this.rootOf(vertex)]++;
    // Plain numbers sort much faster than a comparison does, so a key is both the size and the root.
    const keys = new Float64Array(this.count);
    for (let root = 0, group = 0; root < length; root++)
      if (sizes[root] > 0) keys[group++] = (length - sizes[root]) * length + root;
    const numbers = new Int32Array(length);
    keys.sort().forEach((key, number) => (numbers[key % length] = number));
    return Array.from({ length }, (_, vertex) => numbers[this.rootOf(vertex)]);
  }

  private rootOf(start: number): number {
    const { parent } = this;
    let vertex = start;
    for (; parent[vertex] !== vertex; vertex = parent[vertex]) parent[vertex] = parent[parent[vertex]];
    return vertex;
  }
}
