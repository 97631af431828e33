/** A summed-area table holds, for each place of a square, the sum over all that lies above it and to its left. */

/** Turns a square of values into its table, in place. */
export function accumulate(sums: Float64Array, side: number): Float64Array {
  for (let at = side; at < sums.length; at++) sums[at] += sums[at - side];
  for (let start = 0; start < sums.length; start += side)
    for (let at = start + 1; at < start + side; at++) sums[at] += sums[at - 1];
  return sums;
}

/** The sum over the square within `radius` of a place. That must leave out the table's first row and column. */
export function sumWithin(sums: Float64Array, side: number, at: number, radius: number): number {
  const last = at + radius * (side + 1);
  const span = 2 * radius + 1;
  const first = last - span * (side + 1);
  return sums[first] + sums[last] - sums[first + span] - sums[last - span];
}
