// AssemblyScript: local search over insertion moves. server/src/solver/search/insertion.ts lays out the memory.
//
// gain(u, v) is what v pays for having u ahead of it rather than behind. The cost of v in any slot of the order is
// then a prefix sum of gains, and since all vertices sum over the same order, SIMD evaluates sixteen of them at once.

const LANES = 16;
const ROW_BYTES = 64;
/** The least cost is kept for each run of this many slots, which tells a move roughly where to go. */
const RUN = 16;
/** A move takes its noise from one of so many places in a table. */
const NOISE_STARTS = 1024;

let size = 0;
let blocks = 0;
/** gain(u, v) is at `gains + ((v / 16) * size + u) * 64 + (v % 16) * 4`. */
let gains: usize = 0;
let order: usize = 0;
let places: usize = 0;
/** The cost of each vertex where it stands. */
let costs: usize = 0;
let runCosts: usize = 0;
/** The poset's bit matrix, or 0 without precedences. */
let poset: usize = 0;
/** Draws from Gumbel's distribution as floats, and the same times the temperature. Each has `NOISE_STARTS` + size. */
let gumbel: usize = 0;
let noise: usize = 0;
let scans = 0;

export function setUp(
  vertices: i32,
  gainsAt: usize,
  orderAt: usize,
  placesAt: usize,
  costsAt: usize,
  runCostsAt: usize,
  gumbelAt: usize,
  noiseAt: usize,
  posetAt: usize,
): void {
  size = vertices;
  blocks = (vertices + LANES - 1) / LANES;
  gains = gainsAt;
  order = orderAt;
  places = placesAt;
  costs = costsAt;
  runCosts = runCostsAt;
  gumbel = gumbelAt;
  noise = noiseAt;
  poset = posetAt;
}

