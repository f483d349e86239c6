import { columnsOf, type Model } from './model';

/** The matrix by columns: those of column c are `rows` and `values` from `starts[c]` up to `starts[c + 1]`. */
interface Entries {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values: Int32Array;
}

/** Free MPS. Every row is "at least", and one with two sides has a range. */
export function* mpsLines(model: Model): Generator<string> {
  for (const comment of model.comments) yield `* ${comment}`;
  yield 'NAME fas FREE';
  yield 'ROWS';
  yield ' N cost';
  yield* rowLines(model, (name) => ` G ${name}`);
  yield 'COLUMNS';
  yield* columnLines(model);
  yield 'RHS';
  yield* rowLines(model, (name, lower) => (lower === 0 ? undefined : ` rhs ${name} ${lower}`));
  yield 'RANGES';
  yield* rowLines(model, (name, lower, upper) => (upper < Infinity ? ` range ${name} ${upper - lower}` : undefined));
  yield 'BOUNDS';
  for (const { name, lower, upper } of columnsOf(model)) {
    if (lower > 0 && lower < upper) yield ` LO bound ${name} ${lower}`;
    yield ` ${lower === upper ? 'FX' : 'UP'} bound ${name} ${upper}`;
  }
  yield 'ENDATA';
}

function* rowLines(
  model: Model,
  lineFor: (name: string, lower: number, upper: number) => string | undefined,
): Generator<string> {
  let count = 0;
  for (const { lower, upper } of model.rows()) {
    const line = lineFor(`r${++count}`, lower, upper);
    if (line) yield line;
  }
}

function* columnLines(model: Model): Generator<string> {
  const { starts, rows, values } = entriesOf(model);
  let isMarked = false;
  for (let column = 0; column < model.columnCount; column++) {
    const { name, cost, isInteger } = model.column(column);
    if (isInteger !== isMarked) yield ` marker${column} 'MARKER' '${isInteger ? 'INTORG' : 'INTEND'}'`;
    isMarked = isInteger;
    yield ` ${name} cost ${cost}`;
    for (let entry = starts[column]; entry < starts[column + 1]; entry++)
      yield ` ${name} r${rows[entry]} ${values[entry]}`;
  }
  if (isMarked) yield " marker 'MARKER' 'INTEND'";
}

function entriesOf(model: Model): Entries {
  const starts = new Int32Array(model.columnCount + 1);
  for (const { columns } of model.rows()) for (const column of columns) starts[column + 1]++;
  for (let column = 0; column < model.columnCount; column++) starts[column + 1] += starts[column];
  const next = starts.slice();
  const rows = new Int32Array(starts[model.columnCount]);
  const values = new Int32Array(rows.length);
  let count = 0;
  for (const { columns, coefficients } of model.rows()) {
    count++;
    columns.forEach((column, index) => {
      rows[next[column]] = count;
      values[next[column]++] = coefficients[index];
    });
  }
  return { starts, rows, values };
}
