/** A summed-area table holds, for each place of a square, the sum over all that lies above it and to its left. */

/** The table of a square whose values, in reading order, a function gives. */
export function summedArea(side: number, valueAt: (at: number) => number): Float64Array {
  const sums = new Float64Array(side * side);
  for (let start = 0; start < sums.length; start += side) {
    for (let at = start, row = 0; at < start + side; at++) {
      row += valueAt(at);
      sums[at] = start === 0 ? row : sums[at - side] + row;
    }
  }
  return sums;
}

/** The sum over the square within `radius` of a place. That must leave out the table's first row and column. */
export function sumWithin(sums: Float64Array, side: number, at: number, radius: number): number {
  const last = at + radius * (side + 1);
  const span = 2 * radius + 1;
  const first = last - span * (side + 1);
  return sums[first] + sums[last] - sums[first + span] - sums[last - span];
}
