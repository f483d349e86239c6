import type { Digraph } from './digraph';

/** Strongly connected components, numbered so that every arc between two of them points to the higher number. */
export interface Components {
  readonly count: number;
  readonly componentOf: Int32Array;
  /** Component c is `vertices[starts[c] .. starts[c + 1])`, in ascending order. */
  readonly vertices: Int32Array;
  readonly starts: Int32Array;
}

/** Tarjan's algorithm with its own stack, so that a long chain cannot overflow the call stack. */
export function strongComponents(graph: Digraph): Components {
  const { size, starts, targets } = graph;
  const visited = new Int32Array(size);
  const low = new Int32Array(size);
  const nextArc = starts.slice(0, size);
  const componentOf = new Int32Array(size).fill(-1);
  const path: number[] = [];
  const open: number[] = [];
  let clock = 0;
  let count = 0;
  // Components close last to first, so starting from the last vertex keeps unrelated ones in ascending order.
  for (let root = size - 1; root >= 0; root--) {
    if (visited[root] === 0) path.push(root);
    while (path.length > 0) {
      const v = path[path.length - 1];
      if (visited[v] === 0) {
        visited[v] = low[v] = ++clock;
        open.push(v);
      }
      if (nextArc[v] < starts[v + 1]) {
        const target = targets[nextArc[v]++];
        if (visited[target] === 0) path.push(target);
        else if (componentOf[target] < 0) low[v] = Math.min(low[v], visited[target]);
        continue;
      }
      path.pop();
      if (low[v] === visited[v]) {
        while (componentOf[v] < 0) componentOf[open.pop() as number] = count;
        count++;
      } else {
        const parent = path[path.length - 1];
        low[parent] = Math.min(low[parent], low[v]);
      }
    }
  }
  for (let v = 0; v < size; v++) componentOf[v] = count - 1 - componentOf[v];
  return grouped(componentOf, count);
}

function grouped(componentOf: Int32Array, count: number): Components {
  const starts = new Int32Array(count + 1);
  for (const component of componentOf) starts[component + 1]++;
  for (let c = 0; c < count; c++) starts[c + 1] += starts[c];
  const next = starts.slice();
  const vertices = new Int32Array(componentOf.length);
  componentOf.forEach((component, v) => (vertices[next[component]++] = v));
  return { count, componentOf, vertices, starts };
}
