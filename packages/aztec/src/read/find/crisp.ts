import type { Candidate } from '../common/candidate.js';
import { uprightEye } from '../eye/fit-eye.js';
import type { Box, Plane } from '../pixels/plane.js';
import { lineLevels, MAX_LINE } from './edges.js';
import type { Finder, Lead } from './finder.js';

/**
 * Finds upright eyes that were scaled without smoothing to under 3 pixels per module. One ring may then be twice as
 * wide as the next, which the other finders rule out, but every edge is a full step from one pixel to the next.
 */

const MIN_STEP = 120;
const MAX_RUN = 3;
/** The locator takes the modules of such a symbol to be no larger. */
const MAX_MODULE_PIXELS = 3.5;
/** The rings that are checked, around the centre module. */
const RINGS = 3;

/** The places of the next `RINGS + 1` full steps from a pixel on, or null if the rings are not there. */
function stepsFrom(plane: Plane, at: number, step: number, room: number): number[] | null {
  const steps: number[] = [];
  for (let i = 1; i <= room && i - (steps[steps.length - 1] ?? 0) <= MAX_RUN; i++) {
    if (Math.abs(plane.level(at + i * step) - plane.level(at + (i - 1) * step)) < MIN_STEP) continue;
    if (steps.push(i) > RINGS) return steps;
  }
  return null;
}

function eyeAt(plane: Plane, x: number, y: number): Candidate | null {
  const { width, height, stride } = plane;
  const at = y * stride + x;
  const down = stepsFrom(plane, at, stride, height - 1 - y);
  const up = down && stepsFrom(plane, at, -stride, y);
  const left = up && stepsFrom(plane, at, -1, x);
  const right = left && stepsFrom(plane, at, 1, width - 1 - x);
  if (!down || !up || !left || !right) return null;
  const offset = (before: number[], after: number[], i: number): number =>
    i < 0 ? -before[-i - 1] : i > 0 ? after[i - 1] : 0;
  for (let v = -RINGS; v <= RINGS; v++) {
    for (let u = -RINGS; u <= RINGS; u++) {
      const differs =
        Math.abs(plane.level(at + offset(up, down, v) * stride + offset(left, right, u)) - plane.level(at)) >= MIN_STEP;
      if (differs !== (Math.max(Math.abs(u), Math.abs(v)) % 2 === 1)) return null;
    }
  }
  const across = (left[RINGS] + right[RINGS] - 1) / (2 * RINGS + 1);
  const high = (up[RINGS] + down[RINGS] - 1) / (2 * RINGS + 1);
  const upright = { width: across, height: high, inverted: plane.level(at) > plane.level(at + right[0]) };
  return {
    x: plane.left + x + (1 + right[0] - left[0]) / 2,
    y: plane.top + y + (1 + down[0] - up[0]) / 2,
    moduleSize: Math.sqrt(across * high),
    upright,
    score: 1,
  };
}

function eyesIn(plane: Plane, { left, top, width, height }: Box): Candidate[] {
  const found: Candidate[] = [];
  const count = Math.min(width, MAX_LINE);
  for (let y = top; y < top + height; y++) {
    plane.readLine(y * plane.stride + left, 1, count, lineLevels);
    // The steps in a row, each close to the last. The centre module starts at the last but three of seven or more.
    for (let x = 1, run = 0, latest = 0, widths = 0; x < count; x++) {
      if (Math.abs(lineLevels[x] - lineLevels[x - 1]) < MIN_STEP) continue;
      run = x - latest <= MAX_RUN ? run + 1 : 1;
      // The last few widths, two bits each.
      widths = (widths << 2) | ((x - latest) & 3);
      latest = x;
      const eye =
        run > 2 * RINGS && eyeAt(plane, left + x - (widths & 3) - ((widths >> 2) & 3) - ((widths >> 4) & 3), y);
      if (eye) found.push(eye);
    }
  }
  // From a corner of the first ring, that ring passes for the centre of a larger eye. The true one comes before it.
  return found.sort((a, b) => a.moduleSize - b.moduleSize);
}

export const crispEyes: Finder = ({ plane, region }): Lead[] =>
  region.moduleSize > MAX_MODULE_PIXELS
    ? []
    : eyesIn(plane, plane.boxOf(region)).map((candidate) => ({ candidate, fit: () => uprightEye(candidate, 0.5) }));
