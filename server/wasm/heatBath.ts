// AssemblyScript: heat-bath moves. server/src/solver/sparse/huge/heatBath.ts explains them and lays out the memory.
//
// A neighbour is one word, as in huge/neighbours.ts: its toll above `VERTEX_BITS`, and its vertex below.

const VERTEX_BITS = 18;
const MOST_SLOTS = 1024;
const NOISE_MASK = 8191;
const HIGHEST_LABEL = (1 << 30) - 1;

let starts: usize = 0;
let neighbours: usize = 0;
let labels: usize = 0;
let seen: usize = 0;
/** All 0 between moves. */
let slots: usize = 0;
let noise: usize = 0;
let spacing = 0;

export function setUpHeatBath(
  startsAt: usize,
  neighboursAt: usize,
  labelsAt: usize,
  seenAt: usize,
  slotsAt: usize,
  noiseAt: usize,
  labelSpacing: i32,
): void {
  starts = startsAt;
  neighbours = neighboursAt;
  labels = labelsAt;
  seen = seenAt;
  slots = slotsAt;
  noise = noiseAt;
  spacing = labelSpacing;
}

/** Gives the vertices from `first` up to `end` one move each. */
export function moveVertices(first: i32, end: i32, seed: u32): void {
  for (let vertex = first; vertex < end; vertex++) {
    let bits = (seed + <u32>vertex) * 0x9e3779b1;
    bits = (bits ^ (bits >>> 15)) * 0x735a2d97;
    move(vertex, bits ^ (bits >>> 15));
  }
}

function move(vertex: i32, randomBits: u32): void {
  const list = neighbours + (load<i32>(starts + (vertex << 2)) << 2);
  const bytes = neighbours + (load<i32>(starts + (vertex << 2), 4) << 2) - list;
  if (bytes == 0) return;

  let lows = i32x4.splat(i32.MAX_VALUE);
  let highs = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    let four = v128.load32_zero(labelOf(load<i32>(list + at)));
    four = v128.load32_lane(labelOf(load<i32>(list + at, 4)), four, 1);
    four = v128.load32_lane(labelOf(load<i32>(list + at, 8)), four, 2);
    four = v128.load32_lane(labelOf(load<i32>(list + at, 12)), four, 3);
    v128.store(seen + at, four);
    lows = i32x4.min_s(lows, four);
    highs = i32x4.max_s(highs, four);
  }
  const low = least(lows);
  const range = spacing - least(i32x4.neg(highs)) - low;
  // The slots' width is a power of two. The first ends at random before the first neighbour, so that places vary.
  const shift = 32 - clz(range / min(MOST_SLOTS, <i32>(bytes >> 1)));
  const origin = low - <i32>(((<u64>(randomBits >>> 13)) << shift) >>> 19) - 1;
  const count = ((range + low - origin) >> shift) + 1;

  const own = i32x4.splat(load<i32>(labels + (vertex << 2)));
  let paid = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const four = v128.load(seen + at);
    const tolls = i32x4.shr_s(v128.load(list + at), VERTEX_BITS);
    paid = i32x4.add(paid, v128.and(tolls, i32x4.lt_s(four, own)));
    const numbers = i32x4.shr_u(i32x4.sub(four, i32x4.splat(origin)), shift);
    const addresses = i32x4.add(i32x4.shl(numbers, 2), i32x4.splat(<i32>slots + 4));
    addTo(i32x4.extract_lane(addresses, 0), i32x4.extract_lane(tolls, 0));
    addTo(i32x4.extract_lane(addresses, 1), i32x4.extract_lane(tolls, 1));
    addTo(i32x4.extract_lane(addresses, 2), i32x4.extract_lane(tolls, 2));
    addTo(i32x4.extract_lane(addresses, 3), i32x4.extract_lane(tolls, 3));
  }
  const draws = noise + ((randomBits & NOISE_MASK) << 2);
  const slot = drawSlot(count, draws + 4, total(paid) + load<i32>(draws));
  if (slot < 0) return;
  const label = <i64>origin + ((<i64>slot) << shift);
  store<i32>(labels + (vertex << 2), <i32>max<i64>(0, min<i64>(HIGHEST_LABEL, label)));
}

/** The slot at whose start cost and noise are least, or -1 if `staying` is less. Empties the slots. */
function drawSlot(count: i32, draws: usize, staying: i32): i32 {
  const zero = i32x4.splat(0);
  let costs = zero;
  let lowest = i32x4.splat(i32.MAX_VALUE);
  let best = zero;
  let numbers = i32x4(0, 1, 2, 3);
  for (let at: usize = 0; at <= <usize>(count << 2); at += 16) {
    let tolls = v128.load(slots + at);
    v128.store(slots + at, zero);
    tolls = i32x4.add(tolls, v128.shuffle<i32>(zero, tolls, 3, 4, 5, 6));
    tolls = i32x4.add(tolls, v128.shuffle<i32>(zero, tolls, 2, 3, 4, 5));
    costs = i32x4.add(tolls, v128.shuffle<i32>(costs, costs, 3, 3, 3, 3));
    const drawn = i32x4.add(costs, v128.load(draws + at));
    best = i32x4.max_s(best, v128.and(numbers, i32x4.lt_s(drawn, lowest)));
    lowest = i32x4.min_s(lowest, drawn);
    numbers = i32x4.add(numbers, i32x4.splat(4));
  }
  const winner = least(lowest);
  if (winner > staying) return -1;
  return least(v128.bitselect(best, i32x4.splat(i32.MAX_VALUE), i32x4.eq(lowest, i32x4.splat(winner))));
}

function labelOf(neighbour: i32): usize {
  return labels + ((neighbour & ((1 << VERTEX_BITS) - 1)) << 2);
}

function addTo(address: usize, amount: i32): void {
  store<i32>(address, load<i32>(address) + amount);
}

function least(four: v128): i32 {
  const two = i32x4.min_s(four, v128.shuffle<i32>(four, four, 2, 3, 0, 1));
  return min(i32x4.extract_lane(two, 0), i32x4.extract_lane(two, 1));
}

function total(four: v128): i32 {
  const two = i32x4.add(four, v128.shuffle<i32>(four, four, 2, 3, 0, 1));
  return i32x4.extract_lane(two, 0) + i32x4.extract_lane(two, 1);
}
