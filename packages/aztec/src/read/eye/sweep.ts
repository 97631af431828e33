import type { Candidate } from '../common/candidate.js';
import { Perspective } from '../geometry/perspective.js';
import type { Plane } from '../pixels/plane.js';
import { sampleSquare } from '../pixels/sample-square.js';

/**
 * A compact eye has only two periods of rings, and under heavy blur or at little over a pixel per module its spectrum
 * misleads. Its centre still shows by symmetry and its angle by its gradients, which leaves only the size to try out.
 */

const RADIUS = 10;
const SIDE = 2 * RADIUS + 1;
/** The window's step, in modules of the guessed size. */
const STEP = 0.4;
/** The symmetry and the gradients are judged this many steps from the centre. */
const REACH = 7;
/** The centre is sought this many half steps each way. */
const MAX_SHIFT = 4;
/** Sizes run from 0.4 to 1.7 times the guess, in steps that leave the eye's edge at most 0.2 modules off. */
const SIZE_COUNT = 16;
const LEAST_SIZE = 0.4;
const SIZE_RATIO = 1.1;
/** No module is smaller, in pixels of the plane. */
const MIN_MODULE = 0.95;

const levels = /* @__PURE__ */ new Float32Array(SIDE * SIDE);

/** How much the window differs from itself turned about the point that is (dx, dy) half steps from its middle. */
function asymmetry(dx: number, dy: number): number {
  const twice = (2 * RADIUS + dy) * SIDE + 2 * RADIUS + dx;
  let total = 0;
  for (let y = 1; y < REACH; y++) {
    const middle = (RADIUS + (dy >> 1) + y) * SIDE + RADIUS + (dx >> 1);
    for (let at = middle - REACH + 2; at < middle + REACH; at++) total += Math.abs(levels[at] - levels[twice - at]);
  }
  return total;
}

/** The direction of the gradients, modulo a quarter turn. */
function gradientAngle(): number {
  let cos = 0;
  let sin = 0;
  for (let y = -REACH; y <= REACH; y++) {
    for (let at = (RADIUS + y) * SIDE + RADIUS - REACH, end = at + 2 * REACH; at < end; at++) {
      const across = levels[at + 1] + levels[at + SIDE + 1] - levels[at] - levels[at + SIDE];
      const down = levels[at + SIDE] + levels[at + SIDE + 1] - levels[at] - levels[at + 1];
      const doubleCos = across * across - down * down;
      const doubleSin = 2 * across * down;
      const norm = 1 / (across * across + down * down + 1);
      cos += (doubleCos * doubleCos - doubleSin * doubleSin) * norm;
      sin += 2 * doubleCos * doubleSin * norm;
    }
  }
  return Math.atan2(sin, cos) / 4;
}

/** Square lattices of many sizes, centred on the most symmetric point near the candidate. */
export function sweepLattices(plane: Plane, { x, y, moduleSize }: Candidate): Perspective[] {
  const step = STEP * moduleSize;
  sampleSquare(plane, new Perspective(step, 0, x, 0, step, y), SIDE, levels);
  let centreX = x;
  let centreY = y;
  let least = Infinity;
  for (let dy = -MAX_SHIFT; dy <= MAX_SHIFT; dy++) {
    for (let dx = -MAX_SHIFT; dx <= MAX_SHIFT; dx++) {
      const difference = asymmetry(dx, dy);
      if (difference < least) [centreX, centreY, least] = [x + (dx * step) / 2, y + (dy * step) / 2, difference];
    }
  }
  const angle = gradientAngle();
  const lattices: Perspective[] = [];
  for (let i = 0, size = LEAST_SIZE * moduleSize; i < SIZE_COUNT; i++, size *= SIZE_RATIO) {
    const cos = size * Math.cos(angle);
    const sin = size * Math.sin(angle);
    if (size > MIN_MODULE * plane.scale) lattices.push(new Perspective(cos, -sin, centreX, sin, cos, centreY));
  }
  return lattices;
}
