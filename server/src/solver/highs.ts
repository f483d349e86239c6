/**
 * The HiGHS solver, for linear programs by the simplex method and for integer programs by branch and cut.
 *
 * Qi Huangfu and J. A. J. Hall, "Parallelizing the Dual Revised Simplex Method", 2018.
 */
import loadHighs, { type Highs, type Model } from 'highs';
import type { Rows } from './covering/rows';
import type { SolveContext } from './types';

/** Starts HiGHS from highs.wasm, which the caller has compiled. */
export function loadSolver(compiled: WebAssembly.Module): Promise<Highs> {
  const options = {
    print: (): void => undefined,
    printErr: (): void => undefined,
    // Emscripten's own hook, because the loader ignores the `wasmModule` that its types declare.
    instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void =>
      receive(new WebAssembly.Instance(compiled, imports)),
  };
  return loadHighs(options);
}

/** HiGHS's tolerances are absolute, so costs are scaled by a power of two until the largest is near this. */
const LARGEST_COST = 2 ** 22;
/** For scaled costs, whose last digits matter too. A double resolves no less at `LARGEST_COST`. */
const FINE_TOLERANCE = 1e-9;
/** How far HiGHS's integer bound may be off. */
const INTEGER_TOLERANCE = 1e-6;
/** Options must be finite. */
const NO_CUTOFF = 1e300;

export interface LpSolution {
  /** False when the solve was cut short; `x` then means nothing, but the duals still give a bound. */
  readonly solved: boolean;
  readonly infeasible: boolean;
  readonly x: Float64Array;
  readonly duals: Float64Array;
}

interface IntegerSearch {
  /** Only solutions that cost less than this are of interest. */
  readonly cutoff: number;
  /** Gets each improving solution. Returning true ends the search. */
  onSolution(x: Float64Array): boolean;
  onBound(bound: number): void;
}

/** A persistent HiGHS model: minimise `costs · x` for x between 0 and 1, subject to the rows added so far. */
export class CoveringModel {
  /** Whether a whole unit of cost is far above HiGHS's tolerances, so that the bound of its integer search holds. */
  readonly canSearchIntegers: boolean;
  private readonly model: Model;
  private readonly columns: number;
  private readonly scale: number;
  private readonly coefficientOf: Float64Array;

  /** `costs` must not be empty. */
  constructor(
    private readonly context: SolveContext,
    costs: Float64Array,
    whole: boolean,
  ) {
    const columns = (this.columns = costs.length);
    const largest = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
    const fits = largest === 0 || (whole && largest <= LARGEST_COST);
    this.canSearchIntegers = fits;
    this.scale = fits ? 1 : 2 ** Math.min(1000, Math.floor(Math.log2(LARGEST_COST / largest)));
    this.coefficientOf = new Float64Array(columns);
    this.model = context.highs.createModel({
      numCols: columns,
      numRows: 0,
      colCost: costs.map((cost) => cost * this.scale),
      colLower: new Float64Array(columns),
      colUpper: new Float64Array(columns).fill(1),
      rowLower: [],
      rowUpper: [],
      matrix: { format: 'csr', numRows: 0, numCols: columns, starts: [0], indices: [], values: [] },
    });
    this.model.options.set({ output_flag: false, presolve: 'off', mip_rel_gap: 0, mip_abs_gap: 0 });
    if (!fits) this.model.options.set({ dual_feasibility_tolerance: FINE_TOLERANCE });
  }

  /** Adds the rows from number `first` on. */
  addRows(rows: Rows, first = 0): void {
    const count = rows.count - first;
    if (count === 0) return;
    const { coefficientOf } = this;
    const lower = Float64Array.from(rows.needs.slice(first));
    const starts = new Int32Array(count + 1);
    const indices = new Int32Array(rows.entries.length - rows.starts[first]);
    const values = new Float64Array(indices.length);
    let filled = 0;
    for (let row = 0; row < count; row++) {
      const entries = rows.entries.slice(rows.starts[first + row], rows.starts[first + row + 1]);
      for (const entry of entries) {
        if (entry < 0) lower[row]--;
        coefficientOf[entry < 0 ? ~entry : entry] += entry < 0 ? -1 : 1;
      }
      for (const entry of entries) {
        const column = entry < 0 ? ~entry : entry;
        if (coefficientOf[column] === 0) continue;
        indices[filled] = column;
        values[filled++] = coefficientOf[column];
        coefficientOf[column] = 0;
      }
      starts[row + 1] = filled;
    }
    const entries = { starts, indices: indices.subarray(0, filled), values: values.subarray(0, filled) };
    this.model.addRows({
      lower,
      upper: new Float64Array(count).fill(this.context.highs.infinity),
      matrix: { format: 'csr', numRows: count, numCols: this.columns, ...entries },
    });
  }

  deleteRows(mask: Uint8Array): void {
    this.model.deleteRows({ kind: 'mask', mask });
  }

  setBounds(lower: Float64Array, upper: Float64Array): void {
    this.model.changeColsBounds({ kind: 'range', from: 0, to: this.columns - 1 }, lower, upper);
  }

  /** Solves the LP, starting from the last basis. */
  relax(): LpSolution {
    const { model, context } = this;
    const { callbackType, modelStatus } = context.highs.constants;
    const status = model.run({
      [callbackType.simplexInterrupt]: (event) => void (context.shouldStop() && event.interrupt()),
    }).modelStatus;
    const { colValue, rowDual } = model.getSolution();
    return {
      solved: status === modelStatus.optimal,
      infeasible: status === modelStatus.infeasible,
      x: colValue,
      duals: rowDual.map((dual) => Math.max(0, dual) / this.scale),
    };
  }

  /** Solves the model in whole numbers, given `canSearchIntegers`. True when it ran to its end. Leaves an LP again. */
  searchIntegers(search: IntegerSearch): boolean {
    const { model, context, columns } = this;
    const { callbackType, modelStatus, variableType } = context.highs.constants;
    const everyColumn = { kind: 'range', from: 0, to: columns - 1 } as const;
    const reportBound = (bound: number): void => search.onBound(Math.min(search.cutoff, bound - INTEGER_TOLERANCE));
    let enough = false;
    model.changeColsIntegrality(everyColumn, new Int32Array(columns).fill(variableType.integer));
    model.options.set({ presolve: 'on', objective_bound: Math.min(NO_CUTOFF, search.cutoff) });
    model.clearSolver();
    const status = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution && search.onSolution(data.mip_solution.map(Math.round))) enough = true;
      },
      [callbackType.mipInterrupt]: (event) => {
        reportBound(event.data.mip_dual_bound ?? -Infinity);
        if (enough || context.shouldStop()) event.interrupt();
      },
    }).modelStatus;
    const nothingBelowCutoff = status === modelStatus.infeasible || status === modelStatus.objectiveBound;
    if (nothingBelowCutoff) search.onBound(search.cutoff);
    if (status === modelStatus.optimal) {
      reportBound(Number(model.info.get('mip_dual_bound')));
      search.onSolution(model.getSolution().colValue.map(Math.round));
    }
    model.clearIntegrality();
    model.options.set({ presolve: 'off', objective_bound: NO_CUTOFF });
    return nothingBelowCutoff || status === modelStatus.optimal;
  }

  dispose(): void {
    this.model.dispose();
  }
}