function at(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

function gainsOf(vertex: i32): usize {
  return gains + (vertex >> 4) * size * ROW_BYTES + ((vertex & 15) << 2);
}

function gainAt(column: usize, place: i32): i32 {
  return load<i32>(column + (at(order, place) << 6));
}

function precedes(a: i32, b: i32): bool {
  return ((at(poset, a * ((size + 31) >> 5) + (b >> 5)) >> b) & 1) != 0;
}

/** Takes in a new order. Returns its score: twice its cost, less a constant. */
export function adopt(): f64 {
  for (let place = 0; place < size; place++) put(places, at(order, place), place);
  for (let first = 0; first < size; first += 8) {
    const column = gainsOf(first);
    const placesA = v128.load(places + (first << 2));
    const placesB = v128.load(places + (first << 2), 16);
    const one = i32x4.splat(1);
    let here = i32x4.splat(0);
    let sumA = here;
    let sumB = here;
    for (let place = 0; place < size; place++) {
      const row = column + (at(order, place) << 6);
      sumA = i32x4.add(sumA, v128.and(v128.load(row), i32x4.gt_s(placesA, here)));
      sumB = i32x4.add(sumB, v128.and(v128.load(row, 16), i32x4.gt_s(placesB, here)));
      here = i32x4.add(here, one);
    }
    v128.store(costs + (first << 2), sumA);
    v128.store(costs + (first << 2), sumB, 16);
  }
  let score: f64 = 0;
  for (let vertex = 0; vertex < size; vertex++) score += at(costs, vertex);
  return score;
}

/** Moves a vertex to a place that the precedences allow. Returns the change in score. */
export function move(vertex: i32, to: i32): f64 {
  const column = gainsOf(vertex);
  const step = to > at(places, vertex) ? 1 : -1;
  let change = 0;
  for (let place = at(places, vertex); place != to; place += step) {
    const passed = at(order, place + step);
    const gain = load<i32>(column + (passed << 6)) * step;
    change += gain;
    put(costs, passed, at(costs, passed) + gain);
    put(order, place, passed);
    put(places, passed, place);
  }
  put(order, to, vertex);
  put(places, vertex, to);
  put(costs, vertex, at(costs, vertex) + change);
  return 2 * <f64>change;
}

/** The farthest place towards `limit` that the precedences let a vertex move to. */
export function reach(vertex: i32, limit: i32): i32 {
  if (poset == 0) return limit;
  let place = at(places, vertex);
  while (place < limit && !precedes(vertex, at(order, place + 1))) place++;
  while (place > limit && !precedes(at(order, place - 1), vertex)) place--;
  return place;
}

/** The best place from `first` to `last` for a vertex. Its own place wins a tie unless `slack` is 1. */
function bestPlace(vertex: i32, first: i32, last: i32, slack: i32): i32 {
  const column = gainsOf(vertex);
  const own = at(places, vertex);
  let best = own;
  let least = slack;
  for (let place = own - 1, change = 0; place >= first; place--) {
    change -= gainAt(column, place);
    best = select(place, best, change < least);
    least = min(change + slack, least);
  }
  for (let place = own + 1, change = 0; place <= last; place++) {
    change += gainAt(column, place);
    best = select(place, best, change < least);
    least = min(change + slack, least);
  }
  return best;
}

/** Moves a vertex to its best place from `first` to `last`, and as far as it can at no cost. */
export function drift(vertex: i32, first: i32, last: i32): f64 {
  return move(vertex, bestPlace(vertex, reach(vertex, first), reach(vertex, last), 1));
}

/** Evaluates a block's vertices in every slot. Returns a bit for each that has a cheaper slot than its own. */
function scan(block: i32): i32 {
  const column = gains + block * size * ROW_BYTES;
  const blockCosts = costs + block * ROW_BYTES;
  let sumA = i32x4.splat(0);
  let sumB = sumA;
  let sumC = sumA;
  let sumD = sumA;
  let cheaper = 0;
  for (let start = 0; start < size; start += RUN) {
    let leastA = sumA;
    let leastB = sumB;
    let leastC = sumC;
    let leastD = sumD;
    const end = order + (min(size, start + RUN) << 2);
    for (let slot = order + (start << 2); slot < end; slot += 4) {
      const row = column + (load<i32>(slot) << 6);
      sumA = i32x4.add(sumA, v128.load(row));
      sumB = i32x4.add(sumB, v128.load(row, 16));
      sumC = i32x4.add(sumC, v128.load(row, 32));
      sumD = i32x4.add(sumD, v128.load(row, 48));
      leastA = i32x4.min_s(leastA, sumA);
      leastB = i32x4.min_s(leastB, sumB);
      leastC = i32x4.min_s(leastC, sumC);
      leastD = i32x4.min_s(leastD, sumD);
    }
    const run = runCosts + (start / RUN) * ROW_BYTES;
    v128.store(run, leastA);
    v128.store(run, leastB, 16);
    v128.store(run, leastC, 32);
    v128.store(run, leastD, 48);
    const low = i16x8.narrow_i32x4_s(
      i32x4.lt_s(leastA, v128.load(blockCosts)),
      i32x4.lt_s(leastB, v128.load(blockCosts, 16)),
    );
    const high = i16x8.narrow_i32x4_s(
      i32x4.lt_s(leastC, v128.load(blockCosts, 32)),
      i32x4.lt_s(leastD, v128.load(blockCosts, 48)),
    );
    cheaper |= i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
  }
  return cheaper;
}

/** Where to move a vertex of the block just scanned. Moves since then may have made the scan a little stale. */
function target(vertex: i32): i32 {
  if (poset != 0) return bestPlace(vertex, reach(vertex, 0), reach(vertex, size - 1), 0);
  let cheapestRun = 0;
  let least = i32.MAX_VALUE;
  for (let run = 0; run * RUN < size; run++) {
    const cost = at(runCosts, run * LANES + (vertex & 15));
    cheapestRun = select(run, cheapestRun, cost < least);
    least = min(cost, least);
  }
  return bestPlace(vertex, cheapestRun * RUN, min(size - 1, cheapestRun * RUN + RUN), 0);
}

/** Makes improving moves until there is none, or for `maxScans` scans. Returns the change in score. */
export function descend(firstBlock: i32, maxScans: i32): f64 {
  let change: f64 = 0;
  let block = firstBlock;
  scans = 0;
  for (let quiet = 0; quiet < blocks && scans < maxScans; quiet++, scans++) {
    for (let cheaper = scan(block); cheaper != 0; cheaper &= cheaper - 1) {
      const vertex = block * LANES + ctz(cheaper);
      const place = target(vertex);
      if (place == at(places, vertex)) continue;
      change += move(vertex, place);
      quiet = -1;
    }
    block = block + 1 == blocks ? 0 : block + 1;
  }
  return change;
}

/** How many scans the last descent took. */
export function lastScans(): i32 {
  return scans;
}

/**
 * Gives each vertex one heat-bath move: to where its cost plus noise is least. A scan tells towards which run, and the
 * places on the way there are then weighed exactly; with precedences, all that they allow are.
 * It leaves `costs` stale, until the next `adopt`.
 */
export function heat(temperature: f32, seed: u32): void {
  for (let i = 0; i < (NOISE_STARTS + blocks * LANES) << 2; i += 16) {
    v128.store(noise + i, i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(gumbel + i), f32x4.splat(temperature))));
  }
  let bits = seed;
  for (let block = 0; block < blocks; block++) {
    bits = bits * 1664525 + 1013904223;
    if (poset == 0) drawRuns(block, noise + ((bits >>> 22) << 2));
    for (let vertex = block * LANES; vertex < min(size, (block + 1) * LANES); vertex++) {
      bits = bits * 1664525 + 1013904223;
      const own = at(places, vertex);
      const run = at(runCosts, vertex & 15) * RUN;
      const first = poset == 0 ? min(run, own) : reach(vertex, 0);
      const last = poset == 0 ? min(size - 1, max(run + RUN, own)) : reach(vertex, size - 1);
      shift(vertex, own, drawPlace(vertex, own, first, last, noise + ((bits >>> 22) << 2)));
    }
  }
}

