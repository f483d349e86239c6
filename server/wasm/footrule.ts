// AssemblyScript: Spearman's footrule. server/src/solver/search/footruleDistances.ts lays out the memory.

/** The sum of the differences between two rows of 16-bit places, each a multiple of 16 bytes long. */
export function distance(first: usize, second: usize, bytes: usize): i32 {
  let sums = i32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const differences = i16x8.abs(i16x8.sub(v128.load(first + at), v128.load(second + at)));
    sums = i32x4.add(sums, i32x4.dot_i16x8_s(differences, i16x8.splat(1)));
  }
  sums = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
}
