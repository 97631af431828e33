import { type Eye, GOOD_SCORE } from '../common/eye.js';
import { Square } from '../common/square.js';
import { Perspective } from '../geometry/perspective.js';
import type { Region } from '../locate/region.js';
import { CORE_SIDE } from '../mode/ring.js';
import { sampleByThreshold } from '../mode/samplers.js';
import type { Plane } from '../pixels/plane.js';

/**
 * A QR code's finder pattern passes for an eye with the colours swapped and the centre filled in. But it lies in a
 * corner, so the ring past it is plain on two sides and busy on the others. Around a symbol's eye, the orientation
 * marks make three sides busy, or the sixth ring makes all four plain.
 */

const RING = 5;
/**
 * How many of the pattern's 81 modules may be misread, how many marks its plain sides may have, and how many more the
 * busy ones need. Blur and glare can make a symbol's own eye look like a light code's pattern, and a hole like a poor
 * one. That would lose a ticket, where a code that is not told only costs time. So both get little leeway.
 */
const USUAL = { maxMisread: 12, maxMarks: 2, more: 3 };
const STRICT = { maxMisread: 2, maxMarks: 0, more: 5 };
const MIN_SIDE = 21;
/** From the finder's centre to the code's near edges, and from the last window's to a far one. */
const INSET = 3.5;

/** Whether clear rings have no centre module, which is the first sign of a finder pattern. */
export function lacksCentre(plane: Plane, eye: Eye): boolean {
  return eye.kind === 'rings' && sampleByThreshold(plane, eye)[(CORE_SIDE ** 2) >> 1] < -0.5;
}

/** If the eye is a finder pattern, the flip that puts the code along its two axes. */
function asFinder(plane: Plane, eye: Eye): Perspective | null {
  const core = sampleByThreshold(plane, eye.kind === 'blurred' ? { ...eye, inverted: true } : eye);
  const inkAt = (u: number, v: number): number => core[(core.length >> 1) + v * CORE_SIDE + u];
  let misread = 0;
  // For the left, right, top and bottom: the modules of each colour.
  const sides = [0, 1, 2, 3].map(() => [0, 0]);
  for (let v = -RING; v <= RING; v++) {
    for (let u = -RING; u <= RING; u++) {
      const ring = Math.max(Math.abs(u), Math.abs(v));
      const ink = inkAt(u, v);
      if (ring < RING) misread += Number((ring & 1 ? ink : -ink) > 0);
      if (ink && Math.abs(u) === RING) sides[Number(u > 0)][Number(ink > 0)]++;
      if (ink && Math.abs(v) === RING) sides[2 + Number(v > 0)][Number(ink > 0)]++;
    }
  }
  const [left, right, top, bottom] = sides.map((colours) => Math.min(...colours));
  const plain = Math.min(left, right) + Math.min(top, bottom);
  const busy = Math.max(left, right) + Math.max(top, bottom);
  const { maxMisread, maxMarks, more } = eye.inverted && eye.score >= GOOD_SCORE ? USUAL : STRICT;
  const isFinder = inkAt(0, 0) < 0 && misread <= maxMisread && plain <= maxMarks && busy >= plain + more;
  return isFinder ? new Perspective(left < right ? 1 : -1, 0, 0, 0, top < bottom ? 1 : -1, 0) : null;
}

/** The QR code that an eye is a corner of, or null. Being square, it ends where the region first does along an edge. */
export function qrCodeAt(plane: Plane, eye: Eye, { windows }: Region): Square | null {
  const turn = asFinder(plane, eye);
  if (!turn) return null;
  const map = eye.map.affine.after(turn);
  const toModules = map.inverse();
  let across = 0;
  let down = 0;
  for (const { x, y } of windows) {
    const u = toModules.x(x, y);
    const v = toModules.y(x, y);
    if (Math.abs(v - RING) < MIN_SIDE / 2) across = Math.max(across, u);
    if (Math.abs(u - RING) < MIN_SIDE / 2) down = Math.max(down, v);
  }
  const radius = Math.max(MIN_SIDE, Math.min(across, down) + 2 * INSET) / 2;
  return new Square(map.from(radius - INSET, radius - INSET), radius);
}
