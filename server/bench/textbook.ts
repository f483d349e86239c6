// The textbook model on the product's own HiGHS build, as a program, so that it can be killed at a time limit.
// Usage: node textbook.mjs SERIALIZED_MODEL
import loadHighs from 'highs';
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { orderOf, type PairModel, triangles } from './model';

const { size, costs, lower, upper } = deserialize(readFileSync(process.argv[2])) as PairModel;
const highs = await loadHighs();
const started = performance.now();

const numCols = costs.length;
const numRows = (size * (size - 1) * (size - 2)) / 6;
const indices = new Int32Array(3 * numRows);
let filled = 0;
for (const triangle of triangles(size)) indices.set(triangle, 3 * filled++);
const starts = Int32Array.from({ length: numRows + 1 }, (_, row) => 3 * row);
const values = Float64Array.from(indices, (_, entry) => (entry % 3 === 2 ? -1 : 1));
const model = highs.createModel({
  numCols,
  numRows,
  colCost: costs,
  colLower: lower,
  colUpper: upper,
  rowLower: new Float64Array(numRows),
  rowUpper: new Float64Array(numRows).fill(1),
  matrix: { format: 'csr', numRows, numCols, starts, indices, values },
});
const { modelStatus, variableType } = highs.constants;
const everyColumn = { kind: 'range', from: 0, to: numCols - 1 } as const;
model.changeColsIntegrality(everyColumn, new Int32Array(numCols).fill(variableType.integer));
model.options.set({ output_flag: false, mip_rel_gap: 0 });
const status = model.run().modelStatus;
if (status !== modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}.`);
const order = orderOf(size, model.getSolution().colValue);
console.log(JSON.stringify({ order, seconds: (performance.now() - started) / 1000 }));