/** For each vertex of a block, the run whose least cost and noise are least. Leaves them in `runCosts`. */
function drawRuns(block: i32, draws: usize): void {
  scan(block);
  for (let lane = 0; lane < ROW_BYTES; lane += 16) {
    let least = i32x4.splat(i32.MAX_VALUE);
    let best = i32x4.splat(0);
    for (let run = 0; run < blocks; run++) {
      const offset = lane + run * ROW_BYTES;
      const drawn = i32x4.add(v128.load(runCosts + offset), v128.load(draws + offset));
      best = i32x4.max_s(best, v128.and(i32x4.splat(run), i32x4.lt_s(drawn, least)));
      least = i32x4.min_s(least, drawn);
    }
    v128.store(runCosts + lane, best);
  }
}

function drawPlace(vertex: i32, own: i32, first: i32, last: i32, draws: usize): i32 {
  const column = gainsOf(vertex);
  let best = own;
  let least = at(draws, own);
  for (let place = own - 1, change = 0; place >= first; place--) {
    change -= gainAt(column, place);
    const drawn = change + at(draws, place);
    best = select(place, best, drawn < least);
    least = min(drawn, least);
  }
  for (let place = own + 1, change = 0; place <= last; place++) {
    change += gainAt(column, place);
    const drawn = change + at(draws, place);
    best = select(place, best, drawn < least);
    least = min(drawn, least);
  }
  return best;
}

/** `move` without the costs. */
function shift(vertex: i32, from: i32, to: i32): void {
  const step = to > from ? 1 : -1;
  for (let place = from; place != to; place += step) {
    const passed = at(order, place + step);
    put(order, place, passed);
    put(places, passed, place);
  }
  put(order, to, vertex);
  put(places, vertex, to);
}
