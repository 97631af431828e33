import { greyOf, type Plane } from '../pixels/plane.js';

/** A sharp edge is shared by at most two steps from pixel to pixel, so one of 48 grey levels has a step of 24 or more. */
export const MIN_STEP = 18;

/** Compiled loops run faster over fixed arrays than over the caller's, so a row is copied across a piece at a time. */
const PIECE = 4096;
const greyPiece = /* @__PURE__ */ new Uint8Array(PIECE);
const rgbaPiece = /* @__PURE__ */ new Int32Array(PIECE);
/** For each steep step in the piece: twice the number of the sample that it leads to, and one more if it falls. */
const steps = /* @__PURE__ */ new Int32Array(PIECE);

/** Fills `steps` from the piece's samples, and returns how many there are. */
function findSteps(isGrey: boolean, lastSample: number): number {
  let count = 0;
  let before = isGrey ? greyPiece[0] : greyOf(rgbaPiece[0]);
  for (let x = 1; x <= lastSample; x++) {
    // The masks change nothing, but let the compiler drop its checks on the indices.
    const level = isGrey ? greyPiece[x & (PIECE - 1)] : greyOf(rgbaPiece[x & (PIECE - 1)]);
    const rise = level - before;
    before = level;
    steps[count & (PIECE - 1)] = (x << 1) | (rise >>> 31);
    count = (count + Number(Math.abs(rise) >= MIN_STEP)) | 0;
  }
  return count;
}

/**
 * Leaves in `edges` the samples at which a row begins to rise or fall steeply, and returns how many there are.
 * @param spacing Pixels from one sample to the next.
 */
export function findEdges(plane: Plane, y: number, spacing: number, edges: Int32Array): number {
  const isGrey = plane.rgba.length === 0;
  const [pixels, piece] = isGrey ? [plane.grey, greyPiece] : [plane.rgba, rgbaPiece];
  const lastSample = Math.floor((plane.width - 1) / spacing);
  const perPiece = Math.floor((PIECE - 1) / spacing);
  let count = 0;
  let before = -2;
  // Each piece starts with the sample that ended the one before.
  for (let first = 0; first < lastSample; first += perPiece) {
    const length = Math.min(perPiece, lastSample - first);
    const start = y * plane.stride + first * spacing;
    piece.set(pixels.subarray(start, start + length * spacing + 1));
    if (spacing > 1) for (let x = 1; x <= length; x++) piece[x] = piece[x * spacing];
    for (let i = 0, end = findSteps(isGrey, length); i < end; i++) {
      const step = steps[i] + 2 * first;
      edges[count] = step >> 1;
      // A step that goes the same way as one at the sample before it is part of the same edge.
      count += Number(step !== before + 2);
      before = step;
    }
  }
  return count;
}
