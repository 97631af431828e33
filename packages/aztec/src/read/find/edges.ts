/** A swing of fewer grey levels is taken for noise. */
export const MIN_SWING = 14;
/** Ink spread widens one ring and narrows the next, so compare pairs of rings. This is how far they may differ. */
const PAIR_TOLERANCE = 1 / 6;
/** Pixels of doubt in any edge's position. */
const EDGE_TOLERANCE = 0.3;
/** A line that clips a corner of the centre module sees less of it. */
const MIN_CENTRE_PAIR_RATIO = 0.55;
/** Any line through an eye's centre crosses 8 edges that do not depend on the data. */
export const EYE_EDGES = 8;

/** The longest line, a power of two. Indices are masked with it, which lets the compiler drop its checks on them. */
export const MAX_LINE = 8192;
const MASK = MAX_LINE - 1;
export const lineLevels = /* @__PURE__ */ new Uint8Array(MAX_LINE);
export const lineEdges = /* @__PURE__ */ new Float32Array(MAX_LINE);

/**
 * Finds where `lineLevels` cross midway between each peak and trough, to a fraction of a pixel.
 * Leaves those places in `lineEdges`, and returns how many there are.
 */
export function findEdges(length: number, minSwing: number): number {
  const swing = minSwing | 0;
  const count = length | 0;
  let found = 0;
  let from = lineLevels[0];
  let at = 1;
  while (at < count && Math.abs(lineLevels[at & MASK] - from) <= swing) at++;
  // XOR with 255 turns a fall into a rise, so that one loop serves both.
  let flip = lineLevels[at & MASK] < from ? 255 : 0;
  from ^= flip;
  while (at < count) {
    let cross = at;
    let peak = lineLevels[at & MASK] ^ flip;
    for (at = (at + 1) | 0; at < count; at = (at + 1) | 0) {
      const rise = ((lineLevels[at & MASK] ^ flip) - peak) | 0;
      if (rise < -swing) break;
      peak = (peak + (rise & ~(rise >> 31))) | 0;
    }
    const middle = (from + peak + 1) >> 1;
    while ((lineLevels[cross & MASK] ^ flip) < middle) cross = (cross + 1) | 0;
    while (cross > 1 && (lineLevels[(cross - 1) & MASK] ^ flip) >= middle) cross = (cross - 1) | 0;
    const after = lineLevels[cross & MASK] ^ flip;
    lineEdges[found++ & MASK] = cross - (after - middle) / (after - (lineLevels[(cross - 1) & MASK] ^ flip) + 0.01);
    from = peak ^ 255;
    flip ^= 255;
  }
  return found;
}

export function pairTolerance(pair: number): number {
  return pair * PAIR_TOLERANCE + EDGE_TOLERANCE;
}

/** Whether the 8 edges from `first` on are spaced like a line through an eye's centre. */
export function isEyeLike(edges: Float32Array, first: number): boolean {
  const a = edges[first + 2] - edges[first];
  const b = edges[first + 3] - edges[first + 1];
  // A looser form of the test below, which most places already fail.
  if (4 * Math.abs(a - b) > a + b + 3) return false;
  const c = edges[first + 6] - edges[first + 4];
  const d = edges[first + 7] - edges[first + 5];
  const mean = (a + b + c + d) / 4;
  const tolerance = pairTolerance(mean);
  if (Math.abs(a - mean) + Math.abs(b - mean) + Math.abs(c - mean) + Math.abs(d - mean) > 2.2 * tolerance) return false;
  const left = edges[first + 4] - edges[first + 2];
  const right = edges[first + 5] - edges[first + 3];
  const middle = (left + right) / 2;
  return Math.abs(left - right) < 2 * tolerance && middle > MIN_CENTRE_PAIR_RATIO * mean && middle < mean + tolerance;
}

export function centreOf(edges: Float32Array, first: number): number {
  return (edges[first + 1] + edges[first + 2] + edges[first + 5] + edges[first + 6]) / 4;
}

/** The width of one ring. */
export function runOf(edges: Float32Array, first: number): number {
  return (edges[first + 2] - edges[first] + edges[first + 7] - edges[first + 5]) / 4;
}
