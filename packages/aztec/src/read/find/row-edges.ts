import { greyOf, type Plane } from '../pixels/plane.js';

/**
 * A sharp edge is shared by at most two steps from pixel to pixel, so one of 48 grey levels has a step of 24 or more.
 * A camera halves that. Still smaller steps are mostly noise, and cost time.
 */
export const MIN_STEP = 12;
/**
 * An edge is a ripple, as JPEG, sharpening and noise leave them, if one of the three edges before it and one of the
 * three after it are more than this many times as high. No edge of a plain eye is one: on its inner side it has three
 * more edges of the same eye, and none of those is over twice as high.
 */
const RIPPLE_RATIO = 2.5;
const NEIGHBOURS = 3;

/** Compiled loops run faster over fixed arrays than over the caller's, so a row is copied across a piece at a time. */
const PIECE = 4096;
const greyPiece = /* @__PURE__ */ new Uint8Array(PIECE);
const rgbaPiece = /* @__PURE__ */ new Int32Array(PIECE);
/** For each steep step in the piece: the sample that it leads to in the high half, and its rise in the low one. */
const steps = /* @__PURE__ */ new Int32Array(PIECE);
/** The height of each edge, with zeros for the neighbours that the first and the last edges lack. */
let heights = /* @__PURE__ */ new Uint8Array(0);

/** Fills `steps` from the piece's samples, and returns how many there are. */
function findSteps(isGrey: boolean, lastSample: number): number {
  let count = 0;
  let before = isGrey ? greyPiece[0] : greyOf(rgbaPiece[0]);
  for (let x = 1; x <= lastSample; x++) {
    // The masks change nothing, but let the compiler drop its checks on the indices.
    const level = isGrey ? greyPiece[x & (PIECE - 1)] : greyOf(rgbaPiece[x & (PIECE - 1)]);
    const rise = level - before;
    before = level;
    steps[count & (PIECE - 1)] = (x << 16) | (rise & 0xffff);
    count = (count + Number(Math.abs(rise) >= MIN_STEP)) | 0;
  }
  return count;
}

/** Leaves in `edges` and `heights` the middle and the height of each slope: a run of steep steps that go the same way. */
function findSlopes(plane: Plane, y: number, spacing: number, edges: Float64Array): number {
  const isGrey = plane.rgba.length === 0;
  const [pixels, piece] = isGrey ? [plane.grey, greyPiece] : [plane.rgba, rgbaPiece];
  const lastSample = Math.floor((plane.width - 1) / spacing);
  const perPiece = Math.floor((PIECE - 1) / spacing);
  const found = heights;
  let count = 0;
  let lastX = -1;
  let height = 0;
  // The sum of the slope's steps, each times its distance from the last.
  let moment = 0;
  // Each piece starts with the sample that ended the one before.
  for (let first = 0; first < lastSample; first += perPiece) {
    const length = Math.min(perPiece, lastSample - first);
    const start = y * plane.stride + first * spacing;
    piece.set(pixels.subarray(start, start + length * spacing + 1));
    if (spacing > 1) for (let x = 1; x <= length; x++) piece[x] = piece[x * spacing];
    for (let i = 0, end = findSteps(isGrey, length); i < end; i++) {
      const x = first + (steps[i] >> 16);
      const rise = (steps[i] << 16) >> 16;
      // As a factor, this spares a branch that cannot be foreseen.
      const isSameSlope = Number(x === lastX + 1) & Number((rise ^ height) >= 0);
      count += 1 - isSameSlope;
      moment = Math.imul(isSameSlope, moment + height);
      height = Math.imul(isSameSlope, height) + rise;
      edges[count - 1] = x - moment / height;
      found[NEIGHBOURS + count - 1] = Math.abs(height);
      lastX = x;
    }
  }
  return count;
}

function isRipple(at: number): boolean {
  const most = RIPPLE_RATIO * heights[at];
  return (
    most < 255 &&
    Math.max(heights[at - 3], heights[at - 2], heights[at - 1]) > most &&
    Math.max(heights[at + 1], heights[at + 2], heights[at + 3]) > most
  );
}

/**
 * Leaves in `edges` where a row's edges are, to a fraction of a sample, and returns how many there are. A clean step
 * from the first sample to the second is at 1.
 * @param spacing Pixels from one sample to the next.
 */
export function findEdges(plane: Plane, y: number, spacing: number, edges: Float64Array): number {
  if (heights.length < edges.length + 2 * NEIGHBOURS) heights = new Uint8Array(edges.length + 2 * NEIGHBOURS);
  const count = findSlopes(plane, y, spacing, edges);
  heights.fill(0, NEIGHBOURS + count, 2 * NEIGHBOURS + count);
  let kept = 0;
  for (let i = 0; i < count; i++) if (!isRipple(NEIGHBOURS + i)) edges[kept++] = edges[i];
  return kept;
}
