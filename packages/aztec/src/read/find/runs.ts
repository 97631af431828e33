/**
 * The tests of the runs along a line through an eye, in samples. A page of text makes them 200,000 times, with no
 * pattern to their results, so they have no branch.
 */

/** Without smoothing, runs are whole samples. The rings may then round down while the middle rounds up, or the other way. */
const MIN_MIDDLE_SLACK = { wider: 5, narrower: 3 };

/**
 * Whether two runs may be a dark and a light ring. Rounding can make them a sample apart, and ink that spreads can make
 * one of them much the wider.
 */
export function isPair(a: number, b: number): boolean {
  return 8 * Math.abs(a - b) <= Math.max(8, 5 * (a + b) - 12);
}

/**
 * Whether five runs may be two rings, an eye's middle, and the same two rings again. The middle is as wide as three
 * rings, or as 2.3 on a line that passes beside the centre of a turned eye.
 * @param slack How far the placing of edges may put a run off, in tenths of a sample.
 */
export function areRings(a: number, b: number, middle: number, c: number, d: number, slack: number): boolean {
  const rings = a + b + c + d;
  const most = slack + 6 + rings;
  const excess = 4 * middle - 3 * rings;
  const areRunsAlike = Number(10 * Math.abs(a - d) <= most) & Number(10 * Math.abs(b - c) <= most);
  const arePairsAlike = Number(10 * Math.abs(a + b - c - d) <= most);
  const isNarrowEnough = Number(4 * excess <= 4 * Math.max(slack, MIN_MIDDLE_SLACK.wider) + rings);
  const isWideEnough = Number(8 * (excess + Math.max(slack, MIN_MIDDLE_SLACK.narrower)) + 5 * rings > 0);
  return (areRunsAlike & arePairsAlike & isNarrowEnough & isWideEnough) === 1;
}
